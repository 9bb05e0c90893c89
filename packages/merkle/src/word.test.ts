import { fromBytes, postcard, set, toBytes } from "@bytetrail/core";
import { expect, test } from "vitest";
import { P } from "./field.js";
import { MerklePath, NodeIndex, Word } from "./index.js";

const hexOf = (value) => Buffer.from(toBytes(value, { format: postcard })).toString("hex");
const DIGITS = ["0100000000000000", "0200000000000000", "0300000000000000", "00000000ffffffff"].join("");

test("a word is four little-endian elements, in any format", () => {
  const word = Word.fromElements([1n, 2n, 3n, P - 1n])._unsafeUnwrap();
  expect([word.toHex(), hexOf(word), word.toElements()]).toEqual([
    `0x${DIGITS}`,
    DIGITS,
    [1n, 2n, 3n, P - 1n],
  ]);
  expect(Word.fromHex(DIGITS.toUpperCase())._unsafeUnwrap().equals(word)).toBe(true);
  expect(fromBytes(Word, toBytes(word))._unsafeUnwrap()).toEqual(word);
});

test("words are keys, in the order of miden-crypto 0.28", () => {
  const ascending = [
    [0n, 0n, 0n, 0n],
    [255n, 0n, 0n, 0n],
    [256n, 0n, 0n, 0n],
    [P - 1n, 0n, 0n, 0n],
    [0n, 1n, 0n, 0n],
    [P - 1n, P - 1n, P - 1n, 0n],
    [0n, 0n, 0n, 1n],
    [1n, 0n, 0n, 1n],
  ].map((elements) => Word.fromElements(elements).value);
  const bytes = set(Word).toBytes(new Set(ascending.toReversed()), { format: postcard });
  expect(Buffer.from(bytes).toString("hex")).toBe(`08${ascending.map(hexOf).join("")}`);
  expect(set(Word).fromBytes(new Uint8Array(65).fill(2, 0, 1), { format: postcard }).error.kind).toBe(
    "DuplicateKey",
  );
});

test("a word cannot hold anything else", () => {
  expect(Word.fromHex(`${"00".repeat(24)}01000000ffffffff`).error.message).toBe(
    `element 3 is ${P}, expected a bigint from 0 to ${P - 1n}`,
  );
  for (const text of ["0x12", `${DIGITS}\n`, "g".repeat(64)])
    expect(Word.fromHex(text).error.kind).toBe("InvalidWord");
  expect(Word.fromElements([0n, 0n, 0n, P]).error.kind).toBe("InvalidElement");
});

test("an index is a depth and a fixed u64, and a path is a u8 count and its words", () => {
  expect(hexOf(NodeIndex.of(64, 2n ** 64n - 1n).value)).toBe("40ffffffffffffffff");
  expect(hexOf(MerklePath.of([Word.ZERO]).value)).toBe(`01${"00".repeat(32)}`);
  expect(fromBytes(MerklePath, new Uint8Array(40).fill(2, 0, 1)).error.message).toBe(
    "failed to deserialize merkle path[1] → unexpected EOF",
  );
  expect(MerklePath.of(new Array(256).fill(Word.ZERO)).error.kind).toBe("InvalidDepth");
});

test.each([
  [65, 0n, "invalid node (65, 0), expected a depth from 0 to 64"],
  [2, 4n, "invalid node (2, 4), expected a position from 0 to 3"],
  [2, -1n, "invalid node (2, -1), expected a position from 0 to 3"],
  [2, 1, "invalid node (2, of type number), expected a position that is a bigint"],
])("there is no index (%s, %s)", (depth, position, message) => {
  expect(NodeIndex.of(depth, position).error.message).toBe(message);
});
