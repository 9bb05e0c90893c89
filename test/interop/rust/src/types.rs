//! Named types, derived as their users would derive them.

use crate::{rng::Rng, sample::Sample};
use bincode::{Decode, Encode};
use borsh::{BorshDeserialize, BorshSerialize};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::num::NonZeroU32;

#[derive(
    Clone,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    BorshSerialize,
    BorshDeserialize,
    Encode,
    Decode,
)]
pub struct User {
    id: u32,
    username: String,
    active: bool,
    preferences: Option<u16>,
}

#[derive(
    PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, BorshSerialize, BorshDeserialize, Encode, Decode,
)]
pub enum Message {
    Ping,
    Say(String),
    Move { x: u16, y: u64 },
}

/// One variant and no payload: no size in memory, but a tag on the wire.
#[derive(Serialize, Deserialize, BorshSerialize, BorshDeserialize, Encode, Decode)]
pub enum Only {
    One,
}

#[derive(Clone, Serialize, Deserialize, BorshSerialize, BorshDeserialize, Encode, Decode)]
pub struct List {
    next: Option<Box<List>>,
}

#[derive(
    PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, BorshSerialize, BorshDeserialize, Encode, Decode,
)]
pub struct Meters(u32);

impl Sample for User {
    fn description() -> Value {
        json!("user")
    }
    fn random(rng: &mut Rng) -> Self {
        let ((id, username), (active, preferences)) = Sample::random(rng);
        Self { id, username, active, preferences }
    }
    fn json(&self) -> Value {
        json!({ "id": self.id, "username": self.username, "active": self.active, "preferences": self.preferences })
    }
}

impl Sample for Message {
    fn description() -> Value {
        json!({ "enum": { "Ping": "unit", "Say": "string", "Move": { "struct": { "x": "u16", "y": "u64" } } } })
    }
    fn random(rng: &mut Rng) -> Self {
        match rng.below(3) {
            0 => Self::Ping,
            1 => Self::Say(Sample::random(rng)),
            _ => Self::Move { x: Sample::random(rng), y: Sample::random(rng) },
        }
    }
    fn json(&self) -> Value {
        match self {
            Self::Ping => json!({ "tag": "Ping", "value": null }),
            Self::Say(text) => json!({ "tag": "Say", "value": text }),
            Self::Move { x, y } => json!({ "tag": "Move", "value": { "x": x, "y": y.json() } }),
        }
    }
}

impl Sample for Only {
    fn description() -> Value {
        json!({ "enum": { "One": "unit" } })
    }
    fn random(_: &mut Rng) -> Self {
        Self::One
    }
    fn json(&self) -> Value {
        json!({ "tag": "One", "value": null })
    }
}

impl List {
    fn of_length(length: usize) -> Self {
        Self { next: (length > 1).then(|| Box::new(Self::of_length(length - 1))) }
    }
}

impl Sample for List {
    fn description() -> Value {
        json!("list")
    }
    fn random(rng: &mut Rng) -> Self {
        Self::of_length(1 + rng.below(8))
    }
    /// Its length.
    fn json(&self) -> Value {
        json!(std::iter::successors(Some(self), |node| node.next.as_deref()).count())
    }
    fn boundaries() -> Vec<Self> {
        [500, 501, 512, 513].map(Self::of_length).into()
    }
}

impl Sample for Meters {
    fn description() -> Value {
        json!("meters")
    }
    fn random(rng: &mut Rng) -> Self {
        Self(Sample::random(rng))
    }
    fn json(&self) -> Value {
        json!(self.0)
    }
}

impl Sample for NonZeroU32 {
    fn description() -> Value {
        json!("nonzero")
    }
    fn random(rng: &mut Rng) -> Self {
        Self::new(Sample::random(rng)).unwrap_or(Self::MIN)
    }
    fn json(&self) -> Value {
        json!(self.get())
    }
}

/// Winterfell's traits have no derive. Miden's types implement them like this, an enum with a u8 tag.
macro_rules! winter_traits {
    ($module:ident, $library:ident) => {
        mod $module {
            use super::*;
            use $library::{ByteReader, ByteWriter, Deserializable, DeserializationError, Serializable};

            impl Serializable for User {
                fn write_into<W: ByteWriter>(&self, target: &mut W) {
                    target.write((self.id, &self.username, self.active as u8, self.preferences));
                }
            }
            impl Deserializable for User {
                fn read_from<R: ByteReader>(source: &mut R) -> Result<Self, DeserializationError> {
                    let (id, username) = source.read()?;
                    Ok(Self { id, username, active: source.read_bool()?, preferences: source.read()? })
                }
            }

            impl Serializable for Message {
                fn write_into<W: ByteWriter>(&self, target: &mut W) {
                    match self {
                        Self::Ping => target.write_u8(0),
                        Self::Say(text) => target.write((1u8, text)),
                        Self::Move { x, y } => target.write((2u8, x, y)),
                    }
                }
            }
            impl Deserializable for Message {
                fn read_from<R: ByteReader>(source: &mut R) -> Result<Self, DeserializationError> {
                    match source.read_u8()? {
                        0 => Ok(Self::Ping),
                        1 => Ok(Self::Say(source.read()?)),
                        2 => Ok(Self::Move { x: source.read()?, y: source.read()? }),
                        tag => Err(DeserializationError::InvalidValue(format!("unknown tag {tag}"))),
                    }
                }
            }

            impl Serializable for Flag {
                fn write_into<W: ByteWriter>(&self, target: &mut W) {
                    target.write_bool(self.0);
                }
            }
            impl Deserializable for Flag {
                fn read_from<R: ByteReader>(source: &mut R) -> Result<Self, DeserializationError> {
                    source.read_bool().map(Self)
                }
            }

            impl Serializable for List {
                fn write_into<W: ByteWriter>(&self, target: &mut W) {
                    target.write(self.next.as_deref());
                }
            }
            impl Deserializable for List {
                fn read_from<R: ByteReader>(source: &mut R) -> Result<Self, DeserializationError> {
                    Ok(Self { next: source.read::<Option<Self>>()?.map(Box::new) })
                }
            }
        }
    };
}
winter_traits!(for_miden, miden_serde_utils);
winter_traits!(for_winterfell, winter_utils);

/// `bool` has methods on Winterfell's readers and writers, but not its traits.
pub struct Flag(bool);

impl Sample for Flag {
    fn description() -> Value {
        bool::description()
    }
    fn random(rng: &mut Rng) -> Self {
        Self(bool::random(rng))
    }
    fn json(&self) -> Value {
        self.0.json()
    }
}
