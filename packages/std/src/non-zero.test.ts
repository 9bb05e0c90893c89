import { borsh, byteArray, i64, postcard, set, struct, u16 } from "@bytetrail/core";
import { fromJson } from "@bytetrail/core/inspect";
import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../core/test/support.js";
import { nonZero } from "./index.js";

const options = { format: postcard };
const page = struct("page", { size: nonZero(u16) });

test("it has the bytes and the order of its integer", () => {
  expectWire(nonZero(u16), 300, "ac02", options);
  expectWire(nonZero(u16), 300, "2c01", { format: borsh });
  expectWire(set(nonZero(i64)), new Set([1n, -2n]), "02 03 02", options);
});

test("zero is refused in bytes, in values and in JSON", () => {
  const reason = "page → size → must not be zero";
  expect(errorOf(page, "00", options).message).toBe(`failed to deserialize ${reason}`);
  expect(errorOf(page, "8000", options).message).toBe(`failed to deserialize ${reason}`);
  expect(fromJson(page, '{"size":0}').error.message).toBe(`failed to deserialize ${reason}`);
  for (const size of [0, -0])
    expect(refusalOf(page, { size }, options).message).toBe(`failed to serialize ${reason}`);
  expect(refusalOf(nonZero(i64), 0n, options).kind).toBe("ValidationFailed");
});

test("Winterfell has no such type", () => {
  expect(errorOf(page, "0100").message).toBe(
    "failed to deserialize page → size → the winter format does not support NonZero",
  );
});

test("a codec that has no zero is refused when it is built", () => {
  for (const type of [byteArray(32), undefined]) {
    expect(() => nonZero(type)).toThrow(
      "nonZero takes an integer codec, such as u32; for another type, use refine",
    );
  }
});
