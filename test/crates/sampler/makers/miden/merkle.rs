//! Merkle trees, mountain ranges and their proofs.

use super::*;
use miden_crypto::merkle::mmr::{Mmr, PartialMmr};
use miden_crypto::merkle::smt::{PartialSmt, Smt, SmtProof};
use miden_crypto::merkle::store::MerkleStore;
use miden_crypto::merkle::*;

pub fn make(rng: &mut Rng, round: usize) {
    let tree = MerkleTree::new((0..8).map(|_| word(rng)).collect::<Vec<_>>()).unwrap();
    let position = rng.u64(..8);
    let index = keep(NodeIndex::new(3, position).unwrap());
    let (leaf, path) = (tree.get_node(index).unwrap(), keep(tree.get_path(index).unwrap()));
    keep(MerkleProof::new(leaf, path.clone()));
    keep(RootPath { root: tree.root(), path: path.clone() });
    keep(PartialMerkleTree::with_paths([(position, leaf, path)]).unwrap());
    keep(MerkleStore::from(&tree));

    let leaves: Vec<_> = (0..round * 3).map(|_| word(rng)).collect();
    let range = keep(Mmr::try_from_iter(leaves.clone()).unwrap());
    keep(range.forest());
    let mut partial = PartialMmr::default();
    for leaf in leaves {
        partial.add(leaf, rng.u8(..3) == 0).unwrap();
    }
    keep(partial);

    let proofs = sparse_proofs(rng, round % 3);
    keep(keep(PartialSmt::from_proofs(proofs).unwrap()).to_unique_nodes());
}

/// Proofs of an empty leaf, of one with a single entry, and of one with two, in a tree that has `others` too.
fn sparse_proofs(rng: &mut Rng, others: usize) -> [SmtProof; 3] {
    let (absent, single, shared) = (word(rng), word(rng), word(rng));
    // The last element of a key picks its leaf.
    let neighbour = Word::new([felt(rng), felt(rng), felt(rng), shared[3]]);
    let mut keys = vec![single, shared, neighbour];
    keys.extend((0..others).map(|_| word(rng)));
    let tree = keep(Smt::with_entries(keys.into_iter().map(|key| (key, word(rng)))).unwrap());
    [absent, single, shared].map(|key| {
        let proof = keep(tree.open(&key));
        keep(proof.path().clone());
        keep(proof.leaf().clone());
        proof
    })
}

/// A path in which some nodes are those of an empty tree, and so are left out.
pub fn sparse_path(rng: &mut Rng, depth: u8) -> SparseMerklePath {
    let node = |level| if rng.u8(..4) == 0 { word(rng) } else { *EmptySubtreeRoots::entry(depth, level) };
    keep(SparseMerklePath::from_sized_iter((1..=depth).rev().map(node).collect::<Vec<_>>()).unwrap())
}
