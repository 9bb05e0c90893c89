//! bincode's other configurations, and postcard's framings.

use crate::formats::{Format, Outcome, Postcard, text};
use bincode::config::standard;
use bincode1::Options;
use crc::{CRC_32_ISCSI, Crc};
use postcard::ser_flavors::{self, Flavor};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use std::marker::PhantomData;

/// Without a limit, a false length aborts bincode 2's process. No true one here comes near it.
const LIMIT: usize = 1 << 24;

/// Big-endian with fixed integers. bincode 2 must write the same.
pub struct Bincode1Big;

fn big_and_fixed() -> impl Options {
    bincode1::options().with_big_endian().with_fixint_encoding().allow_trailing_bytes()
}

impl<T: Serialize + DeserializeOwned> Format<T> for Bincode1Big {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        let bytes = big_and_fixed().serialize(value).map_err(text)?;
        let config = standard().with_big_endian().with_fixed_int_encoding();
        assert_eq!(bytes, bincode::serde::encode_to_vec(value, config).map_err(text)?);
        Ok(bytes)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        let value = big_and_fixed().deserialize(bytes).map_err(text)?;
        // As for `Bincode1`: only the reader API says how much it took.
        let mut rest = bytes;
        let _: T = big_and_fixed().deserialize_from(&mut rest).map_err(text)?;
        Ok((value, rest.len()))
    }
}

/// bincode 2 through serde. bincode 1 must write the same with the options given.
macro_rules! bincode2_with_serde {
    ($name:ident, $config:expr, $options:expr) => {
        pub struct $name;

        impl<T: Serialize + DeserializeOwned> Format<T> for $name {
            fn encode(value: &T) -> Outcome<Vec<u8>> {
                let bytes = bincode::serde::encode_to_vec(value, $config).map_err(text)?;
                assert_eq!(bytes, $options.serialize(value).map_err(text)?);
                Ok(bytes)
            }
            fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
                bincode::serde::decode_from_slice(bytes, $config.with_limit::<LIMIT>())
                    .map(|(value, read)| (value, bytes.len() - read))
                    .map_err(text)
            }
        }
    };
}
bincode2_with_serde!(Bincode2Serde, standard(), bincode1::DefaultOptions::new());
bincode2_with_serde!(
    Bincode2Big,
    standard().with_big_endian(),
    bincode1::DefaultOptions::new().with_big_endian()
);

/// `varint(t)`: postcard's integers, read by us in another format.
pub struct Varint;

impl<T> Format<T> for Varint
where
    Postcard: Format<T>,
{
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        Postcard::encode(value)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        Postcard::decode(bytes)
    }
    fn describe(description: Value) -> Value {
        json!({ "varint": description })
    }
}

/// postcard with its CRC flavour.
pub struct Checksummed;

const CRC_32C: Crc<u32> = Crc::<u32>::new(&CRC_32_ISCSI);

impl<T: Serialize + DeserializeOwned> Format<T> for Checksummed {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        postcard::to_stdvec_crc32(value, CRC_32C.digest()).map_err(text)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        postcard::take_from_bytes_crc32(bytes, CRC_32C.digest())
            .map(|(value, rest)| (value, rest.len()))
            .map_err(|error| format!("{error:?}"))
    }
    fn describe(description: Value) -> Value {
        json!({ "crc32c": description })
    }
}

/// postcard's COBS flavour around `F`. It is read in the steps of `take_from_bytes_cobs`, which cannot check a CRC.
pub struct Cobs<F>(PhantomData<F>);

impl<T, F: Format<T>> Format<T> for Cobs<F> {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        let mut frame = ser_flavors::Cobs::try_new(ser_flavors::StdVec::new()).map_err(text)?;
        frame.try_extend(&F::encode(value)?).map_err(text)?;
        frame.finalize().map_err(text)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        let mut frame = bytes.to_vec();
        let report = cobs::decode_in_place_report(&mut frame).map_err(text)?;
        match F::decode(&frame[..report.dst_used])? {
            (value, 0) => Ok((value, bytes.len().saturating_sub(report.src_used + 1))),
            _ => Err("bytes left in the frame".into()),
        }
    }
    fn describe(description: Value) -> Value {
        json!({ "cobs": F::describe(description) })
    }
}
