import { bounded, bytes, f32, i8, prefixed, string, struct, u8, u16, u64, usize, vec } from "@bytetrail/core";
import { explain } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../core/test/support.js";
import { lessOne } from "./index.js";

const list = prefixed(lessOne(u8), vec(u8));

test("a stored 0 is one item, and 255 is 256", () => {
  expectWire(list, [7], "00 07");
  expectWire(list, Array(256).fill(7), `ff ${"07".repeat(256)}`);
  expectWire(prefixed(lessOne(u16), string), "é", "0100 c3a9");
  expectWire(prefixed(lessOne(u64), bytes), hex("07"), "0000000000000000 07");
  expectWire(prefixed(lessOne(usize), bytes), hex("07 08"), "03 07 08");
  expectWire(lessOne(u64), 2n ** 64n, "ff".repeat(8));
});

test("nothing and too much are refused", () => {
  const expected = "expected 1 to 256, as it is stored less one";
  expect(refusalOf(list, []).message).toBe(`failed to serialize vec → invalid length 0, ${expected}`);
  expect(refusalOf(list, Array(257).fill(0)).message).toContain(`invalid length 257, ${expected}`);
  expect(refusalOf(prefixed(lessOne(u8), string), "").kind).toBe("InvalidLength");
  expect(refusalOf(prefixed(lessOne(u8), bytes), hex("")).kind).toBe("InvalidLength");
  expect(errorOf(bounded(2, list), "02 07 07 07").kind).toBe("InvalidLength");
  expect(errorOf(prefixed(lessOne(i8), bytes), "ff").message).toContain("invalid value: -1");
  expect(errorOf(prefixed(lessOne(u64), vec(u8)), "ff".repeat(8)).kind).toBe("UnexpectedEof");
});

test("a value of another type is not coerced", () => {
  for (const count of ["5", 5n, 1.5, NaN, null]) expect(lessOne(u8).tryToBytes(count).isErr()).toBe(true);
  expect(lessOne(u64).tryToBytes(5).isErr()).toBe(true);
});

test("the dump shows the count", () => {
  expect(explain(struct("row", { list }), hex("01 07 08"))).toMatch(/01 +list +length 2\n/);
});

test("it is refused when built on anything but an integer", () => {
  for (const type of [f32, string, undefined])
    expect(() => lessOne(type)).toThrow("lessOne takes an integer");
});
