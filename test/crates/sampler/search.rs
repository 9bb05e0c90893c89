//! Random values of a type that only reads bytes, and never says what it wants next.
//!
//! Random bytes are almost never valid, and zeros almost always are. So this starts from zeros and changes one
//! byte after another, keeping each change that the type accepts.

use crate::{calmly, made};
use fastrand::Rng;

/// Takes a value off the front of the slice. On failure the slice shows how far it came.
pub type Read<T> = fn(&mut &[u8]) -> Option<T>;

const LONGEST_VALUE: usize = 1 << 16;
/// How much longer than its shortest form a value may grow.
const ROOM: usize = 700;
/// In a longer value, only about this many bytes are changed.
const MAX_CHANGES: usize = 400;

pub fn value<T>(rng: &mut Rng, read: Read<T>) -> Option<T> {
    let accepts = |bytes: &[u8]| {
        let mut rest = bytes;
        let accepted = calmly(|| read(&mut rest)).is_some();
        let reached = bytes.len() - rest.len();
        if accepted {
            Ok(reached)
        } else {
            Err(reached)
        }
    };
    let bytes = Search { rng, accepts: &accepts }.run()?;
    read(&mut &bytes[..])
}

struct Search<'a> {
    rng: &'a mut Rng,
    /// The length of the value at the front of some bytes, or the offset at which they were refused.
    accepts: &'a dyn Fn(&[u8]) -> Result<usize, usize>,
}

impl Search<'_> {
    fn run(&mut self) -> Option<Vec<u8>> {
        let mut bytes = vec![0; LONGEST_VALUE];
        let refuses_zeros = (self.accepts)(&bytes).is_err();
        let mut length = self.repair(&mut bytes, 0, 3000)?;
        bytes.truncate(length + ROOM);

        // Sparse values have the small sizes that JavaScript's `usize` holds.
        let density = self.rng.choice([2, 7, 7]).unwrap();
        let mut at = 0;
        while at < length {
            if self.rng.u8(..8) < density {
                length = self.change(&mut bytes, at, length, refuses_zeros).unwrap_or(length);
            }
            at += 1 + self.rng.usize(..=2 * length / MAX_CHANGES);
        }
        Some(bytes)
    }

    /// Tries ever smaller numbers at one offset, since a tag or a length takes only those.
    fn change(
        &mut self,
        bytes: &mut Vec<u8>,
        at: usize,
        length: usize,
        refuses_zeros: bool,
    ) -> Option<usize> {
        for limit in [255, 63, 15, 3, 1] {
            let mut changed = bytes.clone();
            changed[at] = self.rng.u8(..=limit);
            let mut outcome = (self.accepts)(&changed).ok();
            if outcome.is_none() && (refuses_zeros || limit <= 15 || self.rng.u8(..4) == 0) {
                changed[at + 1..].fill(0);
                outcome = self.repair(&mut changed, at + 1, 40);
            }
            let is_modest = |grown: &usize| limit <= 3 || *grown <= length + 40 || self.rng.u8(..6) == 0;
            if let Some(grown) = outcome.filter(is_modest) {
                *bytes = changed;
                return Some(grown);
            }
        }
        None
    }

    /// Changes bytes from `start` on, just before each point of refusal, until the type accepts them.
    fn repair(&mut self, bytes: &mut [u8], start: usize, attempts: usize) -> Option<usize> {
        let mut outcome = (self.accepts)(bytes);
        for _ in 0..attempts {
            let Err(reached) = outcome else { break };
            if reached <= start || reached == bytes.len() {
                break;
            }
            if let Some(further) = self.insert_made(bytes, start, reached) {
                outcome = further;
                continue;
            }
            let at = reached.saturating_sub(1 << self.rng.u8(..6)).max(start);
            let limit = self.rng.choice([3, 15, 255]).unwrap();
            let before = std::mem::replace(&mut bytes[at], self.rng.u8(..=limit));
            match (self.accepts)(bytes) {
                Err(now) if now <= reached || now == bytes.len() => bytes[at] = before,
                further => outcome = further,
            }
        }
        outcome.ok()
    }

    /// Puts a made value where the refused one may have begun, and leaves it there if the type reads past it.
    fn insert_made(
        &mut self,
        bytes: &mut [u8],
        start: usize,
        reached: usize,
    ) -> Option<Result<usize, usize>> {
        let part = made::short(self.rng)?;
        // What was refused is a tag, an empty list, or a whole value of a fixed size.
        let back = self.rng.choice([1, 4, part.len()]).unwrap();
        let at = reached.checked_sub(back).filter(|&at| at >= start)?;
        let mut changed = bytes.to_vec();
        changed.get_mut(at..at + part.len())?.copy_from_slice(&part);
        let outcome = (self.accepts)(&changed);
        if outcome.is_err_and(|now| now <= reached.max(at + part.len()) || now == bytes.len()) {
            return None;
        }
        bytes.copy_from_slice(&changed);
        Some(outcome)
    }
}
