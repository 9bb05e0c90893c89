import { borsh } from "@bytetrail/core";
import { explain, fromJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, refusalOf } from "../../core/test/support.js";
import { vectors, wordsIn } from "../vectors/index.js";
import { expectSound } from "../vectors/laws.js";
import { sparseMerklePath } from "./index.js";

const ZERO = [0n, 0n, 0n, 0n];

test.each(vectors("path"))("has Rust's bytes for the mask $facts.0", ({ digits, facts: [mask, nodes] }) => {
  expectSound(sparseMerklePath, { empty_nodes_mask: BigInt(mask), nodes: wordsIn(nodes) }, digits);
});

test("a path deeper than 64 is refused", () => {
  expect(errorOf(sparseMerklePath, "41 ffffffffffffffff").message).toContain("depth → a path has at most 64");
  for (const count of [65, 256]) {
    const path = { empty_nodes_mask: 0n, nodes: Array(count).fill(ZERO) };
    expect(refusalOf(sparseMerklePath, path).message).toContain("at most 64 nodes");
  }
});

test("a mask beyond the depth is refused in bytes, in values and in JSON", () => {
  const reason = "SparseMerklePath → the mask has an empty node beyond the path's depth of 1";
  expect(errorOf(sparseMerklePath, "01 0200000000000000").message).toContain(reason);
  expect(refusalOf(sparseMerklePath, { empty_nodes_mask: 2n, nodes: [] }).message).toContain(reason);
  expect(fromJson(sparseMerklePath, '{"empty_nodes_mask":"2","nodes":[]}').error.message).toContain("beyond");
});

test("an element outside the field is refused", () => {
  const node = `01000000ffffffff${"00".repeat(24)}`;
  expect(errorOf(sparseMerklePath, `01 0000000000000000 ${node}`).path).toEqual(["nodes", 0, 0]);
  const nodes = [[2n ** 64n - 2n ** 32n + 1n, 0n, 0n, 0n]];
  expect(refusalOf(sparseMerklePath, { empty_nodes_mask: 0n, nodes }).path).toEqual(["nodes", 0, 0]);
});

test("values of another type, and other formats, are refused", () => {
  expect(refusalOf(sparseMerklePath, { empty_nodes_mask: 1, nodes: [] }).path).toEqual(["empty_nodes_mask"]);
  expect(refusalOf(sparseMerklePath, { empty_nodes_mask: 1n }).path).toEqual(["nodes"]);
  expect(refusalOf(sparseMerklePath, null).kind).toBe("InvalidType");
  expect(errorOf(sparseMerklePath, "00".repeat(9), borsh).message).toContain("does not support");
});

test("the dump names the field that is cut off", () => {
  const dump = explain(sparseMerklePath, vectors("path")[1].bytes.subarray(0, 50));
  expect(dump).toMatch(/depth +4\n.*empty_nodes_mask +5\n/);
  expect(dump).toContain("SparseMerklePath → nodes[1][1] → unexpected EOF");
});
