//! Programs, their inputs and their proofs.

use super::*;
use miden_core::advice::{AdviceInputs, AdviceMap};
use miden_core::deferred::{DeferredClaim, PrecompileWitness, PrecompileWitnessEntry as Entry, Tag};
use miden_core::events::EventName;
use miden_core::mast::{MastForest, MastNodeId, SparseMastForestBuilder, VisitKind};
use miden_core::program::{KernelDescriptor, Program, ProgramInfo, StackInputs, StackOutputs};
use miden_core::proof::*;
use miden_crypto::merkle::{store::MerkleStore, MerkleTree};
use proptest::arbitrary::{any, Arbitrary};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use std::sync::Arc;

pub fn make(rng: &mut Rng) {
    let (forest, root) = forest(rng);
    let mut sparse = SparseMastForestBuilder::new(forest.clone());
    for id in (0..forest.num_nodes()).map(MastNodeId::new_unchecked) {
        sparse.record_visit(
            id,
            if id == root || rng.bool() { VisitKind::FullVisit } else { VisitKind::DigestOnly },
        );
    }
    keep(sparse.finalize());

    let kernel = keep(KernelDescriptor::new(&some(rng, 3, word)).unwrap());
    keep(ProgramInfo::from(keep(Program::with_kernel(forest, root, kernel))));
    keep(StackInputs::new(&some(rng, 16, felt)).unwrap());
    keep(StackOutputs::new(&some(rng, 16, felt)).unwrap());
    keep(keep(EventName::from_string(format!("sample::event::number{}", rng.u8(..)))).to_event_id());
    keep(DeferredClaim::new(word(rng)));
    advice_inputs(rng);

    let proven = keep(PrecompileProof { proof: stark_proof(rng), roots: vec![word(rng), word(rng)] });
    for status in [PrecompileStatus::Deferred(witness(rng)), PrecompileStatus::Proven(proven)] {
        keep(ExecutionProof::new(vm_proof(rng), status));
    }
}

/// A forest from the crate's own proptest strategy, and one of its roots.
pub fn forest(rng: &mut Rng) -> (Arc<MastForest>, MastNodeId) {
    let forest = keep(arbitrary::<MastForest>(rng).with_advice_map(advice_map(rng)));
    let root = *rng.choice(forest.procedure_roots()).unwrap();
    (Arc::new(forest), root)
}

pub fn advice_inputs(rng: &mut Rng) -> AdviceInputs {
    let store = MerkleStore::from(&MerkleTree::new([word(rng), word(rng)]).unwrap());
    keep(AdviceInputs::new(some(rng, 5, felt).into(), advice_map(rng), store))
}

pub fn execution_proof(rng: &mut Rng) -> ExecutionProof {
    keep(ExecutionProof::new(vm_proof(rng), PrecompileStatus::Empty))
}

fn advice_map(rng: &mut Rng) -> AdviceMap {
    keep(some(rng, 2, |rng| (word(rng), some(rng, 5, felt))).into_iter().collect())
}

fn vm_proof(rng: &mut Rng) -> VmProof {
    keep(VmProof { proof: stark_proof(rng), precompile_root: miden_core::deferred::TRUE_DIGEST })
}

fn stark_proof(rng: &mut Rng) -> StarkProof {
    keep(StarkProof::new(some(rng, 200, |rng| rng.u8(..)), arbitrary(rng)))
}

/// Each kind of entry, with every one reachable from the last.
fn witness(rng: &mut Rng) -> PrecompileWitness {
    let tag = |rng: &mut Rng| keep(Tag::precompile(felt(rng), [felt(rng), felt(rng), felt(rng)]).unwrap());
    let entries = vec![
        Entry::Data { tag: tag(rng), chunks: vec![std::array::from_fn(|_| felt(rng))] },
        Entry::PairList { tag: tag(rng), pairs: vec![(0, 1)] },
        Entry::Join { tag: Tag::AND, lhs: 0, rhs: 2 },
    ];
    keep(PrecompileWitness::from_entries(entries).unwrap())
}

fn arbitrary<T: Arbitrary>(rng: &mut Rng) -> T {
    let seeded = TestRng::from_seed(RngAlgorithm::ChaCha, &bytes::<32>(rng));
    any::<T>().new_tree(&mut TestRunner::new_with_rng(Config::default(), seeded)).unwrap().current()
}
