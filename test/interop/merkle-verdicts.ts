// Holds the Merkle package to miden-crypto's answer on one case.
import assert from "node:assert/strict";
import { fromBytes, takeFromBytes, toBytes } from "@bytetrail/core";
import { MerklePath, NodeIndex, PartialMerkleTree, Word } from "@bytetrail/merkle";
import { hex, toHex } from "../../packages/core/test/minimal.js";

const word = (digits) => Word.fromHex(digits)._unsafeUnwrap();
const hexOf = (value) => toHex(toBytes(value));

/** miden-crypto lets these through, into a tree that it cannot write back or that has lost a leaf. */
const STRICTER = ["DuplicateLeaf", "LeafBeneathLeaf", "InvalidDepth"];

export function checkMerkleCase(hasher, row) {
  if (row.merge) return assert.equal(hexOf(hasher.merge(...row.merge.map(word))), row.digest);
  if (row.elements) return assert.equal(hexOf(hasher.hashElements(row.elements.map(BigInt))), row.digest);

  // Rust ignores left-over bytes.
  const result = takeFromBytes(PartialMerkleTree.codec(hasher), hex(row.hex));
  if (row.error) return assert.ok(result.isErr(), row.hex);
  if (result.isErr() && !row.paths)
    return assert.ok(STRICTER.includes(result.error.rootCause().kind), result.error.message);
  const tree = result._unsafeUnwrap().value;
  assert.deepEqual([hexOf(tree.root()), tree.maxDepth()], [row.root, row.maxDepth]);
  if (!row.paths) return;

  assert.equal(hexOf(tree), row.hex);
  assert.deepEqual(
    tree.innerNodes().map(({ value }) => hexOf(value).slice(0, 8)),
    row.innerNodes,
  );
  const paths = row.paths.map(([digits, value, pathHex]) => {
    const [position, path] = [BigInt(digits), fromBytes(MerklePath, hex(pathHex))._unsafeUnwrap()];
    assert.equal(hexOf(tree.getPath(NodeIndex.of(path.depth, position).value).value), pathHex);
    assert.ok(path.verify(hasher, position, word(value), tree.root()).isOk());
    return [position, word(value), path];
  });
  assert.equal(hexOf(PartialMerkleTree.withPaths(hasher, paths)._unsafeUnwrap()), row.fromPaths);
  for (const [position, value, old, root] of row.updates) {
    assert.equal(hexOf(tree.updateLeaf(BigInt(position), word(value))._unsafeUnwrap()), old);
    assert.equal(hexOf(tree.root()), root);
  }
}
