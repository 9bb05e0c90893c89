//! The values that a subject's maker built with the crate's own constructors, as bytes, by type.

use crate::Wire;
use fastrand::Rng;
use std::any::type_name;
use std::collections::BTreeMap;
use std::sync::Mutex;

/// Values up to this length also serve the search, as parts of others.
const SHORT: usize = 100;

static MADE: Mutex<BTreeMap<&str, Vec<Vec<u8>>>> = Mutex::new(BTreeMap::new());

/// Records a value and hands it back. One that Rust cannot read again is a mistake of the maker.
#[track_caller]
pub fn keep<T>(wire: Wire<T>, value: T) -> T {
    let name = type_name::<T>();
    let bytes = (wire.write)(&value).expect(name);
    assert!((wire.read)(bytes.clone().leak()).is_some(), "Rust cannot read this {name} back");
    MADE.lock().unwrap().entry(name).or_default().push(bytes);
    value
}

pub fn of<T>() -> Vec<Vec<u8>> {
    MADE.lock().unwrap().get(type_name::<T>()).cloned().unwrap_or_default()
}

/// A short value of any type.
pub fn short(rng: &mut Rng) -> Option<Vec<u8>> {
    let made = MADE.lock().unwrap();
    let types: Vec<_> = made.values().filter(|values| values[0].len() <= SHORT).collect();
    let values = rng.choice(types)?;
    rng.choice(values).cloned()
}

/// Up to `most` of something.
pub fn some<T>(rng: &mut Rng, most: usize, mut make: impl FnMut(&mut Rng) -> T) -> Vec<T> {
    (0..rng.usize(..=most)).map(|_| make(rng)).collect()
}

pub fn bytes<const N: usize>(rng: &mut Rng) -> [u8; N] {
    std::array::from_fn(|_| rng.u8(..))
}
