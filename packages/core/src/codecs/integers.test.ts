import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, refusalOf, toHex } from "../../test/support.js";
import {
  formats,
  i8,
  i16,
  i32,
  i64,
  i128,
  i256,
  postcard,
  set,
  u8,
  u16,
  u32,
  u64,
  u128,
  u256,
  usize,
  winter,
} from "../index.js";
import { fromJson, toJson } from "../inspect/index.js";

test.each([
  [u8, 255, "ff"],
  [u16, 258, "0201"],
  [u32, 2 ** 32 - 1, "ffffffff"],
  [u64, 2n ** 64n - 1n, "ffffffffffffffff"],
  [u128, 2n ** 64n, "0000000000000000 0100000000000000"],
  [i8, -128, "80"],
  [i16, -2, "feff"],
  [i32, -(2 ** 31), "00000080"],
  [i64, 2n ** 31n, "0000008000000000"],
  [i128, -1n, "ff".repeat(16)],
  [usize, 127, "ff"],
  [usize, 128, "0202"],
  [usize, 2 ** 53 - 1, "80ffffffffffff1f"],
])("case %#", (codec, value, literal) => expectWire(codec, value, literal));

test("every 32-bit boundary of i128 is exact", () => {
  for (const power of [31n, 32n, 63n, 64n, 95n, 96n, 126n]) {
    for (const value of [2n ** power, 2n ** power - 1n, -(2n ** power), -(2n ** power) - 1n]) {
      expectWire(
        i128,
        value,
        toHex(hex(BigInt.asUintN(128, value).toString(16).padStart(32, "0")).reverse()),
      );
    }
  }
});

test.each([
  [u8, 256, "invalid value: 256, expected u8 (0 to 255)"],
  [u8, -1, "invalid value: -1, expected u8 (0 to 255)"],
  [u8, 1.5, "invalid value: 1.5, expected u8 (0 to 255)"],
  [u8, NaN, "invalid value: NaN, expected u8 (0 to 255)"],
  [u8, "5", 'invalid type: string "5", expected u8 (a number)'],
  [i8, 128, "invalid value: 128, expected i8 (-128 to 127)"],
  [u32, 5n, "invalid type: bigint 5, expected u32 (a number)"],
  [u64, 5, "invalid type: number 5, expected u64 (a bigint)"],
  [u64, 2n ** 64n, "invalid value: 18446744073709551616, expected u64 (0 to 18446744073709551615)"],
])("%#: nothing is coerced", (codec, value, message) => {
  for (const format of [winter, postcard]) expect(refusalOf(codec, value, { format }).message).toBe(message);
});

test("a usize past 2^53-1 is an error in both directions", () => {
  for (const literal of ["8000000000000020", "00 0000000000000001"])
    expect(errorOf(usize, literal).kind).toBe("InvalidValue");
  expect(refusalOf(usize, 2 ** 53).message).toBe(
    "invalid value: 9007199254740992, expected a usize of the winter format (0 to 9007199254740991)",
  );
});

test("a padded vint64 is accepted, except by canonical", () => {
  for (const literal of ["0600", "00 0100000000000000"]) {
    expect(decoded(usize, literal)).toBe(1);
    expect(errorOf(usize, literal, { canonical: true }).message).toBe(
      "non-canonical encoding: 1 has a shorter varint",
    );
  }
});

test.each(Object.values(formats))("256 bits are 32 little-endian bytes in $name", (format) => {
  expectWire(u256, 2n ** 255n + 1n, `01 ${"00".repeat(30)} 80`, { format });
  expectWire(i256, -2n, `fe ${"ff".repeat(31)}`, { format });
  expect([u256.tryToBytes(2n ** 256n, format).isErr(), i256.tryToBytes(2n ** 255n, format).isErr()]).toEqual([
    true,
    true,
  ]);
});

test("256-bit keys are ordered by value, and have all their digits in JSON", () => {
  expectWire(
    set(u256),
    new Set([2n ** 128n, 1n]),
    `05 01${"00".repeat(31)} ${"00".repeat(16)}01${"00".repeat(15)}`,
  );
  expect(fromJson(u256, toJson(u256, 2n ** 256n - 1n)).value).toBe(2n ** 256n - 1n);
});
