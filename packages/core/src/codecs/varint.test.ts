import { expect, test } from "vitest";
import { decoded, errorOf, expectWire } from "../../test/support.js";
import { bincode2, compactU16, f32, i8, i64, u8, u32, u256, varint, winter } from "../index.js";

test.each([winter, bincode2])("is LEB128 with zigzag in $name", (format) => {
  expectWire(varint(u32), 300, "ac 02", { format });
  expectWire(varint(i8), -128, "ff 01", { format });
  expectWire(varint(i64), -(2n ** 63n), "ffffffffffffffffff01", { format });
  expectWire(varint(u256), 2n ** 252n, `${"80".repeat(36)}01`, { format });
});

test("refuses more bits than its type has, and padding under canonical", () => {
  expect(errorOf(varint(u8), "80 02").message).toBe(
    "invalid value: a varint that overflows, expected at most 8 bits",
  );
  expect([decoded(varint(u32), "80 00"), errorOf(varint(u32), "80 00", { canonical: true }).kind]).toEqual([
    0,
    "NonCanonical",
  ]);
  expect(() => varint(f32)).toThrow("varint takes an integer");
});

test("compactU16 has only its shortest form", () => {
  expectWire(compactU16, 130, "82 01");
  expectWire(compactU16, 65535, "ff ff 03");
  expect(["80 00", "80 80 04", "80 80 80"].map((literal) => errorOf(compactU16, literal).kind)).toEqual([
    "NonCanonical",
    "InvalidValue",
    "InvalidValue",
  ]);
});
