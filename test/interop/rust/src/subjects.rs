//! Which types are tried in which format.

use crate::{formats::*, rng::Rng, sample::Sample, types::*};
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};
use std::num::NonZeroU32;

/// One type in one format.
pub struct Subject {
    pub description: Value,
    /// The boundary values, then so many random ones, each with its bytes.
    pub samples: fn(&mut Rng, usize) -> Vec<(Value, Outcome<Vec<u8>>)>,
    pub judge: fn(&[u8]) -> Value,
    /// Inputs that neither a value nor random damage is likely to give.
    pub suspects: Vec<Vec<u8>>,
}

impl Subject {
    pub fn also(self, suspects: impl IntoIterator<Item = Vec<u8>>) -> Self {
        Self { suspects: suspects.into_iter().collect(), ..self }
    }
}

pub fn subject<T: Sample, F: Format<T>>() -> Subject {
    Subject {
        description: F::describe(T::description()),
        suspects: Vec::new(),
        samples: |rng, count| {
            let values = T::boundaries().into_iter().chain((0..count).map(|_| T::random(rng)));
            values.map(|value| (value.json(), F::encode(&value))).collect()
        },
        judge: |bytes| match F::decode(bytes) {
            Err(error) => {
                json!({ "hex": hex::encode(bytes), "error": error.chars().take(48).collect::<String>() })
            }
            Ok((value, left)) => {
                let mut verdict = json!({ "hex": hex::encode(bytes), "value": value.json() });
                if left > 0 {
                    verdict["left"] = json!(left);
                }
                let rewritten = F::encode(&value).expect("what was read can be written");
                if rewritten != bytes[..bytes.len() - left] {
                    verdict["rewritten"] = json!(hex::encode(rewritten));
                }
                verdict
            }
        },
    }
}

/// The types that every crate has, then those given.
macro_rules! subjects {
    ($format:ty: $($type:ty),*) => {
        subjects!(@list $format:
            u8, u16, u32, u64, u128, usize, (), String, Vec<u8>, [u8; 4], [u8; 0], [u16; 3], [String; 2], [(); 2],
            Option<u16>, Option<String>, Option<(Option<u8>,)>, (u8, String, u64), Vec<u32>, Vec<usize>, Vec<String>,
            Vec<Vec<u16>>, Vec<Option<u128>>, Vec<()>, Vec<Vec<()>>, Vec<[u8; 0]>, User, Vec<User>, Message, Vec<Message>, List,
            BTreeMap<u8, u8>, BTreeMap<u16, ()>, BTreeMap<u64, User>, BTreeMap<String, u32>, BTreeMap<Vec<u8>, u8>,
            BTreeMap<(u16, String), u8>, BTreeMap<Option<u16>, u8>, BTreeMap<User, u8>, BTreeMap<Message, u8>, BTreeMap<(), u8>,
            BTreeMap<BTreeMap<u16, u8>, u8>, BTreeSet<u8>, BTreeSet<u32>, BTreeSet<String>, BTreeSet<Vec<u16>>,
            BTreeSet<BTreeSet<u16>>, BTreeSet<()>, $($type),*)
    };
    (@list $format:ty: $($type:ty),*) => {
        vec![
            $(subject::<$type, $format>(),)*
            subject::<User, Framed<$format>>(),
            subject::<User, Versioned<$format>>(),
        ]
    };
}

/// Also the types that Winterfell has no rule for.
macro_rules! derived_subjects {
    ($format:ty $(, $type:ty)*) => {
        subjects!($format: bool, i8, i16, i32, i64, i128, f32, f64, Vec<f32>, (bool, i32), Vec<Only>, NonZeroU32,
            BTreeMap<i16, bool>, BTreeSet<i64>, BTreeSet<bool>, BTreeMap<Meters, Meters> $(, $type)*)
    };
}

pub fn by_format() -> [(&'static str, Vec<Subject>); 6] {
    [
        ("winter", subjects!(Winter: Flag, Vec<Flag>)),
        ("borsh", derived_subjects!(Borsh)),
        ("bcs", derived_subjects!(Bcs, char)),
        ("postcard", derived_subjects!(Postcard, char, BTreeSet<char>)),
        ("bincode1", derived_subjects!(Bincode1, char, BTreeSet<char>)),
        ("bincode2", derived_subjects!(Bincode2, char, BTreeSet<char>)),
    ]
}
