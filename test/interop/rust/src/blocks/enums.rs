//! Enums whose tags or depth are not the obvious ones.

use borsh::{BorshDeserialize, BorshSerialize};
use serde::{Deserialize, Serialize};
use serde_repr::{Deserialize_repr, Serialize_repr};

/// Borsh writes the discriminant and serde the position. `Ord` follows the discriminant.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    BorshSerialize,
    BorshDeserialize,
)]
#[borsh(use_discriminant = true)]
pub enum Level {
    Mid = 5,
    High = 200,
    Low = 1,
}

const LEVELS: [Level; 3] = [Level::Mid, Level::High, Level::Low];
sample!(Level, "level", |rng| rng.pick(&LEVELS), |level| format!("{level:?}"), LEVELS);

#[derive(Clone, Copy, Debug, Serialize_repr, Deserialize_repr)]
#[repr(u16)]
pub enum Status {
    Unknown = 0,
    Fine = 200,
    Missing = 404,
}

const STATUSES: [Status; 3] = [Status::Unknown, Status::Fine, Status::Missing];
sample!(Status, "status", |rng| rng.pick(&STATUSES), |status| format!("{status:?}"), STATUSES);

/// Each link is a struct variant, which BCS counts as one level.
#[derive(Serialize, Deserialize)]
pub enum Chain {
    End,
    Link { next: Box<Chain> },
}

impl Chain {
    fn of_depth(depth: usize) -> Self {
        (1..depth).fold(Self::End, |next, _| Self::Link { next: Box::new(next) })
    }

    fn depth(&self) -> usize {
        match self {
            Self::End => 1,
            Self::Link { next } => 1 + next.depth(),
        }
    }
}

sample!(
    Chain,
    "chain",
    |rng| Self::of_depth(1 + rng.below(8)),
    |chain| chain.depth(),
    [500, 501].map(Self::of_depth)
);
