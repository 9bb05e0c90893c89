import { type Codec, custom, option, type Result, struct, transform, vec } from "@bytetrail/core";
import type { MerkleError } from "./merkle-error.js";
import { checkRoot } from "./merkle-path.js";
import { NodeIndex } from "./node-index.js";
import type { PartialMerkleTree } from "./partial-merkle-tree.js";
import { Word } from "./word.js";

const NAME = "partial merkle tree";

const leaf = struct("leaf", { index: NodeIndex, digest: Word });

/** Counted by a fixed u64, not by the format's length prefix. */
const leafList = custom("leaves", {
  read: (source) => source.readU64().andThen((count) => source.readMany(leaf, Number(count))),
  write(target, leaves) {
    target.writeU64(BigInt(leaves.length));
    target.writeMany(leaf, leaves);
  },
});

export const layout = struct(NAME, { leaves: leafList });

/** JSON also shows the root. On the way in it may be left out; if given, it catches the wrong hasher. */
const jsonLayout = struct(NAME, { root: option(Word), leaves: vec(leaf) });

type Leaves = { index: NodeIndex; digest: Word }[];

export function leavesOf(tree: PartialMerkleTree): Leaves {
  return tree.leaves().map(([index, digest]) => ({ index, digest }));
}

export function treeCodec(
  withLeaves: (leaves: [NodeIndex, Word][]) => Result<PartialMerkleTree, MerkleError>,
): Codec<PartialMerkleTree> {
  const build = (leaves: Leaves) => withLeaves(leaves.map(({ index, digest }) => [index, digest]));
  const checked = transform(layout, {
    from: ({ leaves }) => build(leaves),
    into: (tree) => ({ leaves: leavesOf(tree) }),
  });
  const json = transform(jsonLayout, {
    from: ({ root, leaves }) =>
      build(leaves).andThrough((tree) => checkRoot(root ?? tree.root(), tree.root())),
    into: (tree) => ({ root: tree.root(), leaves: leavesOf(tree) }),
  });
  return custom(NAME, {
    read: (source) => source.read(checked),
    write: (target, tree) => target.write(checked, tree),
    minSerializedSize: () => 8,
    json: { as: json },
  });
}
