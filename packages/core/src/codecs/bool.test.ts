import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../test/support.js";
import { bool, tuple, u8 } from "../index.js";

test("is 0 or 1, and nothing else", () => {
  expectWire(bool, true, "01");
  expect(errorOf(tuple(u8, bool), "00 ff")).toMatchObject({
    kind: "InvalidBoolean",
    offset: 1,
    message: "failed to deserialize tuple[1] → invalid value: 255, expected a boolean (0 or 1)",
  });
  expect(refusalOf(bool, 1).message).toBe("invalid type: number 1, expected a boolean");
});
