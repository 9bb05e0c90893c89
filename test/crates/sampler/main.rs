//! Prints random values of a crate's types, with the bytes that the real libraries write for them.
//! `project.ts` writes the manifest, whose features choose the formats, and `types.rs`, which lists the types.

#![allow(unused, deprecated)]

mod formats;
mod made;
mod search;
mod seeded;

use fastrand::Rng;
use std::collections::HashSet;
use std::fmt::Debug;
use std::panic::{catch_unwind, AssertUnwindSafe};

include!(concat!(env!("CARGO_MANIFEST_DIR"), "/types.rs"));

/// A type gets at least `MIN_TRIES` tries, and more while its values are short, to reach every variant.
const MIN_TRIES: usize = 30;
const MAX_TRIES: usize = 400;
const ENOUGH_BYTES: usize = 6000;

/// One type in one format.
pub struct Wire<T> {
    pub make: fn(&mut Rng) -> Option<T>,
    pub write: fn(&T) -> Option<Vec<u8>>,
    pub read: fn(&'static [u8]) -> Option<T>,
}

/// Prints a line for each value: first the made ones, then random ones.
fn sample<T>(number: u64, wire: Wire<T>, show: fn(&T) -> String) {
    let mut seen = HashSet::new();
    let made = made::of::<T>();
    for bytes in made.iter().filter(|&bytes| seen.insert(bytes.clone())) {
        print(number, &wire, bytes, show);
    }
    // Miden hashes and parses what it reads, so a search would take minutes to add little to the made values.
    if cfg!(feature = "miden") && !made.is_empty() {
        return;
    }

    let mut rng = seeded_rng();
    let mut total = 0;
    for tries in 0..MAX_TRIES {
        if tries >= MIN_TRIES && (total >= ENOUGH_BYTES || seen.is_empty()) {
            break;
        }
        let Some(bytes) = calmly(|| (wire.write)(&(wire.make)(&mut rng)?)) else { continue };
        total += bytes.len();
        if seen.insert(bytes.clone()) {
            print(number, &wire, &bytes, show);
        }
    }
}

/// The type's number, the bytes, and what Rust reads from them.
fn print<T>(number: u64, wire: &Wire<T>, bytes: &[u8], show: fn(&T) -> String) {
    let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
    match calmly(|| (wire.read)(bytes.to_vec().leak())) {
        Some(value) => {
            let text = calmly(|| Some(show(&value))).unwrap_or_default();
            println!("{number}\t{hex}\tread\t{}", text.replace(['\n', '\t'], " "));
        }
        None => println!("{number}\t{hex}\tunreadable\t"),
    }
}

fn seeded_rng() -> Rng {
    Rng::with_seed(std::env::args().nth(1).and_then(|text| text.parse().ok()).expect("a seed"))
}

/// Random input makes some crates panic, which is one more way to refuse it.
pub fn calmly<T>(work: impl FnOnce() -> Option<T>) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok().flatten()
}

/// `(&Shown(value)).text()` is the `Debug` text of a type that has one, and otherwise empty.
struct Shown<'a, T>(&'a T);

trait WithDebug {
    fn text(&self) -> String;
}

impl<T: Debug> WithDebug for Shown<'_, T> {
    fn text(&self) -> String {
        format!("{:?}", self.0)
    }
}

trait WithoutDebug {
    fn text(&self) -> String {
        String::new()
    }
}

impl<T> WithoutDebug for &Shown<'_, T> {}

fn main() {
    let deep_stack = std::thread::Builder::new().stack_size(256 << 20);
    deep_stack.spawn(run).unwrap().join().unwrap();
}

fn run() {
    #[cfg(feature = "maker")]
    maker::make(&mut seeded_rng());
    std::panic::set_hook(Box::new(|_| {}));
    sample_all();
}
