import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, refusalOf, toHex } from "../../test/support.js";
import { bcs, borsh, f32, f64 } from "../index.js";

test("the bits of IEEE 754", () => {
  expectWire(f32, -0, "00000080");
  expectWire(f32, NaN, "0000c07f");
  expectWire(f64, -Infinity, "000000000000f0ff");
  expectWire(f64, 0.1, "9a9999999999b93f");
});

test("f32 rounds, but not to infinity", () => {
  expect(toHex(f32.toBytes(0.1))).toBe("cdcccc3d");
  expect(refusalOf(f32, 1e39).message).toBe("invalid value: 1e+39, expected f32");
});

test("a NaN's payload is lost, so canonical refuses it", () => {
  expect(toHex(f32.toBytes(decoded(f32, "0100c0ff")))).toBe("0000c07f");
  expect(errorOf(f32, "0100c0ff", { canonical: true }).kind).toBe("NonCanonical");
});

test("a format that lacks them says so", () => {
  expect(errorOf(f64, "00", { format: bcs }).message).toBe("the bcs format does not support f64");
  expect(refusalOf(f32, 1, { format: bcs }).message).toBe("the bcs format does not support f32");
  expect(errorOf(f32, "0000c07f", { format: borsh }).message).toBe("the borsh format does not support NaN");
  expect(refusalOf(f64, NaN, { format: borsh }).message).toBe("the borsh format does not support NaN");
});
