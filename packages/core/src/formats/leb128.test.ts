import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex } from "../../test/support.js";
import { bcs, bytes, postcard, u32 } from "../index.js";

test("a u32 does not overflow 32-bit operators", () => {
  const options = { format: postcard };
  expect(errorOf(u32, "80", options)).toMatchObject({ kind: "UnexpectedEof", offset: 0 });
  expectWire(u32, 4294967295, "ff ff ff ff 0f", options);
  expect(errorOf(u32, "80 80 80 80 10", options).message).toBe(
    "invalid value: a varint that overflows, expected at most 32 bits",
  );
});

test("postcard accepts padding, and bcs never does", () => {
  expect(decoded(bytes, "81 00 2a", { format: postcard })).toEqual(hex("2a"));
  expect(errorOf(bytes, "81 00 2a", { format: bcs }).kind).toBe("NonCanonical");
});

test("bcs limits a length to 2^31-1", () => {
  expect(errorOf(bytes, "8080808008", { format: bcs }).message).toBe(
    "invalid length 2147483648, expected at most 2147483647",
  );
});
