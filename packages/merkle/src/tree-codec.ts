import {
  type ByteWriter,
  type Codec,
  custom,
  option,
  type Result,
  readFields,
  struct,
  transform,
  vec,
  writeFields,
} from "@bytetrail/core";
import type { MerkleError } from "./merkle-error.js";
import { checkRoot } from "./merkle-path.js";
import { fixedU64, NodeIndex } from "./node-index.js";
import type { PartialMerkleTree } from "./partial-merkle-tree.js";
import { Word } from "./word.js";

const NAME = "partial merkle tree";

const leaf = struct("leaf", { index: NodeIndex, digest: Word });

/** JSON also shows the root. On the way in it may be left out; if given, it catches the wrong hasher. */
const jsonLayout = struct(NAME, { root: option(Word), leaves: vec(leaf) });

type Leaves = { index: NodeIndex; digest: Word }[];

function leavesOf(tree: PartialMerkleTree): Leaves {
  return tree.leaves().map(([index, digest]) => ({ index, digest }));
}

/** The leaves are counted by a fixed u64, not by the format's length prefix. */
export function writeTree(target: ByteWriter, tree: PartialMerkleTree): void {
  writeFields(target, NAME, (to) => {
    const leaves = leavesOf(tree);
    to.field("leaves", fixedU64, BigInt(leaves.length));
    to.many("leaves", leaf, leaves);
  });
}

export function treeCodec(
  withLeaves: (leaves: [NodeIndex, Word][]) => Result<PartialMerkleTree, MerkleError>,
): Codec<PartialMerkleTree> {
  const build = (leaves: Leaves) => withLeaves(leaves.map(({ index, digest }) => [index, digest]));
  const json = transform(jsonLayout, {
    from: ({ root, leaves }) =>
      build(leaves).andThrough((tree) => checkRoot(root ?? tree.root(), tree.root())),
    into: (tree) => ({ root: tree.root(), leaves: leavesOf(tree) }),
  });
  return custom(NAME, {
    read: (source) =>
      readFields(source, NAME, (from) =>
        from.unwrap(build(from.many("leaves", leaf, from.field("leaves", fixedU64)))),
      ),
    write: writeTree,
    minSerializedSize: () => 8,
    json: { as: json },
  });
}
