use winter_utils::{ByteReader, ByteWriter, Deserializable, DeserializationError, Serializable};

/// Version 1 has no time and a count of one byte. Version 2 is the one that is written.
pub struct Header {
    pub created: u64,
    pub offsets: Vec<u32>,
}

impl Deserializable for Header {
    fn read_from<R: ByteReader>(source: &mut R) -> Result<Self, DeserializationError> {
        let version = source.read_u8()?;
        if version != 1 && version != 2 {
            return Err(DeserializationError::InvalidValue(format!("unknown version {version}")));
        }
        let created = if version == 1 { 0 } else { source.read_u64()? };
        let count = if version == 1 { source.read_u8()?.into() } else { source.read_u16()? };
        Ok(Self { created, offsets: source.read_many(count.into())? })
    }
}

impl Serializable for Header {
    fn write_into<W: ByteWriter>(&self, target: &mut W) {
        target.write_u8(2);
        target.write_u64(self.created);
        target.write_u16(self.offsets.len().try_into().expect("at most 65,535 offsets"));
        target.write_many(&self.offsets);
    }
}
