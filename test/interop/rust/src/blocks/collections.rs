//! Collections with a bound, an order or a JavaScript class of their own.

use crate::sample::Sample;
use borsh::{BorshDeserialize, BorshSerialize};
use indexmap::{IndexMap, IndexSet};
use serde::{Deserialize, Serialize};

sample!(
    IndexMap<u16, u8>,
    { "indexMap": ["u16", "u8"] },
    |rng| Vec::<(u16, u8)>::random(rng).into_iter().collect(),
    |map| map.iter().collect::<Vec<_>>(),
    [Self::from([(256, 1), (2, 2), (10, 3)])]
);

sample!(
    IndexSet<String>,
    { "indexSet": "string" },
    |rng| Vec::<String>::random(rng).into_iter().collect(),
    |set| set.iter().collect::<Vec<_>>(),
    [Self::from(["b", "a"].map(String::from))]
);

sample!(
    heapless::Vec<u16, 3>,
    { "bounded": [3, { "vec": "u16" }] },
    |rng| Vec::<u16>::random(rng).into_iter().take(3).collect(),
    |vec| vec.as_slice()
);

sample!(
    heapless::String<6>,
    { "bounded": [6, "string"] },
    |rng| String::random(rng).as_str().try_into().unwrap_or_default(),
    |text| text.as_str()
);

#[derive(Serialize, Deserialize, BorshSerialize, BorshDeserialize)]
pub struct Floats(Vec<f32>);

sample!(Floats, { "typedArray": ["f32"] }, |rng| Self(Sample::random(rng)), |floats| floats.0.json(), [Self(f32::boundaries())]);

#[derive(Serialize, Deserialize, BorshSerialize, BorshDeserialize)]
pub struct Longs(Vec<i64>);

sample!(Longs, { "typedArray": ["i64"] }, |rng| Self(Sample::random(rng)), |longs| longs.0.json());

#[derive(Serialize, Deserialize, BorshSerialize, BorshDeserialize)]
pub struct Triple([u16; 3]);

sample!(Triple, { "typedArray": ["u16", 3] }, |rng| Self(Sample::random(rng)), |triple| triple.0);

/// Bytes whose encoding has runs without a zero around 254, the longest that one COBS block holds.
#[derive(Serialize, Deserialize)]
pub struct Runs(pub Vec<u8>);

sample!(
    Runs,
    "hexBytes",
    |rng| Self(Sample::random(rng)),
    |runs| hex::encode(&runs.0),
    // The length takes two bytes of the first run.
    [vec![1; 251], vec![1; 252], vec![1; 253], [vec![1; 252], vec![0]].concat(), vec![1; 506], vec![0; 3]]
        .map(Self)
);
