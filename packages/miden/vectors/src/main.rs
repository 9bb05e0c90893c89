//! Prints the vectors of `@bytetrail/miden`: on each line a name, Rust's bytes, and what Rust says is in them.
//!
//!     cargo run > vectors.tsv

use miden_core::advice::AdviceMap;
use miden_core::mast::*;
use miden_core::operations::Operation;
use miden_core::serde::Serializable;
use miden_core::{Felt, Word};
use miden_crypto::merkle::SparseMerklePath;
use miden_protocol::account::AccountId;
use miden_protocol::asset::{AssetClass, AssetComposition, AssetId};
use miden_protocol::testing::account_id::ACCOUNT_ID_PUBLIC_FUNGIBLE_FAUCET;
use winter_air::proof::{Context, Proof};
use winter_air::TraceInfo;
use winter_math::fields::f64::BaseElement;

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn print(name: &str, bytes: &[u8], facts: String) {
    println!("{name}\t{}\t{facts}", hex(bytes));
}

fn word(seed: u32) -> Word {
    Word::new([Felt::from_u32(seed), Felt::from_u32(1), Felt::from_u32(2), -Felt::from_u32(1)])
}

fn words(list: impl IntoIterator<Item = Word>) -> String {
    let text = |word: Word| word.as_elements().iter().map(Felt::to_string).collect::<Vec<_>>().join(",");
    list.into_iter().map(text).collect::<Vec<_>>().join(" ")
}

fn paths() {
    for (mask, count) in [(0, 0), (0b101, 2), (u64::MAX, 0), (u64::MAX - 2, 1)] {
        let nodes: Vec<Word> = (0..count).map(word).collect();
        let path = SparseMerklePath::from_parts(mask, nodes.clone()).unwrap();
        print("path", &path.to_bytes(), format!("{mask};{}", words(nodes)));
    }
}

fn asset_ids() {
    let faucet = AccountId::try_from(ACCOUNT_ID_PUBLIC_FUNGIBLE_FAUCET).unwrap();
    let class = AssetClass::new(Felt::from_u32(7), Felt::from_u32(9));
    for id in [AssetId::new_fungible(faucet), AssetId::new(class, faucet, AssetComposition::None).unwrap()] {
        let class = id.asset_class();
        let facts = format!("{:?};{};{},{}", id.composition(), hex(&faucet.to_bytes()), class.suffix(), class.prefix());
        print("asset id", &id.to_bytes(), facts);
    }
}

fn forest_of_every_node() -> Result<MastForest, MastForestError> {
    let mut forest = DenseMastForestBuilder::new();
    let add = forest.push_node(BasicBlockNodeBuilder::new(vec![Operation::Add]))?;
    let push = forest.push_node(BasicBlockNodeBuilder::new(vec![Operation::Push(Felt::from_u32(5))]))?;
    let external = forest.push_node(ExternalNodeBuilder::new(word(3)))?;
    let dynamic = forest.push_node(DynNodeBuilder::new_dyn())?;
    let dyncall = forest.push_node(DynNodeBuilder::new_dyncall())?;
    let call = forest.push_node(CallNodeBuilder::new(add))?;
    let syscall = forest.push_node(CallNodeBuilder::new_syscall(external))?;
    let repeat = forest.push_node(LoopNodeBuilder::new(push))?;
    let split = forest.push_node(SplitNodeBuilder::new([call, syscall]))?;
    let join = forest.push_node(JoinNodeBuilder::new([split, repeat]))?;
    for root in [join, dynamic, dyncall] {
        forest.mark_root(root);
    }
    let mut advice = AdviceMap::default();
    advice.insert(word(8), vec![Felt::from_u32(4), Felt::from_u32(5)]);
    advice.insert(word(9), Vec::<Felt>::new());
    Ok(forest.build()?.with_advice_map(advice))
}

fn forests() {
    for forest in [MastForest::new(), forest_of_every_node().unwrap()] {
        let roots: Vec<String> = forest.procedure_roots().iter().map(|&id| u32::from(id).to_string()).collect();
        let entry = |index| format!("{:?}", forest.node_entry_at(index).unwrap());
        let entries: Vec<String> = (0..forest.nodes().len()).map(entry).collect();
        let digests = words(forest.nodes().iter().map(MastNodeExt::digest));
        let keys = words(forest.advice_map().iter().map(|(key, _)| *key));
        let facts = format!("{};{};{digests};{keys}", roots.join(","), entries.join("|"));
        print("forest", &forest.to_bytes(), facts.clone());
        let mut hashless = Vec::new();
        forest.write_hashless(&mut hashless);
        print("hashless forest", &hashless, facts);
    }
}

fn proofs() {
    let mut proof = Proof::new_dummy();
    proof.pow_nonce = 77;
    let facts = |proof: &Proof| format!("{};{}", proof.trace_info().num_segments(), proof.pow_nonce);
    print("proof", &proof.to_bytes(), facts(&proof));
    let trace = TraceInfo::new_multi_segment(3, 2, 1, 16, vec![1, 2]);
    proof.context = Context::new::<BaseElement>(trace, proof.options().clone(), 300);
    proof.trace_queries.push(proof.constraint_queries.clone());
    assert_eq!(Proof::from_bytes(&proof.to_bytes()).unwrap(), proof);
    print("proof", &proof.to_bytes(), facts(&proof));
}

fn main() {
    paths();
    asset_ids();
    forests();
    proofs();
}
