import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../test/support.js";
import { bcs, postcard, set, string, u8, u16, unit } from "../index.js";

test("is in Rust's order in every format, since serde writes it as a sequence", () => {
  expectWire(set(u16), new Set([256, 2]), "05 0200 0001");
  expectWire(set(u16), new Set([256, 2]), "02 0200 0001", { format: bcs });
});

test("a repeat is refused, even a huge count of empty ones", () => {
  expect(errorOf(set(string), "05 0361 0361").message).toBe(
    'failed to deserialize set[1] → duplicate key: string "a"',
  );
  expect(errorOf(set(unit), "ffffffff0f", { format: postcard }).kind).toBe("DuplicateKey");
  expect(refusalOf(set(u8), [1]).kind).toBe("InvalidType");
});
