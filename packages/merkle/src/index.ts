export type { Hasher } from "./hash/hasher.js";
export { poseidon2 } from "./hash/poseidon2.js";
export { rpo256 } from "./hash/rpo.js";
export { MerkleError, type MerkleErrorKind } from "./merkle-error.js";
export { MerklePath } from "./merkle-path.js";
export { NodeIndex } from "./node-index.js";
export { type LeafPath, PartialMerkleTree } from "./partial-merkle-tree.js";
export { Word } from "./word.js";
