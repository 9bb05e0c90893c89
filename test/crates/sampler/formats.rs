//! Each format through its real library. The functions are named `<format>` for serde's traits, and
//! `<format>_<family>` for any others.

use crate::{search, seeded, Wire};
use serde::{Deserialize, Serialize};

#[cfg(feature = "anchor")]
use anchor_lang::prelude::borsh;

#[cfg(feature = "bcs")]
pub fn bcs<T: Serialize + Deserialize<'static>>() -> Wire<T> {
    Wire {
        make: seeded::value,
        write: |value| bcs::to_bytes(value).ok(),
        read: |bytes| bcs::from_bytes(bytes).ok(),
    }
}

#[cfg(feature = "postcard")]
pub fn postcard<T: Serialize + Deserialize<'static>>() -> Wire<T> {
    Wire {
        make: seeded::value,
        write: |value| postcard::to_stdvec(value).ok(),
        read: |bytes| postcard::from_bytes(bytes).ok(),
    }
}

#[cfg(feature = "bincode1")]
pub fn bincode1<T: Serialize + Deserialize<'static>>() -> Wire<T> {
    Wire {
        make: seeded::value,
        write: |value| bincode1::serialize(value).ok(),
        read: |bytes| bincode1::deserialize(bytes).ok(),
    }
}

#[cfg(feature = "bincode2")]
pub fn bincode2<T: Serialize + Deserialize<'static>>() -> Wire<T> {
    use bincode::{config::standard, serde::*};
    Wire {
        make: seeded::value,
        write: |value| encode_to_vec(value, standard()).ok(),
        read: |bytes| Some(borrow_decode_from_slice(bytes, standard()).ok()?.0),
    }
}

#[cfg(feature = "bincode2")]
pub fn bincode2_bincode<T: bincode::Encode + bincode::Decode<()>>() -> Wire<T> {
    use bincode::config::standard;
    fn take<T: bincode::Decode<()>>(bytes: &mut &[u8]) -> Option<T> {
        bincode::decode_from_std_read(bytes, standard().with_limit::<1_000_000>()).ok()
    }
    Wire {
        make: |rng| search::value(rng, take),
        write: |value| bincode::encode_to_vec(value, standard()).ok(),
        read: |mut bytes| take(&mut bytes),
    }
}

#[cfg(feature = "borsh")]
pub fn borsh_borsh<T: borsh::BorshSerialize + borsh::BorshDeserialize>() -> Wire<T> {
    Wire {
        make: |rng| search::value(rng, |bytes| T::deserialize(bytes).ok()),
        write: |value| borsh::to_vec(value).ok(),
        read: |bytes| T::try_from_slice(bytes).ok(),
    }
}

#[cfg(feature = "anchor")]
pub fn borsh_anchor<T: borsh::BorshSerialize + borsh::BorshDeserialize + anchor_lang::Discriminator>(
) -> Wire<T> {
    Wire {
        make: borsh_borsh().make,
        write: |value| Some([&T::DISCRIMINATOR[..], &borsh::to_vec(value).ok()?].concat()),
        read: |bytes| T::try_from_slice(bytes.strip_prefix(&T::DISCRIMINATOR[..])?).ok(),
    }
}

#[cfg(feature = "winter")]
pub use winter::{winter_winter, Front};

#[cfg(feature = "winter")]
mod winter {
    use super::{search, Wire};
    use winter_utils::{ByteReader, Deserializable, DeserializationError as Error, Serializable};

    pub fn winter_winter<T: Serializable + Deserializable>() -> Wire<T> {
        Wire {
            make: |rng| search::value(rng, |bytes| T::read_from(&mut Front(bytes)).ok()),
            write: |value| Some(value.to_bytes()),
            read: |bytes| T::read_from_bytes(bytes).ok(),
        }
    }

    /// A reader that shows how far it came, which `SliceReader` does not.
    pub struct Front<'a, 'b>(pub &'a mut &'b [u8]);

    impl ByteReader for Front<'_, '_> {
        fn read_u8(&mut self) -> Result<u8, Error> {
            Ok(self.read_slice(1)?[0])
        }

        fn peek_u8(&self) -> Result<u8, Error> {
            self.0.first().copied().ok_or(Error::UnexpectedEOF)
        }

        fn read_slice(&mut self, length: usize) -> Result<&[u8], Error> {
            self.0.split_off(..length).ok_or(Error::UnexpectedEOF)
        }

        fn read_array<const N: usize>(&mut self) -> Result<[u8; N], Error> {
            Ok(self.read_slice(N)?.try_into().unwrap())
        }

        fn check_eor(&self, length: usize) -> Result<(), Error> {
            if length <= self.0.len() {
                Ok(())
            } else {
                Err(Error::UnexpectedEOF)
            }
        }

        fn has_more_bytes(&self) -> bool {
            !self.0.is_empty()
        }

        /// Winterfell reserves room for whatever count it reads, and a random one would end the process.
        #[cfg(not(feature = "miden"))]
        fn read_many<D: Deserializable>(&mut self, count: usize) -> Result<Vec<D>, Error> {
            self.check_eor(count)?;
            (0..count).map(|_| D::read_from(self)).collect()
        }
    }
}
