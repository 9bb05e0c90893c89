//! Solana's messages and transactions in each version. The version hides in the first byte, where chance seldom
//! puts it.

use crate::{formats, made, seeded};
use fastrand::Rng;
use serde::{Deserialize, Serialize};
use solana_message::{legacy, VersionedMessage};
use solana_transaction::versioned::VersionedTransaction;

pub fn make(rng: &mut Rng) {
    for _ in 0..8 {
        let mut legacy: legacy::Message = any(rng);
        // A higher count would be read as a version.
        legacy.header.num_required_signatures &= 0x7f;
        let versions = [
            VersionedMessage::Legacy(legacy),
            VersionedMessage::V0(any(rng)),
            VersionedMessage::V1(any(rng)),
        ];
        for message in versions {
            let signatures = made::some(rng, 3, |rng| made::bytes::<64>(rng).into());
            keep(VersionedTransaction { signatures, message: keep(message) });
        }
    }
}

fn keep<T: Serialize + Deserialize<'static>>(value: T) -> T {
    made::keep(formats::bincode1(), value)
}

fn any<T: Deserialize<'static>>(rng: &mut Rng) -> T {
    (0..100).find_map(|_| seeded::value(rng)).unwrap()
}
