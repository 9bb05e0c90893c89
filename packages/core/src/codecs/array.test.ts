import { expect, test } from "vitest";
import { expectWire, refusalOf } from "../../test/support.js";
import { array, borsh, u8, u16, unit } from "../index.js";

test("has exactly its length, and no prefix", () => {
  expectWire(array(u16, 2), [1, 2], "0100 0200");
  expectWire(array(unit, 2), [null, null], "", { format: borsh });
  expect(refusalOf(array(u8, 2), [1]).message).toBe(
    "failed to serialize array → invalid length 1, expected 2 elements",
  );
  expect(() => array(u8, 1.5)).toThrow(RangeError);
});
