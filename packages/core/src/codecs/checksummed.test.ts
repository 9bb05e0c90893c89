import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, MinimalReader, refusalOf } from "../../test/support.js";
import { bigEndian, byteArray, checksummed, cobs, postcard, struct, u8, u16, u32 } from "../index.js";
import { explain } from "../inspect/index.js";

const total = (data) => data.reduce((sum, byte) => sum + byte, 0);
const reading = checksummed(struct("reading", { value: u16 }), bigEndian(u16), total);

test("is the value, and then the sum of its bytes", () => {
  expectWire(reading, { value: 300 }, "ac02 00ae", { format: postcard });
  expect(new MinimalReader(hex("2c01 002d")).read(reading).value).toEqual({ value: 300 });
  expectWire(cobs(checksummed(u8, byteArray(2), (data) => Uint8Array.of(data[0], 0))), 7, "03 0707 01 00");
  expect(explain(reading, hex("2c01 002d"))).toMatch(/00 2d +checksum 0x2d/);
});

test("covers the bytes as they were read", () => {
  expect(decoded(reading, "8100 0081", postcard)).toEqual({ value: 1 });
});

test("a mismatch shows both", () => {
  expect(errorOf(reading, "2c01 002e")).toMatchObject({
    kind: "InvalidValue",
    offset: 2,
    message: "invalid value: checksum 0x2e, expected 0x2d for these bytes",
  });
});

test("a function that gives what the sum's codec cannot hold is named as the cause", () => {
  const signed = checksummed(u8, u32, () => -1);
  expect(errorOf(signed, "01 ffffffff").message).toBe(
    "the checksum cannot be computed → invalid value: -1, expected u32 (0 to 4294967295)",
  );
  expect(refusalOf(signed, 1).kind).toBe("InvalidValue");
});
