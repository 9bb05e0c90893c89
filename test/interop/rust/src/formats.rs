//! Each crate behind one trait.

use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use std::marker::PhantomData;

pub type Outcome<T> = Result<T, String>;

pub trait Format<T> {
    fn encode(value: &T) -> Outcome<Vec<u8>>;
    /// The value, and how many bytes are left over where the crate allows that.
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)>;
    fn describe(description: Value) -> Value {
        description
    }
}

pub fn text(error: impl ToString) -> String {
    error.to_string()
}

pub struct Winter;

impl<T> Format<T> for Winter
where
    T: miden_serde_utils::Serializable + miden_serde_utils::Deserializable,
    T: winter_utils::Serializable + winter_utils::Deserializable,
{
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        let bytes = miden_serde_utils::Serializable::to_bytes(value);
        assert_eq!(bytes, winter_utils::Serializable::to_bytes(value));
        Ok(bytes)
    }

    /// Miden gives the verdict, since winter-utils aborts on a false length. It must agree on all that Miden accepts.
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        use miden_serde_utils::ByteReader;
        let mut reader = miden_serde_utils::SliceReader::new(bytes);
        let value: T = reader.read().map_err(text)?;
        let other = <T as winter_utils::Deserializable>::read_from_bytes(bytes).expect("winter-utils agrees");
        assert_eq!(Self::encode(&value), Self::encode(&other));
        Ok((value, std::iter::from_fn(|| reader.read_u8().ok()).count()))
    }
}

pub struct Borsh;

impl<T: borsh::BorshSerialize + borsh::BorshDeserialize> Format<T> for Borsh {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        borsh::to_vec(value).map_err(text)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        Ok((borsh::from_slice(bytes).map_err(text)?, 0))
    }
}

pub struct Bcs;

impl<T: Serialize + DeserializeOwned> Format<T> for Bcs {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        bcs::to_bytes(value).map_err(text)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        Ok((bcs::from_bytes(bytes).map_err(text)?, 0))
    }
}

pub struct Postcard;

impl<T: Serialize + DeserializeOwned> Format<T> for Postcard {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        postcard::to_stdvec(value).map_err(text)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        postcard::take_from_bytes(bytes)
            .map(|(value, rest)| (value, rest.len()))
            .map_err(|error| format!("{error:?}"))
    }
}

/// bincode 2 must write the same with `config::legacy()`.
pub struct Bincode1;

impl<T: Serialize + DeserializeOwned> Format<T> for Bincode1 {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        let bytes = bincode1::serialize(value).map_err(text)?;
        assert_eq!(bytes, bincode::serde::encode_to_vec(value, bincode::config::legacy()).map_err(text)?);
        Ok(bytes)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        let value = bincode1::deserialize(bytes).map_err(text)?;
        // The slice API does not say how much it took. The reader API does, and is safe once the lengths have proved true.
        let mut rest = bytes;
        let _: T = bincode1::deserialize_from(&mut rest).map_err(text)?;
        Ok((value, rest.len()))
    }
}

pub struct Bincode2;

impl<T: bincode::Encode + bincode::Decode<()>> Format<T> for Bincode2 {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        bincode::encode_to_vec(value, bincode::config::standard()).map_err(text)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        // Without a limit, a false length aborts the process. No true one here comes near it.
        let config = bincode::config::standard().with_limit::<{ 1 << 24 }>();
        bincode::decode_from_slice(bytes, config)
            .map(|(value, read)| (value, bytes.len() - read))
            .map_err(text)
    }
}

/// `sized(t)`: a `Vec<u8>` that holds exactly one value.
pub struct Framed<F>(PhantomData<F>);

impl<T, F: Format<T> + Format<Vec<u8>>> Format<T> for Framed<F> {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        F::encode(&F::encode(value)?)
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        let (frame, left): (Vec<u8>, _) = F::decode(bytes)?;
        match F::decode(&frame)? {
            (value, 0) => Ok((value, left)),
            _ => Err("bytes left in the frame".into()),
        }
    }
    fn describe(description: Value) -> Value {
        json!({ "sized": description })
    }
}

/// `versioned(name, { 2: t })`: a u8, then the value.
pub struct Versioned<F>(PhantomData<F>);

impl<T: Clone, F: Format<(u8, T)>> Format<T> for Versioned<F> {
    fn encode(value: &T) -> Outcome<Vec<u8>> {
        F::encode(&(2, value.clone()))
    }
    fn decode(bytes: &[u8]) -> Outcome<(T, usize)> {
        match F::decode(bytes)? {
            ((2, value), left) => Ok((value, left)),
            _ => Err("unknown version".into()),
        }
    }
    fn describe(description: Value) -> Value {
        json!({ "versioned": description })
    }
}
