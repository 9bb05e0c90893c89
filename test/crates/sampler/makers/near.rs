//! NEAR's names, keys, signatures and transactions. With the first three as parts, the search finds the rest.

use crate::{formats, made};
use borsh::{BorshDeserialize, BorshSerialize};
use fastrand::Rng;
use near_crypto::{KeyType, SecretKey};
use near_primitives::hash::CryptoHash;
use near_primitives::transaction::*;
use near_primitives::types::AccountId;

const NAMES: [&str; 5] =
    ["aa", "near", "alice.near", "a-b_c.testnet", "0x06012c8cf97bead5deae237070f9587f8e7a266d"];

pub fn make(rng: &mut Rng) {
    let names = NAMES.map(|name| keep(name.parse::<AccountId>().unwrap()));
    for key_type in [KeyType::ED25519, KeyType::SECP256K1, KeyType::MLDSA65] {
        for _ in 0..4 {
            let key = SecretKey::from_seed(key_type, &rng.u64(..).to_string());
            let name = |rng: &mut Rng| rng.choice(&names).unwrap().clone();
            let first = keep(TransactionV0 {
                signer_id: name(rng),
                public_key: keep(key.public_key()),
                nonce: rng.u64(..),
                receiver_id: name(rng),
                block_hash: CryptoHash(made::bytes(rng)),
                actions: made::some(rng, 4, any),
            });
            let second = keep(TransactionV1 {
                signer_id: name(rng),
                public_key: key.public_key(),
                nonce: any(rng),
                receiver_id: name(rng),
                block_hash: CryptoHash(made::bytes(rng)),
                actions: made::some(rng, 4, any),
                nonce_mode: any(rng),
            });
            for transaction in [Transaction::V0(first), Transaction::V1(second)] {
                let signature = keep(key.sign(&made::bytes::<32>(rng)));
                keep(SignedTransaction::new(signature, keep(transaction)));
            }
        }
    }
}

fn keep<T: BorshSerialize + BorshDeserialize>(value: T) -> T {
    made::keep(formats::borsh_borsh(), value)
}

fn any<T: BorshSerialize + BorshDeserialize>(rng: &mut Rng) -> T {
    (0..100).find_map(|_| (formats::borsh_borsh().make)(rng)).unwrap()
}
