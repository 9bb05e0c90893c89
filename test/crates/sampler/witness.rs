//! Shows what a type's reader takes and what its writer writes, apart, since those of a mutant need not agree.
//! The program's second argument is the number of the one type that it is to show.

use crate::{calmly, formats, search, seeded_rng, Wire};
use fastrand::Rng;
use std::fmt::Debug;

const VALUES: usize = 24;
const GUESSES: usize = 100_000;

/// A value with the bytes that it was read from.
type Taken<T> = (T, Vec<u8>);

#[cfg(feature = "winter")]
pub fn winter<T: Debug + winter_utils::Serializable + winter_utils::Deserializable>(number: u64) {
    show(number, formats::winter_winter::<T>(), |bytes| {
        taken(bytes, |bytes| T::read_from(&mut formats::Front(bytes)).ok())
    });
}

#[cfg(feature = "borsh")]
pub fn borsh<T: Debug + borsh::BorshSerialize + borsh::BorshDeserialize>(number: u64) {
    show(number, formats::borsh_borsh::<T>(), |bytes| taken(bytes, |bytes| T::deserialize(bytes).ok()));
}

#[cfg(feature = "postcard")]
pub fn postcard<T: Debug + serde::Serialize + serde::de::DeserializeOwned>(number: u64) {
    show(number, formats::postcard::<T>(), |bytes| {
        taken(bytes, |bytes| {
            let mut reader = postcard::Deserializer::from_bytes(bytes);
            let value = T::deserialize(&mut reader);
            *bytes = reader.finalize().ok()?;
            value.ok()
        })
    });
}

fn taken<T>(bytes: &mut &[u8], read: search::Read<T>) -> Option<Taken<T>> {
    let start = *bytes;
    let value = read(bytes)?;
    Some((value, start[..start.len() - bytes.len()].to_vec()))
}

/// A line for each value: the bytes taken, the bytes written, whether those read back as it, and its `Debug`.
fn show<T: Debug>(number: u64, wire: Wire<T>, read: search::Read<Taken<T>>) {
    if std::env::args().nth(2) != Some(number.to_string()) {
        return;
    }
    let mut rng = seeded_rng();
    let make = if calmly(|| search::value(&mut rng, read)).is_some() { search::value } else { guess };
    for _ in 0..VALUES {
        let Some((value, bytes)) = calmly(|| make(&mut rng, read)) else { return };
        let text = format!("{value:?}");
        let written = calmly(|| (wire.write)(&value));
        let again = written.as_ref().and_then(|bytes| calmly(|| read(&mut &bytes[..])));
        let reads_back = again.is_some_and(|(value, bytes)| format!("{value:?}") == text && Some(bytes) == written);
        let written = written.map_or("-".into(), |bytes| hex(&bytes));
        println!("{}\t{written}\t{reads_back}\t{}", hex(&bytes), text.replace(['\n', '\t'], " "));
    }
}

/// The search learns nothing from a type that checks all its fields at the end. Small numbers often pass.
fn guess<T>(rng: &mut Rng, read: search::Read<T>) -> Option<T> {
    (0..GUESSES).find_map(|_| {
        let bytes: [u8; 40] = std::array::from_fn(|_| rng.u8(..5));
        calmly(|| read(&mut &bytes[..]))
    })
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
