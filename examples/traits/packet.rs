use winter_utils::{ByteReader, ByteWriter, Deserializable, DeserializationError, Serializable};

const TIMEOUT: u8 = 1;
const NAME: u8 = 2;

/// A flags byte decides which fields follow.
pub struct Packet {
    pub id: u32,
    pub timeout: Option<u16>,
    pub name: Option<String>,
}

impl Deserializable for Packet {
    fn read_from<R: ByteReader>(source: &mut R) -> Result<Self, DeserializationError> {
        let flags = source.read_u8()?;
        if flags & !(TIMEOUT | NAME) != 0 {
            return Err(DeserializationError::InvalidValue(format!("unknown flags {flags}")));
        }
        let id = source.read_u32()?;
        let timeout = if flags & TIMEOUT != 0 { Some(source.read_u16()?) } else { None };
        let name = if flags & NAME != 0 { Some(source.read()?) } else { None };
        Ok(Self { id, timeout, name })
    }
}

impl Serializable for Packet {
    fn write_into<W: ByteWriter>(&self, target: &mut W) {
        target.write_u8(self.timeout.map_or(0, |_| TIMEOUT) | self.name.as_ref().map_or(0, |_| NAME));
        target.write_u32(self.id);
        if let Some(timeout) = self.timeout {
            target.write_u16(timeout);
        }
        if let Some(name) = &self.name {
            target.write(name);
        }
    }
}
