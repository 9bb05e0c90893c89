import type { Word } from "../word.js";

/** A hash over Goldilocks elements: `rpo256`, `poseidon2` or your own. Trees and paths call only `merge`. */
export interface Hasher {
  /** The parent of two nodes. */
  merge(left: Word, right: Word): Word;
  /** Throws a `MerkleError` unless each element is a bigint from 0 to p - 1. */
  hashElements(elements: readonly bigint[]): Word;
}

export function checkHasher(hasher: Hasher): Hasher {
  if (typeof hasher?.merge === "function") return hasher;
  throw new TypeError(
    "expected a hasher first: rpo256 (miden-crypto 0.7 to 0.20), poseidon2 (0.24 and later) or your own",
  );
}
