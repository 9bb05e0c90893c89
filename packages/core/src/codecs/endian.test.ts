import { expect, test } from "vitest";
import { expectWire } from "../../test/support.js";
import {
  array,
  bigEndian,
  f32,
  f64,
  formats,
  i16,
  i32,
  littleEndian,
  refine,
  string,
  u8,
  u16,
  u32,
  u128,
  usize,
} from "../index.js";

test.each(Object.values(formats))("has its width and byte order in $name", (format) => {
  expectWire(bigEndian(u16), 0x1234, "12 34", { format });
  expectWire(bigEndian(i32), -2, "fffffffe", { format });
  expectWire(bigEndian(u128), 2n ** 64n + 2n, "0000000000000001 0000000000000002", { format });
  expectWire(bigEndian(f64), 1.5, "3ff8000000000000", { format });
  expectWire(littleEndian(u32), 1, "01000000", { format });
  expectWire(littleEndian(bigEndian(f32)), NaN, "0000c07f", { format });
});

test("keeps its byte order in a long list", () => {
  expectWire(array(bigEndian(i16), 41), Array(41).fill(-2), "fffe".repeat(41));
  expectWire(array(bigEndian(f32), 41), Array(41).fill(1), "3f800000".repeat(41));
});

test("takes only a number of a stated width", () => {
  for (const type of [usize, string, refine(u8, Boolean, "zero")])
    expect(() => bigEndian(type)).toThrow(
      "bigEndian takes an integer or float of a stated width, such as u32",
    );
});
