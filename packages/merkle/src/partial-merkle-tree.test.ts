import { toBytes, VecWriter } from "@bytetrail/core";
import { fromJson, toJson } from "@bytetrail/core/inspect";
import { expect, test, vi } from "vitest";
import { MerkleError, MerklePath, NodeIndex, PartialMerkleTree, poseidon2, rpo256, Word } from "./index.js";

const codec = PartialMerkleTree.codec(rpo256);
const word = (seed) => Word.fromElements([BigInt(seed), 0n, 0n, 0n]).value;
const at = (depth, position) => NodeIndex.of(depth, BigInt(position)).value;
const treeOf = (...nodes) =>
  PartialMerkleTree.withLeaves(
    rpo256,
    nodes.map((node, rank) => [at(...node), word(rank + 1)]),
  )._unsafeUnwrap();
const sample = () => treeOf([2, 3], [1, 0], [2, 2]);

function wire(nodes, count = nodes.length) {
  const writer = new VecWriter();
  writer.writeU64(BigInt(count));
  for (const [depth, position] of nodes) {
    writer.writeU8(depth);
    writer.writeU64(BigInt(position));
    writer.write(word(1));
  }
  return writer.toBytes();
}

test("it has its nodes, in Miden's order", () => {
  const tree = sample();
  const right = rpo256.merge(word(3), word(1));
  expect(tree.root()).toEqual(rpo256.merge(word(2), right));
  expect(tree.leaves().map(([index]) => String(index))).toEqual(["(1, 0)", "(2, 2)", "(2, 3)"]);
  expect(tree.innerNodes()[1]).toEqual({ index: at(1, 1), value: right, left: word(3), right: word(1) });
  expect([at(1, 0), at(1, 1), at(2, 0)].map((index) => tree.isLeaf(index))).toEqual([true, false, false]);
  expect(tree.getNode(at(2, 0)).error).toMatchObject({
    kind: "NodeNotFound",
    message: "node (2, 0) is not in the tree",
  });
  expect(tree.print()).toBe(
    `root: ${tree.root()}\n  (1, 0): ${word(2)}\n  (1, 1): ${right}\n    (2, 2): ${word(3)}\n    (2, 3): ${word(1)}\n`,
  );
  expect(tree.sizeHint()).toBe(toBytes(tree).length);
});

test("paths verify, and rebuild the tree in any order", () => {
  const tree = sample();
  const path = tree.getPath(at(2, 3)).value;
  expect(path.verify(rpo256, 3n, word(1), tree.root()).isOk()).toBe(true);
  expect(path.verify(rpo256, 2n, word(1), tree.root()).error.kind).toBe("ConflictingRoots");
  expect(tree.getPath(NodeIndex.ROOT).error.kind).toBe("InvalidDepth");
  for (const paths of [tree.toPaths(), tree.toPaths().reverse()])
    expect(PartialMerkleTree.withPaths(rpo256, paths).value.equals(tree)).toBe(true);
});

test("a refused path leaves the tree as it was", () => {
  const tree = sample();
  const stray = MerklePath.of([word(7), word(8), word(9)]).value;
  expect(tree.addPath(0n, word(1), stray).error.kind).toBe("ConflictingRoots");
  expect(tree.addPath(8n, word(1), stray).error.kind).toBe("InvalidPosition");
  expect([tree.equals(sample()), tree.maxDepth()]).toEqual([true, 2]);
});

test("updateLeaf changes the leaf that covers a position, and not a clone", () => {
  const tree = sample();
  const before = tree.clone();
  expect(tree.updateLeaf(1n, word(9)).value).toEqual(word(2));
  expect(tree.root()).toEqual(rpo256.merge(word(9), rpo256.merge(word(3), word(1))));
  expect([before.equals(sample()), before.equals(tree)]).toEqual([true, false]);
  expect(tree.updateLeaf(4n, word(9)).error.kind).toBe("InvalidPosition");
});

test.each([
  [
    [
      [1, 0],
      [1, 1],
      [2, 0],
      [2, 1],
    ],
    "LeafBeneathLeaf",
    "leaf (2, 0) lies beneath leaf (1, 0)",
  ],
  [
    [
      [1, 0],
      [2, 2],
    ],
    "MissingSibling",
    "missing node (2, 3), the sibling of (2, 2)",
  ],
  [
    [
      [2, 2],
      [2, 3],
    ],
    "MissingSibling",
    "missing node (1, 0), the sibling of (1, 1)",
  ],
  [
    [
      [1, 0],
      [1, 1],
      [1, 1],
    ],
    "DuplicateLeaf",
    "duplicate leaf (1, 1)",
  ],
  [[[0, 0]], "InvalidDepth", "invalid leaf (0, 0), expected a depth from 1 to 64"],
  [[[65, 0]], "InvalidDepth", "leaves[0] → index → invalid node (65, 0), expected a depth from 0 to 64"],
  [[[2, 4]], "InvalidPosition", "leaves[0] → index → invalid node (2, 4), expected a position from 0 to 3"],
])("decoding %j is refused before any hashing", (nodes, kind, message) => {
  const merge = vi.fn();
  const error = PartialMerkleTree.codec({ merge }).fromBytes(wire(nodes))._unsafeUnwrapErr();
  expect(error.message).toBe(`failed to deserialize partial merkle tree → ${message}`);
  expect(error.rootCause()).toBeInstanceOf(MerkleError);
  expect([error.rootCause().kind, merge.mock.calls.length]).toEqual([kind, 0]);
});

test("a damaged digest has its path", () => {
  expect(codec.fromBytes(toBytes(sample()).fill(0xff, -8)).error.message).toMatch(
    /^failed to deserialize partial merkle tree → leaves\[2\] → digest → element 3 is /,
  );
});

test("the edges: no leaves, depth 64, and a count with no body", () => {
  const empty = codec.fromBytes(wire([])).value;
  expect([empty.root(), empty.maxDepth(), toBytes(empty)]).toEqual([Word.ZERO, 0, new Uint8Array(8)]);
  expect(empty.updateLeaf(0n, word(1)).error.kind).toBe("NodeNotFound");

  const last = 2n ** 64n - 1n;
  const deep = PartialMerkleTree.withPaths(rpo256, [
    [last, word(1), MerklePath.of(new Array(64).fill(word(2))).value],
  ]).value;
  expect(codec.fromBytes(toBytes(deep)).value.getNode(at(64, last)).value).toEqual(word(1));
  expect(deep.print().split("\n")).toHaveLength(130);

  expect(codec.fromBytes(wire([], 2 ** 40)).error).toMatchObject({ kind: "UnexpectedEof", path: ["leaves"] });
});

test("the hasher is always explicit", () => {
  expect(() => PartialMerkleTree.codec()).toThrow("expected a hasher first");
});

test("JSON carries the root, which catches the wrong hasher", () => {
  const text = toJson(codec, sample());
  expect(JSON.parse(text).leaves[0]).toEqual({ index: { depth: 1, position: "0" }, digest: word(2).toHex() });
  expect(fromJson(codec, text).value.equals(sample())).toBe(true);
  expect(fromJson(PartialMerkleTree.codec(poseidon2), text).error.rootCause().kind).toBe("ConflictingRoots");
});
