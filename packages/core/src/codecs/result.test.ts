import { expect, test } from "vitest";
import { errorOf, expectWire, hex } from "../../test/support.js";
import { bincode1, borsh, postcard, result, set, string, u8 } from "../index.js";
import { explain } from "../inspect/index.js";

const outcome = result(u8, string);

test("Borsh writes Ok as 1, and the others as 0", () => {
  expectWire(outcome, { tag: "Ok", value: 7 }, "01 07", { format: borsh });
  expectWire(outcome, { tag: "Err", value: "" }, "00 00000000", { format: borsh });
  expectWire(outcome, { tag: "Ok", value: 7 }, "00 07", { format: postcard });
  expectWire(outcome, { tag: "Err", value: "" }, "01000000 0000000000000000", { format: bincode1 });
  expect(errorOf(outcome, "02", borsh).message).toBe(
    "failed to deserialize result → unknown variant 2, expected 1 (`Ok`) or 0 (`Err`)",
  );
  expect(explain(outcome, hex("01 07"), borsh)).toMatch(/tag Ok\n.* Ok +7/);
});

test("Ok orders first in Borsh too", () => {
  const both = new Set([
    { tag: "Err", value: 1 },
    { tag: "Ok", value: 2 },
  ]);
  expectWire(set(result(u8, u8)), both, "02000000 0102 0001", { format: borsh });
});
