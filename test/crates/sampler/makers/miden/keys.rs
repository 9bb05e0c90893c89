//! Keys, signatures and encrypted data.

use super::*;
use miden_crypto::aead::{aead_eidos, aead_poseidon2, xchacha};
use miden_crypto::dsa::{
    ecdsa_k256_keccak as k256, eddsa_25519_sha512 as ed25519, falcon512_poseidon2 as falcon,
};
use miden_crypto::ecdh;
use miden_crypto::ies::{SealingKey, UnsealingKey};
use miden_crypto::rand::{EidosRandomCoin, RandomCoin};
use miden_protocol::account::auth::{AuthSecretKey, PublicKey, Signature};

pub fn make(rng: &mut Rng, round: usize) {
    let random = &mut chacha(rng);
    let text = some(rng, 40, |rng| rng.u8(..));

    let key = keep(k256::SigningKey::with_rng(random));
    keep(PublicKey::EcdsaK256Keccak(keep(key.public_key())));
    keep(Signature::EcdsaK256Keccak(keep(key.sign(word(rng)))));
    keep(AuthSecretKey::EcdsaK256Keccak(key));

    // Falcon's keys take seconds each.
    if round == 0 {
        let key = keep(falcon::SecretKey::with_rng(random));
        keep(PublicKey::Falcon512Poseidon2(key.public_key()));
        keep(Signature::Falcon512Poseidon2(keep(key.sign_with_rng(word(rng), random))));
        keep(AuthSecretKey::Falcon512Poseidon2(key));
    }

    let key = keep(ed25519::SigningKey::with_rng(random));
    keep(key.public_key());
    keep(key.sign(word(rng)));

    keep(ecdh::k256::EphemeralSecretKey::with_rng(random).public_key());
    keep(ecdh::x25519::EphemeralSecretKey::with_rng(random).public_key());
    keep(sealing_key(rng, round).seal_bytes(random, &text).unwrap());

    macro_rules! encrypt {
        ($($scheme:ident),*) => {$(
            let key = keep($scheme::SecretKey::with_rng(random));
            keep(key.encrypt_bytes_with_nonce(&text, &[], keep($scheme::Nonce::with_rng(random))).unwrap());
            keep(key.encrypt_elements_with_nonce(&some(rng, 9, felt), &[], $scheme::Nonce::with_rng(random)).unwrap());
        )*};
    }
    encrypt!(aead_eidos, aead_poseidon2, xchacha);

    keep(RandomCoin::new(word(rng)));
    keep(EidosRandomCoin::new(word(rng)));
}

pub fn sealing_key(rng: &mut Rng, round: usize) -> SealingKey {
    let k256 = keep(k256::KeyExchangeKey::with_rng(&mut chacha(rng)));
    let x25519 = keep(ed25519::KeyExchangeKey::with_rng(&mut chacha(rng)));
    macro_rules! pair {
        ($scheme:ident, $key:ident) => {
            (SealingKey::$scheme($key.public_key()), UnsealingKey::$scheme($key))
        };
    }
    let (sealing, unsealing) = match round % 6 {
        0 => pair!(K256XChaCha20Poly1305, k256),
        1 => pair!(X25519XChaCha20Poly1305, x25519),
        2 => pair!(K256AeadPoseidon2, k256),
        3 => pair!(X25519AeadPoseidon2, x25519),
        4 => pair!(K256AeadEidos, k256),
        _ => pair!(X25519AeadEidos, x25519),
    };
    keep(unsealing);
    keep(sealing)
}
