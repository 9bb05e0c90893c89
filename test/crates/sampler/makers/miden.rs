//! Miden's values, whose readers check hashes, curve points and Merkle paths.

#[path = "miden/accounts.rs"]
mod accounts;
#[path = "miden/blocks.rs"]
mod blocks;
#[path = "miden/keys.rs"]
mod keys;
#[path = "miden/merkle.rs"]
mod merkle;
#[path = "miden/notes.rs"]
mod notes;
#[path = "miden/schemas.rs"]
mod schemas;
#[path = "miden/transactions.rs"]
mod transactions;
#[path = "miden/vm.rs"]
mod vm;

use crate::made::{self, bytes, some};
use fastrand::Rng;
use miden_protocol::{Felt, Word};
use rand_chacha::{rand_core::SeedableRng, ChaCha20Rng};
use winter_utils::{Deserializable, Serializable};

/// A maker that takes the `round` goes through its variants by it, so that none is left to chance.
const ROUNDS: usize = 6;

pub fn make(rng: &mut Rng) {
    for round in 0..ROUNDS {
        keys::make(rng, round);
        merkle::make(rng, round);
        vm::make(rng);
        schemas::make(rng, round);
        accounts::make(rng, round);
        notes::make(rng, round);
        transactions::make(rng, round);
        blocks::make(rng, round);
    }
}

#[track_caller]
fn keep<T: Serializable + Deserializable>(value: T) -> T {
    made::keep(crate::formats::winter_winter(), value)
}

fn felt(rng: &mut Rng) -> Felt {
    Felt::new(rng.u64(..0xffff_ffff_0000_0001)).unwrap()
}

fn word(rng: &mut Rng) -> Word {
    Word::new(std::array::from_fn(|_| felt(rng)))
}

fn maybe<T>(rng: &mut Rng, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
    rng.bool().then(|| make(rng))
}

/// The kind of generator that keys are made with.
fn chacha(rng: &mut Rng) -> ChaCha20Rng {
    ChaCha20Rng::from_seed(bytes(rng))
}
