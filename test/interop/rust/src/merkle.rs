//! Hashes and partial Merkle trees from two releases of miden-crypto, one for each hasher.

macro_rules! merkle {
    ($module:ident, $miden:ident, $hasher:path, $felt:path, $position:ident) => {
        pub mod $module {
            use crate::{rng::Rng, vectors::damage};
            use serde_json::{Value, json};
            use $hasher as Hasher;
            use $miden::merkle::{NodeIndex, PartialMerkleTree};
            use $miden::utils::{Deserializable, Serializable};
            use $miden::{Felt, Word};

            const P: u64 = 0xffff_ffff_0000_0001;

            fn element(rng: &mut Rng) -> u64 {
                if rng.below(4) == 0 { rng.pick(&[0, 1, 0xffff_ffff, 1 << 32, P - 2, P - 1]) } else { rng.next() % P }
            }

            fn word(rng: &mut Rng) -> Word {
                Word::new(std::array::from_fn(|_| $felt(element(rng))))
            }

            fn hex_of(value: &impl Serializable) -> String {
                hex::encode(value.to_bytes())
            }

            /// Splits leaves at random, or with `deep` always the last one, down the right edge.
            fn tree(rng: &mut Rng, splits: usize, deep: bool) -> PartialMerkleTree {
                let mut leaves = vec![NodeIndex::root()];
                for _ in 0..splits {
                    let split = leaves.remove(if deep { leaves.len() - 1 } else { rng.below(leaves.len()) });
                    leaves.extend([split.left_child(), split.right_child()]);
                }
                let leaves: Vec<_> = leaves.into_iter().map(|index| (index, word(rng))).collect();
                PartialMerkleTree::with_leaves(leaves).expect("a full tree")
            }

            fn tree_case(rng: &mut Rng, mut tree: PartialMerkleTree) -> Value {
                let mut case = judge(&tree.to_bytes());
                let paths = tree.to_paths();
                // Shallow paths first: after a deeper one, `add_path` marks an inner sibling as a leaf as well.
                let chosen = || paths.iter().rev().step_by(paths.len() / 2 + 1).rev();
                case["paths"] = chosen()
                    .map(|(index, proof)| json!([index.$position().to_string(), hex_of(&proof.value), hex_of(&proof.path)]))
                    .collect();
                let grown = chosen().map(|(index, proof)| (index.$position(), proof.value, proof.path.clone()));
                case["fromPaths"] = json!(hex_of(&PartialMerkleTree::with_paths(grown).expect("paths of one tree")));
                case["innerNodes"] = tree.inner_nodes().map(|node| json!(hex_of(&node.value)[..8])).collect();
                case["updates"] = (0..3)
                    .map(|_| {
                        let (position, value) = (rng.next() >> (64 - tree.max_depth()), word(rng));
                        let old = tree.update_leaf(position, value).expect("a position in range");
                        json!([position.to_string(), hex_of(&value), hex_of(&old), hex_of(&tree.root())])
                    })
                    .collect();
                case
            }

            pub fn judge(bytes: &[u8]) -> Value {
                // Older releases reserve memory for a false count, and panic on no leaves.
                let count = bytes.first_chunk().map_or(1, |count| u64::from_le_bytes(*count));
                if count == 0 || count > bytes.len() as u64 {
                    return json!({ "hex": hex::encode(bytes), "skipped": true });
                }
                match PartialMerkleTree::read_from_bytes(bytes) {
                    Ok(tree) => json!({ "hex": hex::encode(bytes), "root": hex_of(&tree.root()), "maxDepth": tree.max_depth() }),
                    Err(error) => json!({ "hex": hex::encode(bytes), "error": error.to_string() }),
                }
            }

            pub fn vectors(seed: u64) -> String {
                let rng = &mut Rng(seed);
                let mut lines = Vec::new();
                for _ in 0..20 {
                    let pair = [word(rng), word(rng)];
                    lines.push(json!({ "merge": pair.each_ref().map(hex_of), "digest": hex_of(&Hasher::merge(&pair)) }));
                }
                for length in 0..=25 {
                    let elements: Vec<u64> = (0..length).map(|_| element(rng)).collect();
                    let digest = Hasher::hash_elements(&elements.iter().map(|&value| $felt(value)).collect::<Vec<Felt>>());
                    lines.push(json!({ "elements": elements.iter().map(u64::to_string).collect::<Vec<_>>(), "digest": hex_of(&digest) }));
                }
                for (splits, deep) in [(1, false), (2, false), (3, false), (6, false), (12, false), (30, false), (64, true)] {
                    let tree = tree(rng, splits, deep);
                    lines.push(tree_case(rng, tree));
                }
                let small = tree(rng, 2, false).to_bytes();
                lines.extend((0..60).map(|_| judge(&damage(rng, &small))).filter(|verdict| verdict.get("skipped").is_none()));
                lines.iter().map(|line| format!("{line}\n")).collect()
            }
        }
    };
}

merkle!(rpo256, miden_rpo, miden_rpo::hash::rpo::Rpo256, Felt::new, value);
merkle!(
    poseidon2,
    miden_poseidon2,
    miden_poseidon2::hash::poseidon2::Poseidon2,
    Felt::new_unchecked,
    position
);
