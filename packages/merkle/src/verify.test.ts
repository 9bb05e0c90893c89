import { formats, orThrow } from "@bytetrail/core";
import { arbitraryOf, verify } from "@bytetrail/core/testing";
import fc from "fast-check";
import { describe, test } from "vitest";
import { P } from "./field.js";
import { MerklePath, NodeIndex, PartialMerkleTree, poseidon2, rpo256, Word } from "./index.js";

const words = [
  Word.ZERO,
  orThrow(Word.fromElements([1n, 2n, 3n, 2n ** 32n])),
  orThrow(Word.fromElements([P - 1n, P - 1n, P - 1n, P - 1n])),
];
const node = (depth, position) => orThrow(NodeIndex.of(depth, position));

describe.each(Object.entries(formats))("in %s, verify passes", (_, format) => {
  test("Word", () => verify(Word, words, format));

  test("NodeIndex", () => {
    const random = fc.sample(arbitraryOf(NodeIndex, format), { seed: 1, numRuns: 10 });
    verify(NodeIndex, [NodeIndex.ROOT, node(64, 2n ** 64n - 1n), ...random], format);
  });

  test("MerklePath", () => {
    const paths = [[], [words[1]], words].map((nodes) => orThrow(MerklePath.of(nodes)));
    verify(MerklePath, paths, format);
  });

  test.each(Object.entries({ rpo256, poseidon2 }))("PartialMerkleTree with %s", (_, hasher) => {
    const leaves = [node(2, 3n), node(1, 0n), node(2, 2n)].map((index, rank) => [index, words[rank]]);
    const tree = orThrow(PartialMerkleTree.withLeaves(hasher, leaves));
    const opened = orThrow(PartialMerkleTree.withPaths(hasher, tree.toPaths()));
    verify(PartialMerkleTree.codec(hasher), [PartialMerkleTree.empty(hasher), tree, opened], format);
  });
});
