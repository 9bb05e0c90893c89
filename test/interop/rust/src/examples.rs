//! The types of `examples/traits`, whose impls are written by hand in both languages.

#[path = "../../../../examples/traits/filter.rs"]
mod filter;
#[path = "../../../../examples/traits/header.rs"]
mod header;
#[path = "../../../../examples/traits/packet.rs"]
mod packet;

use filter::Filter;
use header::Header;
use packet::Packet;
use serde_json::{Value, json};
use winter_utils::{ByteReader, Deserializable, Serializable, SliceReader};

/// A value as the TypeScript example holds it, with a `u64` as text.
trait Shown: Serializable + Deserializable {
    const NAME: &str;
    fn shown(&self) -> Value;
}

impl Shown for Packet {
    const NAME: &str = "packet";
    fn shown(&self) -> Value {
        json!({ "id": self.id, "timeout": self.timeout, "name": self.name })
    }
}

impl Shown for Header {
    const NAME: &str = "header";
    fn shown(&self) -> Value {
        json!({ "created": self.created.to_string(), "offsets": self.offsets })
    }
}

impl Shown for Filter {
    const NAME: &str = "filter";
    fn shown(&self) -> Value {
        match self {
            Self::Owner(id) => json!({ "tag": "Owner", "id": id }),
            Self::Not(inner) => json!({ "tag": "Not", "inner": inner.shown() }),
            Self::All(parts) => {
                json!({ "tag": "All", "parts": parts.iter().map(Self::shown).collect::<Vec<_>>() })
            }
        }
    }
}

/// What Rust reads from all of `bytes`, if it does, and what it then writes.
fn verdict<T: Shown>(bytes: &[u8]) -> String {
    let mut source = SliceReader::new(bytes);
    let mut row = json!({ "example": T::NAME, "hex": hex::encode(bytes) });
    if let Some(value) = T::read_from(&mut source).ok().filter(|_| !source.has_more_bytes()) {
        row["value"] = value.shown();
        row["written"] = hex::encode(value.to_bytes()).into();
    }
    format!("{row}\n")
}

/// The verdicts on each value's bytes: whole, cut at each byte, and with each byte one more or one less.
fn cases<T: Shown>(values: &[T]) -> String {
    let mut inputs = Vec::new();
    for bytes in values.iter().map(T::to_bytes) {
        inputs.push(bytes.clone());
        for at in 0..bytes.len() {
            inputs.push(bytes[..at].to_vec());
            for step in [1, -1] {
                let mut changed = bytes.clone();
                changed[at] = changed[at].wrapping_add_signed(step);
                inputs.push(changed);
            }
        }
    }
    inputs.iter().map(|bytes| verdict::<T>(bytes)).collect()
}

pub fn vectors() -> String {
    let not = |inner| Filter::Not(Box::new(inner));
    [
        cases(&[
            Packet { id: 7, timeout: None, name: None },
            Packet { id: u32::MAX, timeout: Some(0), name: None },
            Packet { id: 7, timeout: Some(300), name: Some("né".into()) },
        ]),
        cases(&[
            Header { created: 0, offsets: vec![] },
            Header { created: u64::MAX, offsets: vec![16, 70_000] },
        ]),
        verdict::<Header>(&[1, 1, 16, 0, 0, 0]),
        cases(&[Filter::All(vec![]), Filter::All(vec![Filter::Owner(9), not(not(Filter::Owner(300)))])]),
    ]
    .concat()
}
