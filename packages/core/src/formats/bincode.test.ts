import { expect, test } from "vitest";
import { expectWire } from "../../test/support.js";
import {
  bincode,
  bincode1,
  bincode2,
  f32,
  formats,
  i32,
  result,
  tuple,
  u16,
  u32,
  u64,
  u128,
  unit,
  usize,
  vec,
} from "../index.js";

const big = (integers) => ({ format: bincode({ integers, endian: "big" }) });

test("little-endian, it is bincode1 or bincode2", () => {
  expect([bincode({ integers: "fixed" }), bincode({ integers: "varint", endian: "little" })]).toEqual([
    bincode1,
    bincode2,
  ]);
  expect(Object.entries(formats).filter(([name, format]) => name !== format.name)).toEqual([]);
  expect(() => bincode({ integers: "big" })).toThrow('bincode takes { integers: "fixed" | "varint"');
});

test("big and fixed reverses numbers, lengths and tags", () => {
  expectWire(tuple(u32, u16), [1, 300], "00000001 012c", big("fixed"));
  expectWire(
    result(unit, vec(f32)),
    { tag: "Err", value: [1] },
    "00000001 0000000000000001 3f800000",
    big("fixed"),
  );
  expectWire(usize, 2 ** 40, "0000010000000000", big("fixed"));
});

test("big with varints reverses what follows the marker", () => {
  expectWire(tuple(u16, i32, f32), [300, -70000, 1], "fb012c fc000222df 3f800000", big("varint"));
  expectWire(
    tuple(u64, u128),
    [2n ** 60n, 2n ** 64n],
    "fd1000000000000000 fe00000000000000010000000000000000",
    big("varint"),
  );
});
