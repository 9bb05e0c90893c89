use winter_utils::{ByteReader, ByteWriter, Deserializable, DeserializationError, Serializable};

/// An enum that holds itself.
pub enum Filter {
    Owner(u32),
    Not(Box<Filter>),
    All(Vec<Filter>),
}

impl Deserializable for Filter {
    fn read_from<R: ByteReader>(source: &mut R) -> Result<Self, DeserializationError> {
        match source.read_u8()? {
            0 => Ok(Self::Owner(source.read_u32()?)),
            1 => Ok(Self::Not(Box::new(source.read()?))),
            2 => {
                let count = source.read_u8()?;
                Ok(Self::All(source.read_many(count.into())?))
            }
            tag => Err(DeserializationError::InvalidValue(format!("unknown tag {tag}"))),
        }
    }
}

impl Serializable for Filter {
    fn write_into<W: ByteWriter>(&self, target: &mut W) {
        match self {
            Self::Owner(id) => target.write((0u8, id)),
            Self::Not(inner) => target.write((1u8, inner.as_ref())),
            Self::All(parts) => {
                target.write_u8(2);
                target.write_u8(parts.len().try_into().expect("at most 255 parts"));
                target.write_many(parts);
            }
        }
    }
}
