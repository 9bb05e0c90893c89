import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../test/support.js";
import {
  bigEndian,
  borsh,
  byteArray,
  bytes,
  compactU16,
  f32,
  i8,
  inFormat,
  map,
  ok,
  postcard,
  prefixed,
  refine,
  set,
  sized,
  string,
  transform,
  u8,
  u16,
  u32,
  u64,
  u128,
  vec,
} from "../index.js";
import { explain } from "../inspect/index.js";

test("changes the prefix of each kind, and not of those inside", () => {
  expectWire(prefixed(compactU16, vec(string)), ["a"], "01 01000000 61", { format: borsh });
  expectWire(prefixed(u8, string), "é", "02 c3a9");
  expectWire(prefixed(u64, bytes), hex("07"), "0100000000000000 07");
  expectWire(prefixed(u16, map(u8, u8)), new Map([[1, 2]]), "0100 01 02");
  expectWire(prefixed(u8, set(u8)), new Set([1]), "01 01");
  expectWire(prefixed(bigEndian(u32), sized(u16)), 1, "00000002 0100");
  expectWire(prefixed(u8, inFormat(postcard, vec(u16))), [300], "01 ac02");
});

test("refuses a length that its prefix cannot hold, and a negative one", () => {
  expect(refusalOf(prefixed(u8, string), "é".repeat(128)).message).toBe(
    "invalid length 256, expected at most 255, as its prefix is u8",
  );
  expect(errorOf(prefixed(i8, vec(u8)), "ff").message).toBe(
    "failed to deserialize vec → invalid length -1, expected at least 0",
  );
  expect(errorOf(prefixed(u128, bytes), "ff".repeat(16)).kind).toBe("UnexpectedEof");
});

test("a length may be checked or converted, as long as it stays an integer", () => {
  const inBits = transform(u8, { from: (bits) => ok(bits / 8), into: (length) => 8 * length });
  expectWire(prefixed(inBits, vec(u8)), [7, 9], "10 07 09");
  expect(errorOf(prefixed(inBits, vec(u8)), "0c 07 09").message).toBe(
    "failed to deserialize vec → a length must be an integer",
  );
  const even = refine(u64, (length) => length % 2n === 0n, "must be even");
  expectWire(prefixed(even, string), "é", "0200000000000000 c3a9");
  expect(refusalOf(prefixed(even, string), "a").message).toBe("must be even");
  expect(() => prefixed(refine(f32, Boolean, "zero"), string)).toThrow("must be an integer codec");
});

test("the dump shows the prefix as a length", () => {
  expect(explain(prefixed(u16, vec(u8)), hex("0100 07"))).toMatch(/01 00 +length 1\n +2 +07 +\[0\] +7/);
});

test("is refused when built on anything else", () => {
  expect(() => prefixed(f32, string)).toThrow("the first argument of prefixed must be an integer codec");
  expect(() => prefixed(u8, byteArray(2))).toThrow("prefixed takes a codec that starts with a length");
});
