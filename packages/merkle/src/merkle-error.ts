import { keepName } from "./class-name.js";
import type { NodeIndex } from "./node-index.js";

/** Why a word, an index, a path or a tree was refused. Later releases may add kinds. */
export type MerkleErrorKind =
  | "InvalidWord"
  | "InvalidElement"
  | "InvalidDepth"
  | "InvalidPosition"
  | "MissingSibling"
  | "LeafBeneathLeaf"
  | "DuplicateLeaf"
  | "NodeNotFound"
  | "ConflictingRoots";

/** What this package's fallible calls return. When decoding fails, it is the root cause of the chain. */
export class MerkleError extends Error {
  override readonly name = "MerkleError";
  readonly kind: MerkleErrorKind;
  /** The node at fault, where there is one. It may be no valid `NodeIndex`. */
  readonly node: Pick<NodeIndex, "depth" | "position"> | undefined;

  constructor(kind: MerkleErrorKind, message: string, node?: Pick<NodeIndex, "depth" | "position">) {
    super(message);
    this.kind = kind;
    this.node = node;
  }
}

keepName(MerkleError, "MerkleError");

/** A number as it is, and of anything else only its type, since it may be untrusted text. */
export function shown(value: unknown, expected: "number" | "bigint"): string {
  return typeof value === expected ? String(value).slice(0, 40) : `of type ${typeof value}`;
}
