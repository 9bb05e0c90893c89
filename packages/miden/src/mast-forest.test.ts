import { orThrow } from "@bytetrail/core";
import { explain, fromJson, toJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, refusalOf } from "../../core/test/support.js";
import { vectors, wordsIn } from "../vectors/index.js";
import { expectSound } from "../vectors/laws.js";
import { mastForest, untrustedMastForest } from "./index.js";

const [, full] = vectors("forest");
const [, hashless] = vectors("hashless forest");
const forest = orThrow(mastForest.fromBytes(full.bytes));

/** An entry as Rust's `Debug` shows it. */
function debug({ tag, value }) {
  const fields = Object.entries(value ?? {}).map(([name, field]) => `${name}: ${field}`);
  return value ? `${tag} { ${fields.join(", ")} }` : tag;
}

test.each(vectors("forest"))("reads what Rust says is in forest %#", ({ bytes, digits, facts }) => {
  const [roots, entries, digests, keys] = facts;
  const value = orThrow(mastForest.fromBytes(bytes));
  expect(value.roots.join()).toBe(roots);
  expect(value.node_entries.map(debug).join("|")).toBe(entries);
  expect([...value.external_digests, ...value.node_hashes]).toEqual(wordsIn(digests));
  expect([...value.advice_map.keys()]).toEqual(wordsIn(keys));
  expectSound(mastForest, value, digits);
});

test("only an untrusted forest may lack its hashes", () => {
  const bare = { ...forest, node_hashes: null };
  expectSound(untrustedMastForest, bare, hashless.digits);
  expectSound(untrustedMastForest, forest, full.digits);
  expect(errorOf(mastForest, hashless.bytes).message).toContain("flags → the forest has no hashes");
  expect(refusalOf(mastForest, bare).message).toContain("flags → the forest has no hashes");
  expect(fromJson(mastForest, toJson(untrustedMastForest, bare)).isErr()).toBe(true);
});

test.each([
  ["4e415354 00 000004 01 01 01 01 01", "magic"],
  ["4d415354 01 000004 01 01 01 01 01", "flags → has a reserved bit set"],
  ["4d415354 02 000003 01 01 01 01 01", "version"],
  ["4d415354 02 000004 80ffffffffffff1f 80ffffffffffff1f 01 01 01", "node_entries"],
  ["4d415354 02 000004 f0ffffffff 01 01 01 01", "node_entries → unexpected EOF"],
  ["4d415354 02 000004 03 01 01 01 0000000000000090 01", "unknown variant"],
  ["4d415354 02 000004 03 01 01 01 0100000000000060 01", "0 as the payload of Dyn"],
  ["4d415354 02 000004 03 01 01 01 0000000001000020 01", "a u32 as the payload of Loop"],
  ["4d415354 02 000004 03 01 01 01 0000000000000080 01", "0 external digests for 1 external nodes"],
  ["4d415354 02 000004 03 01 01 01 0100000000000020 01", "node 0 refers to 1"],
  ["4d415354 02 000004 01 01 03 00000000 01 01", "the root 0 is not among the 0 nodes"],
  [`4d415354 02 000004 01 01 01 01 05 ${`${"00".repeat(32)}01`.repeat(2)}`, "duplicate key"],
])("refuses %s", (digits, reason) => {
  expect(errorOf(untrustedMastForest, digits).message).toContain(reason);
});

const withLast = (entry) => ({ node_entries: [...forest.node_entries.slice(0, -1), entry] });

test.each([
  [{ node_hashes: [] }, "0 node hashes for 9 nodes"],
  [{ node_hashes: undefined }, "node_hashes → invalid type"],
  [{ external_digests: [] }, "0 external digests for 1 external nodes"],
  [{ node_entries: [] }, "1 external digests for 0 nodes"],
  [{ roots: [10] }, "the root 10"],
  [withLast({ tag: "Join", value: { left_child_id: 0, right_child_id: 2 ** 30 } }), "must be below 2^30"],
  [withLast({ tag: "Loop", value: { body_id: "1" } }), "body_id → invalid type"],
  [withLast({ tag: "Block", value: { ops_offset: 999 } }), "bytes of blocks"],
  [withLast({ tag: "Jump", value: null }), "unknown variant"],
])("does not write parts that do not fit: %#", (change, reason) => {
  expect(refusalOf(untrustedMastForest, { ...forest, ...change }).message).toContain(reason);
});

test("the dump names the parts, and the one that is cut off", () => {
  const dump = explain(mastForest, full.bytes);
  for (const name of ["flags", "roots[0]", "node_entries[9]", "node_hashes[8][3]", "advice_map[0].key"])
    expect(dump).toContain(name);
  expect(errorOf(mastForest, full.bytes.subarray(0, 200)).path.slice(0, 2)).toEqual(["node_hashes", 1]);
});
