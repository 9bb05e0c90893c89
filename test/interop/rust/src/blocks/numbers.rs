//! Integers that are wider than Rust's, or that ignore the format's rule.

use crate::{rng::Rng, sample::Sample};
use borsh::{BorshDeserialize, BorshSerialize};
use ethnum::{I256, U256};
use serde::{Deserialize, Serialize};
use std::cmp::Ordering;

sample!(
    isize,
    "isize",
    |rng| i64::random(rng) as Self,
    |number| number.to_string(),
    [-2, (1 << 53) - 1, 1 << 53, 1 - (1 << 53), -(1 << 53), Self::MIN]
);

/// 32 little-endian bytes, as Move writes its u256. ethnum gives their value and order.
macro_rules! wide_integer {
    ($name:ident, $number:ident, $description:literal) => {
        #[derive(PartialEq, Eq, Serialize, Deserialize, BorshSerialize, BorshDeserialize)]
        pub struct $name([u8; 32]);

        impl $name {
            fn value(&self) -> $number {
                $number::from_le_bytes(self.0)
            }
        }
        impl Ord for $name {
            fn cmp(&self, other: &Self) -> Ordering {
                self.value().cmp(&other.value())
            }
        }
        impl PartialOrd for $name {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }
        sample!(
            $name,
            $description,
            |rng| Self(random_bits(rng).to_le_bytes()),
            |number| number.value().to_string(),
            [$number::MIN, $number::MAX, $number::ONE << 128u32].map(|number| Self(number.to_le_bytes()))
        );
    };
}
wide_integer!(Unsigned256, U256, "u256");
wide_integer!(Signed256, I256, "i256");

fn random_bits(rng: &mut Rng) -> I256 {
    I256::from_words(i128::random(rng) * rng.pick(&[0, 1, 1]), Sample::random(rng))
}

#[derive(Serialize, Deserialize)]
pub struct Fixints(
    #[serde(with = "postcard::fixint::le")] u32,
    #[serde(with = "postcard::fixint::be")] u16,
    #[serde(with = "postcard::fixint::be")] i64,
    #[serde(with = "postcard::fixint::le")] i128,
);

sample!(
    Fixints,
    { "tuple": [{ "littleEndian": "u32" }, { "bigEndian": "u16" }, { "bigEndian": "i64" }, { "littleEndian": "i128" }] },
    |rng| Self(Sample::random(rng), Sample::random(rng), Sample::random(rng), Sample::random(rng)),
    |numbers| [numbers.0.json(), numbers.1.json(), numbers.2.json(), numbers.3.json()]
);
