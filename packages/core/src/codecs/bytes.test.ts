import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../test/support.js";
import { byteArray, bytes, struct, u8 } from "../index.js";

test("bytes has a length, and byteArray has none", () => {
  expectWire(bytes, hex("0102"), "05 0102");
  for (const length of [0, 32, 33])
    expectWire(byteArray(length), hex("ab".repeat(length)), "ab".repeat(length));
  expect(errorOf(struct("s", { a: u8, b: bytes }), "01").message).toBe(
    "failed to deserialize s → b → unexpected EOF",
  );
});

test("only a Uint8Array of the right length is written", () => {
  expect(refusalOf(bytes, [1]).message).toBe("invalid type: an array, expected a Uint8Array");
  expect(refusalOf(byteArray(2), new Uint16Array(2)).kind).toBe("InvalidType");
  expect(refusalOf(byteArray(2), hex("01")).message).toBe("invalid length 1, expected 2 bytes");
  expect(() => byteArray(-1)).toThrow(
    "the length of byteArray must be a non-negative integer, got number -1",
  );
});
