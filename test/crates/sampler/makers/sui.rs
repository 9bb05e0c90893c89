//! Sui's values, from the crate's own proptest strategies. Signatures have a format inside their bytes, which the
//! seeded deserializer never hits, and so it misses all that holds one.

use crate::{formats, made};
use fastrand::Rng;
use proptest::prelude::any;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};

pub fn make(rng: &mut Rng) {
    let seeded = TestRng::from_seed(RngAlgorithm::ChaCha, &made::bytes::<32>(rng));
    let mut runner = TestRunner::new_with_rng(Config::default(), seeded);
    macro_rules! keep {
        ($count:literal of $($name:ident)*) => {$(
            for _ in 0..$count {
                let value = any::<sui_sdk_types::$name>().new_tree(&mut runner).unwrap().current();
                made::keep(formats::bcs(), value);
            }
        )*};
    }
    keep!(40 of Identifier StructTag TypeTag Input Command TransactionKind TransactionExpiration Owner);
    keep!(20 of SimpleSignature UserSignature MultisigMemberPublicKey MultisigMemberSignature Transaction);
    keep!(8 of
        Bitmap Bls12381PublicKey Bls12381Signature Bn254FieldElement CircomG1 CircomG2 Ed25519PublicKey
        Ed25519Signature MultisigAggregatedSignature MultisigCommittee MultisigMember PasskeyAuthenticator
        PasskeyPublicKey Secp256k1PublicKey Secp256k1Signature Secp256r1PublicKey Secp256r1Signature
        ValidatorAggregatedSignature ValidatorCommittee ValidatorSignature ZkLoginAuthenticator ZkLoginInputs
        ZkLoginProof ZkLoginPublicIdentifier
    );
    keep!(8 of
        CheckpointContents CheckpointSummary GenesisObject MoveStruct Object SignedCheckpointSummary
        SignedTransaction TransactionEffects
    );
    keep!(2 of CheckpointData CheckpointTransaction);
}
