import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { hex, MinimalReader, toHex } from "../../test/support.js";
import {
  BudgetedReader,
  bool,
  borsh,
  bytes,
  fromBytes,
  postcard,
  SliceReader,
  SliceWriter,
  string,
  struct,
  u8,
  u16,
  u32,
  unit,
} from "../index.js";

describe.each([
  ["SliceReader", (text, options?) => new SliceReader(hex(text), options)],
  ["a reader of the required members alone", (text, options?) => new MinimalReader(hex(text), options)],
  ["BudgetedReader", (text, options?) => new BudgetedReader(new SliceReader(hex(text), options), 1000)],
])("%s", (_, open) => {
  test.each([
    ["readU8", "ff", 255],
    ["readI8", "ff", -1],
    ["readU16", "0180", 0x8001],
    ["readI16", "0080", -32768],
    ["readU32", "01000080", 0x80000001],
    ["readI32", "feffffff", -2],
    ["readU64", "0000000000000080", 2n ** 63n],
    ["readI64", "0000008000000000", 2n ** 31n],
    ["readU128", "ff".repeat(16), 2n ** 128n - 1n],
    ["readI128", `${"00".repeat(15)}80`, -(2n ** 127n)],
    ["readF32", "0000c03f", 1.5],
    ["readF64", "000000000000f8bf", -1.5],
    ["readBool", "01", true],
  ])("%s is fixed-width in any format", (method, text, value) => {
    const reader = open(text, { format: postcard });
    expect(reader[method]()._unsafeUnwrap()).toBe(value);
    expect([reader.position, reader.hasMoreBytes()]).toEqual([text.length / 2, false]);
    expect(reader[method]()._unsafeUnwrapErr()).toMatchObject({
      kind: "UnexpectedEof",
      offset: text.length / 2,
      needed: text.length / 2,
    });
  });

  test("usize, length and tag follow the format", () => {
    const reader = open("0100000000000000 02000000 03", { format: borsh });
    expect([reader.readUsize().value, reader.readLength().value, reader.readTag().value]).toEqual([1, 2, 3]);
  });

  test("decodes a derived type, and peeks without consuming", () => {
    const reader = open("7b000000 05 6869 ff");
    expect(reader.read(struct("s", { id: u32, name: string })).value).toEqual({ id: 123, name: "hi" });
    expect([reader.peekU8().value, reader.position]).toEqual([255, 7]);
  });

  test("readMany refuses a huge count at once, and finds the element of a cut", () => {
    expect(open("0102").readMany(u16, 2 ** 50).error).toMatchObject({
      kind: "UnexpectedEof",
      path: [],
      offset: 0,
    });
    expect(open("010203").readMany(u16, 2).error.message).toBe("failed to deserialize [1] → unexpected EOF");
    expect(open("0102").readMany({ readFrom: (source) => source.readU8() }, 2 ** 50).error.path).toEqual([2]);
  });

  test("readManyIter is lazy, and ends after an error", () => {
    const reader = open("01 07 00");
    const flags = reader.readManyIter(bool, 3);
    expect([flags.next().value.value, reader.position]).toEqual([true, 1]);
    expect([...flags].map((result) => result.error.path)).toEqual([[1]]);
    expect([...open("").readManyIter(unit, 2 ** 40)].at(-1).error.kind).toBe("InvalidLength");
  });

  test.each([-1, 1.5, NaN, 2n])("a count of %s is an error", (count) => {
    const reader = open("0102");
    for (const result of [reader.readBytes(count), reader.readString(count), reader.readMany(u8, count)]) {
      expect(result.error.kind).toBe("InvalidLength");
    }
  });
});

test("a reader of your own does not silently ignore a budget", () => {
  expect(() => new MinimalReader(hex(""), { budget: 1 })).toThrow("wrap it in a BudgetedReader");
});

test("a view's bounds are kept", () => {
  const whole = hex("aa aa 01 00 bb bb");
  for (const view of [
    whole.subarray(2, 4),
    new DataView(whole.buffer, 2, 2),
    new Uint16Array(whole.buffer, 2, 1),
  ]) {
    expect(u16.fromBytes(view).value).toBe(1);
    expect(u32.fromBytes(view).error.kind).toBe("UnexpectedEof");
  }
});

test("memory from another realm, or shared, works both ways", () => {
  const foreign = runInNewContext("Uint8Array.of(3, 7)");
  expect(bytes.fromBytes(foreign).value).toEqual(hex("07"));
  expect(bytes.fromBytes(foreign.buffer).value).toEqual(hex("07"));
  expect(toHex(bytes.toBytes(foreign))).toBe("050307");
  const shared = new SharedArrayBuffer(101);
  new SliceWriter(shared).write(string, "é".repeat(50));
  expect(string.fromBytes(shared).value).toBe("é".repeat(50));
});

test("arguments that cannot work are refused by name", () => {
  expect(() => u8.fromBytes("07")).toThrow(
    'expected a Uint8Array, an ArrayBuffer or a view of one, got string "07"',
  );
  expect(() => fromBytes(undefined, hex("07"))).toThrow(
    "expected a codec or a type with readFrom, got undefined",
  );
  expect(() => u8.fromBytes(hex("07"), { format: "borsh" })).toThrow(
    'format must be an exported format such as borsh, got string "borsh"',
  );
  expect(() => u8.fromBytes(hex("07"), { budget: NaN })).toThrow(
    "budget must be a non-negative integer or Infinity, got number NaN",
  );
  expect(() => u8.fromBytes(hex("07"), { maxDepth: -1 })).toThrow("maxDepth must be");
});
