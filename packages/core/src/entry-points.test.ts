import { expect, test } from "vitest";
import { errorOf, expectWire, hex, toHex } from "../test/support.js";
import {
  bincode2,
  bytes,
  custom,
  postcard,
  readAll,
  serializedSize,
  takeFromBytes,
  toBytes,
  tryToBytes,
  tuple,
  u8,
  u16,
  u32,
} from "./index.js";

const point = { writeInto: (target) => target.write(u16, 300) };

test("toBytes, tryToBytes and serializedSize follow the format", () => {
  expect(toHex(toBytes(point, { format: postcard }))).toBe("ac02");
  expect(serializedSize(point, { format: bincode2 })).toBe(3);
  expect(tryToBytes({}).error.message).toBe("invalid type: an object, expected a value with writeInto");
});

test.each([0, 1e6, -1, NaN])("a sizeHint of %d changes nothing", (hint) => {
  expect(toHex(toBytes({ ...point, sizeHint: () => hint }))).toBe("2c01");
});

test("left-over bytes are an error for fromBytes, and counted by takeFromBytes", () => {
  expect(errorOf(u8, "01 02 03")).toMatchObject({
    kind: "UnconsumedBytes",
    offset: 1,
    message: "2 bytes left over after the value",
  });
  expect(takeFromBytes(u8, hex("01 02 03")).value).toEqual({ value: 1, bytesRead: 1 });
});

test.each([3, 300])("results of %i bytes alias no other memory", (length) => {
  const original = new Uint8Array(length).fill(7);
  const first = bytes.toBytes(original);
  const input = Buffer.from(first);
  const value = bytes.fromBytes(input).value;
  input.fill(0);
  bytes.toBytes(new Uint8Array(length));
  expect(value).toEqual(original);
  expect(first.subarray(-length)).toEqual(original);
  expect([first.buffer.byteLength, value.buffer.byteLength]).toEqual([first.length, length]);
});

test("a call inside a call moves no outer cursor, even if it fails", () => {
  const nested = custom("nested", {
    read: (source) =>
      source.read(bytes).andThen((inner) => u32.fromBytes(inner).orElse(() => u16.fromBytes(inner))),
    write: (target, value) => target.write(bytes, u8.tryToBytes(value).unwrapOr(u16.toBytes(value))),
  });
  expectWire(tuple(u8, nested, u8), [1, 300, 2], "01 05 2c01 02");
});

test("a writer that was kept cannot reach later output", () => {
  const kept = [];
  toBytes({ writeInto: (target) => kept.push(target) });
  const later = toBytes({
    writeInto(target) {
      target.writeU8(1);
      kept[0].writeU8(2);
    },
  });
  expect(toHex(later)).toBe("01");
});

test("a format stands for the options, and a format's name is refused", () => {
  expect(toHex(tuple(u16).toBytes([300], postcard))).toBe("ac02");
  expect(u16.fromBytes(hex("ac02"), postcard).value).toBe(300);
  expect(u16.fromBytes(hex("8000"), { ...postcard, canonical: true }).error.kind).toBe("NonCanonical");
  expect([...readAll(u16, hex("01 02"), postcard)].map((record) => record.value)).toEqual([1, 2]);
  expect(() => u16.toBytes(1, "postcard")).toThrow(
    'format must be an exported format such as borsh, got string "postcard"',
  );
});
