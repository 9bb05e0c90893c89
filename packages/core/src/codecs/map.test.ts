import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, MinimalReader, refusalOf } from "../../test/support.js";
import {
  bcs,
  bool,
  borsh,
  bytes,
  custom,
  f32,
  f64,
  lazy,
  littleEndian,
  map,
  ok,
  set,
  string,
  struct,
  transform,
  tuple,
  u8,
  u16,
  unit,
  winter,
} from "../index.js";
import { fromJson } from "../inspect/index.js";

test("is written in Rust's order, and in bcs by encoded bytes", () => {
  const numbers = new Map([10, 256, 2].map((key) => [key, null]));
  expectWire(map(u16, unit), numbers, "07 0200 0a00 0001");
  expectWire(map(u16, unit), numbers, "03 0001 0200 0a00", { format: bcs });
  expectWire(
    map(string, unit),
    new Map([
      ["😀", null],
      ["～", null],
    ]),
    "05 07efbd9e 09f09f9880",
  );
});

test("keys out of order are accepted, except by bcs and canonical", () => {
  expect([...decoded(map(u8, u8), "05 0200 0100").keys()]).toEqual([2, 1]);
  const message = "failed to deserialize map[1] → non-canonical encoding: keys are out of order";
  expect(errorOf(map(u8, u8), "05 0200 0100", { canonical: true }).message).toBe(message);
  expect(errorOf(map(u8, u8), "02 0200 0100", { format: bcs }).message).toBe(message);
});

test.each([
  [u8, "05 010a 010b", 1, 3],
  [u8, "07 010a 020b 010c", 2, 5],
  [
    custom("key", { read: (source) => source.readU8(), write() {}, compare: (a, b) => a - b }),
    "07 010a 020b 010c",
    2,
    5,
  ],
  [bytes, "05 03010a 03010b", 1, 4],
  [struct("key", { id: u8 }), "05 010a 010b", 1, 3],
  [transform(u8, { from: (key) => ok(key & 1), into: (key) => key }), "05 010a 030b", 1, 3],
])("%#: a repeated key is refused", (key, literal, index, offset) => {
  expect(errorOf(map(key, u8), literal)).toMatchObject({ kind: "DuplicateKey", path: [index], offset });
});

test("keys of equal content are refused on write", () => {
  const entries = new Map([
    [hex("01"), 1],
    [hex("01"), 2],
  ]);
  for (const format of [winter, bcs])
    expect(refusalOf(map(bytes, u8), entries, { format })).toMatchObject({ kind: "DuplicateKey", path: [1] });
});

test("errors say whether the key or the value is at fault", () => {
  expect(errorOf(map(u8, bool), "03 01 02").path).toEqual([0, "value"]);
  expect(refusalOf(map(u8, bool), new Map([["1", true]])).path).toEqual([0, "key"]);
  expect(refusalOf(map(string, u8), { a: 1 }).message).toBe(
    "failed to serialize map → invalid type: an object, expected a Map",
  );
});

test("prototype keys are only keys", () => {
  expectWire(map(string, u8), new Map([["__proto__", 1]]), "03 13 5f5f70726f746f5f5f 01");
});

test("keys need an order, which a hand-written type gets from compare", () => {
  const parts = { read: (source) => source.readU8(), write: (target, value) => target.writeU8(value) };
  expect(() => map(tuple(f32), u8)).toThrow("floats have no order");
  expect(() => map(custom("key", parts), u8)).toThrow("needs compare(a, b)");
  expectWire(
    map(custom("key", { ...parts, compare: (a, b) => b - a }), unit),
    new Map([
      [1, null],
      [2, null],
    ]),
    "05 02 01",
  );
});

test("bcs orders keys by the bytes that were read, with any reader", () => {
  const lossy = transform(u8, { from: (key) => ok(key & 0x7f), into: (key) => key });
  const reader = new MinimalReader(hex("02 05 81"), { format: bcs });
  expect([...reader.read(map(lossy, unit))._unsafeUnwrap().keys()]).toEqual([5, 1]);
});

const insertion = { order: "insertion" };

test("in insertion order it is written as iterated, except by bcs", () => {
  const entries = new Map([
    [2, 0],
    [1, 0],
  ]);
  expectWire(map(u8, u8, insertion), entries, "05 0200 0100");
  expectWire(map(u8, u8, insertion), entries, "02 0100 0200", { format: bcs });
  expectWire(set(u8, insertion), new Set([2, 1]), "02 02 01", { format: bcs });
  expect(() => map(u8, u8, { order: "hash" })).toThrow('must be "sorted" or "insertion", got string "hash"');
});

test("in insertion order keys need no order, and repeats are still refused", () => {
  const floats = map(tuple(f32), unit, insertion);
  expectWire(
    floats,
    new Map([
      [[2], null],
      [[1], null],
    ]),
    "05 00000040 0000803f",
  );
  expect(errorOf(floats, "07 00000040 0000803f 00000040")).toMatchObject({
    kind: "DuplicateKey",
    path: [2],
    offset: 9,
  });
  expect(
    refusalOf(
      floats,
      new Map([
        [[2], null],
        [[1], null],
        [[2], null],
      ]),
    ),
  ).toMatchObject({ kind: "DuplicateKey", path: [2] });
  expect(errorOf(map(u8, unit, insertion), "07 01 02 01")).toMatchObject({ kind: "DuplicateKey", path: [2] });
  expect(fromJson(floats, "[[[1],null],[[1.0],null]]").error.kind).toBe("DuplicateKey");
});

test("a key that a Map would change is refused", () => {
  expect(errorOf(set(f32, insertion), "03 00000080").message).toBe(
    "failed to deserialize set[0] → invalid value: -0, expected a key that a Map or Set can hold",
  );
});

test("a key whose lack of order is behind lazy is not written, even where keys are sorted by their bytes", () => {
  const byFloat = map(
    lazy(() => littleEndian(f64)),
    u8,
  );
  for (const format of [borsh, bcs])
    expect(() => byFloat.toBytes(new Map([[1.5, 1]]), format)).toThrow("floats have no order");
});
