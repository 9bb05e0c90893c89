//! Random values, boundary values, and how types and values are written in the vectors.

use crate::rng::Rng;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

pub trait Sample: Sized {
    fn description() -> Value;
    fn random(rng: &mut Rng) -> Self;
    fn json(&self) -> Value;
    fn boundaries() -> Vec<Self> {
        Vec::new()
    }
}

/// Around every size step of a varint, and every 32-bit step of a wide integer.
fn steps() -> impl Iterator<Item = u128> {
    let powers = [6, 7, 8, 14, 15, 16, 21, 28, 31, 32, 35, 42, 49, 53, 56, 63, 64, 96, 127];
    [0, 1, 125, 126, 250, 251]
        .into_iter()
        .chain(powers.into_iter().flat_map(|power| [(1 << power) - 1, 1 << power]))
}

macro_rules! integers {
    ($($type:ty),*) => {$(
        impl Sample for $type {
            fn description() -> Value {
                json!(stringify!($type))
            }
            fn random(rng: &mut Rng) -> Self {
                let value = rng.magnitude(Self::BITS) as Self;
                if Self::MIN != 0 && rng.below(2) == 0 { !value } else { value }
            }
            fn json(&self) -> Value {
                if Self::BITS > 32 { json!(self.to_string()) } else { json!(*self as i64) }
            }
            fn boundaries() -> Vec<Self> {
                let fitting = steps().filter_map(|step| Self::try_from(step).ok());
                let mirrored = fitting.flat_map(|value| [value, if Self::MIN == 0 { value } else { !value }]);
                BTreeSet::from_iter(mirrored.chain([Self::MIN, Self::MAX])).into_iter().collect()
            }
        }
    )*};
}
integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128);

macro_rules! floats {
    ($($type:ty),*) => {$(
        impl Sample for $type {
            fn description() -> Value {
                json!(stringify!($type))
            }
            fn random(rng: &mut Rng) -> Self {
                Self::from_bits(rng.next() as _)
            }
            fn json(&self) -> Value {
                match *self {
                    value if value.to_bits() == Self::NAN.to_bits() => json!("NaN"),
                    value if value.is_nan() => json!("NaN with a payload"),
                    value if value.is_infinite() => json!(if value > 0.0 { "Infinity" } else { "-Infinity" }),
                    value => json!(format!("{:e}", f64::from(value))),
                }
            }
            fn boundaries() -> Vec<Self> {
                let tiny = Self::from_bits(1);
                vec![0.0, -0.0, 1.5, tiny, Self::MIN, Self::MAX, Self::INFINITY, Self::NEG_INFINITY, Self::NAN, -Self::NAN]
            }
        }
    )*};
}
floats!(f32, f64);

impl Sample for bool {
    fn description() -> Value {
        json!("bool")
    }
    fn random(rng: &mut Rng) -> Self {
        rng.below(2) == 1
    }
    fn json(&self) -> Value {
        json!(self)
    }
}

impl Sample for () {
    fn description() -> Value {
        json!("unit")
    }
    fn random(_: &mut Rng) -> Self {}
    fn json(&self) -> Value {
        Value::Null
    }
}

impl Sample for char {
    fn description() -> Value {
        json!("char")
    }
    fn random(rng: &mut Rng) -> Self {
        if rng.below(4) == 0 {
            rng.pick(&Self::boundaries())
        } else {
            rng.pick(&['a', 'b', 'z', 'é', '語'])
        }
    }
    fn json(&self) -> Value {
        json!(self)
    }
    fn boundaries() -> Vec<Self> {
        "\0\x7f\u{80}\u{7ff}\u{800}\u{d7ff}\u{e000}\u{feff}\u{ff5e}\u{fffd}\u{ffff}\u{10000}\u{1f600}\u{10ffff}".chars().collect()
    }
}

fn several<T: Sample, Collection: FromIterator<T>>(rng: &mut Rng) -> Collection {
    (0..rng.below(5)).map(|_| T::random(rng)).collect()
}

impl Sample for String {
    fn description() -> Value {
        json!("string")
    }
    fn random(rng: &mut Rng) -> Self {
        several::<char, _>(rng)
    }
    fn json(&self) -> Value {
        json!(self)
    }
    fn boundaries() -> Vec<Self> {
        let long = [32, 33, 127, 128, 250, 251].map(|length| "x".repeat(length));
        char::boundaries().iter().map(char::to_string).chain(long).chain(["é".repeat(64)]).collect()
    }
}

impl<T: Sample> Sample for Option<T> {
    fn description() -> Value {
        json!({ "option": T::description() })
    }
    fn random(rng: &mut Rng) -> Self {
        (rng.below(3) > 0).then(|| T::random(rng))
    }
    fn json(&self) -> Value {
        self.as_ref().map_or(Value::Null, T::json)
    }
}

impl<T: Sample> Sample for Vec<T> {
    fn description() -> Value {
        if T::description() == "u8" { json!("bytes") } else { json!({ "vec": T::description() }) }
    }
    fn random(rng: &mut Rng) -> Self {
        several::<T, _>(rng)
    }
    fn json(&self) -> Value {
        self.iter().map(T::json).collect()
    }
}

impl<T: Sample, const N: usize> Sample for [T; N] {
    fn description() -> Value {
        if T::description() == "u8" {
            json!({ "byteArray": N })
        } else {
            json!({ "array": [T::description(), N] })
        }
    }
    fn random(rng: &mut Rng) -> Self {
        std::array::from_fn(|_| T::random(rng))
    }
    fn json(&self) -> Value {
        self.iter().map(T::json).collect()
    }
}

impl<T: Sample + Ord> Sample for BTreeSet<T> {
    fn description() -> Value {
        json!({ "set": T::description() })
    }
    fn random(rng: &mut Rng) -> Self {
        several::<T, _>(rng)
    }
    fn json(&self) -> Value {
        self.iter().map(T::json).collect()
    }
}

impl<K: Sample + Ord, V: Sample> Sample for BTreeMap<K, V> {
    fn description() -> Value {
        json!({ "map": [K::description(), V::description()] })
    }
    fn random(rng: &mut Rng) -> Self {
        several::<(K, V), _>(rng)
    }
    fn json(&self) -> Value {
        self.iter().map(|(key, value)| json!([key.json(), value.json()])).collect()
    }
}

macro_rules! tuples {
    ($(($($element:ident $index:tt),*))*) => {$(
        impl<$($element: Sample),*> Sample for ($($element,)*) {
            fn description() -> Value {
                json!({ "tuple": [$($element::description()),*] })
            }
            fn random(rng: &mut Rng) -> Self {
                ($($element::random(rng),)*)
            }
            fn json(&self) -> Value {
                json!([$(self.$index.json()),*])
            }
        }
    )*};
}
tuples!((A 0) (A 0, B 1) (A 0, B 1, C 2));
