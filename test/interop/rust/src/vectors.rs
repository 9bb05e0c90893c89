//! The cases of one format, as JSON Lines: a line that names a type, then a line for each of its cases.

use crate::{rng::Rng, subjects::Subject};
use serde_json::json;
use std::collections::BTreeSet;

/// How many cases a type gets beyond its boundary values.
pub struct Effort {
    random_values: usize,
    damaged_inputs: usize,
    fixed_inputs: &'static str,
}

pub const THOROUGH: Effort = Effort { random_values: 12, damaged_inputs: 32, fixed_inputs: FIXED_INPUTS };
/// For types made of parts that the thorough cases cover. The live exchange adds fresh ones.
pub const BRIEF: Effort = Effort { random_values: 5, damaged_inputs: 10, fixed_inputs: "" };

/// Flags and tags, the edges of varints, bincode's markers and the leads of UTF-8.
const TELLING_BYTES: [u8; 17] =
    [0, 1, 2, 3, 4, 0x10, 0x7f, 0x80, 0x81, 0xc0, 0xed, 0xf4, 0xfb, 0xfc, 0xfd, 0xfe, 0xff];

/// Tried on every type: padded and overflowing varints of each kind, and two entries, repeated and unsorted.
const FIXED_INPUTS: &str = "0600 8100 81002a 8080808010 ffffffff0f ffffffff07 8080808008 ffff04 fb0100 fc01000000 \
    000100000000000000 ffffffffffffffffff01 ffffffffffffffffff02 026162 050101 020101 020000000101 \
    02000000000000000101 050201 020201 020000000201 02000000000000000201 05010a010b 02010a010b 02020a010b";

pub fn damage(rng: &mut Rng, original: &[u8]) -> Vec<u8> {
    let mut bytes = original.to_vec();
    let at = rng.below(bytes.len() + 1);
    match rng.below(6) {
        0 => bytes.truncate(at),
        1 => bytes.insert(at, rng.pick(&TELLING_BYTES)),
        _ if at == bytes.len() => bytes.push(0),
        2 => drop(bytes.remove(at)),
        3 => bytes[at] ^= 1 << rng.below(8),
        4 => bytes[at] = bytes[rng.below(original.len())],
        _ => bytes[at] = rng.pick(&TELLING_BYTES),
    }
    bytes
}

/// A false count of empty elements would keep the crates busy for years, so these types are only ever cut short.
fn has_empty_elements(subject: &Subject) -> bool {
    let description = subject.description.to_string();
    [r#""vec":"unit""#, r#""vec":{"byteArray":0}"#, r#""set":"unit""#]
        .iter()
        .any(|part| description.contains(part))
}

pub fn of_format(seed: u64, subjects: &[Subject], effort: &Effort) -> String {
    let mut rng = Rng(seed);
    let mut lines = Vec::new();
    for subject in subjects {
        lines.push(json!({ "type": subject.description }));
        let mut inputs = Vec::new();
        let mut refusals = BTreeSet::new();
        for (value, bytes) in (subject.samples)(&mut rng, effort.random_values) {
            match bytes {
                Ok(bytes) => inputs.push(bytes),
                Err(_) if !refusals.insert(value.to_string()) => {}
                Err(error) => lines.push(json!({ "value": value, "unwritable": error })),
            }
        }

        let short: Vec<Vec<u8>> = inputs.iter().filter(|bytes| bytes.len() < 100).cloned().collect();
        for _ in 0..if short.is_empty() { 0 } else { effort.damaged_inputs } {
            let original = &short[rng.below(short.len())];
            let cut = original[..rng.below(original.len() + 1)].to_vec();
            inputs.push(if has_empty_elements(subject) { cut } else { damage(&mut rng, original) });
        }
        inputs.extend([vec![], vec![0; 4]]);
        inputs.extend(subject.suspects.iter().cloned());
        if subject.description == "list" {
            inputs.push([vec![1; 500], vec![0]].concat());
        }
        if !has_empty_elements(subject) {
            // Most are nonsense for a given type, so only a few refusals are kept.
            let fixed = effort.fixed_inputs.split_whitespace().map(|text| hex::decode(text).expect("hex"));
            inputs.extend(fixed.filter(|bytes| {
                let verdict = (subject.judge)(bytes);
                verdict.get("value").is_some() && verdict.get("left").is_none() || rng.below(5) == 0
            }));
        }

        let mut seen = BTreeSet::new();
        lines.extend(inputs.iter().filter(|bytes| seen.insert(*bytes)).map(|bytes| (subject.judge)(bytes)));
    }
    lines.iter().map(|line| format!("{line}\n")).collect()
}
