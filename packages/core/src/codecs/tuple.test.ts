import { expect, test } from "vitest";
import { expectWire, refusalOf } from "../../test/support.js";
import { string, tuple, u8, unit } from "../index.js";

test("has each element in order, and no more", () => {
  expectWire(tuple(u8, string, unit), [1, "a", null], "01 0361");
  expect(refusalOf(tuple(u8), [1, 2]).message).toBe(
    "failed to serialize tuple → invalid length 2, expected 1 element",
  );
  expect(refusalOf(tuple(unit), [0]).message).toBe(
    "failed to serialize tuple[0] → invalid type: number 0, expected null",
  );
});
