import { expect, test } from "vitest";
import { hex } from "../../../test/support.js";
import { byteArray } from "../../index.js";
import { explain } from "../index.js";

const hintOf = (literal) => /hint: the left-over.*\n.*/.exec(explain(byteArray(8), hex(literal)))?.[0];

test("left-over bytes that are zeros, or a large share, get a hint", () => {
  const remedy =
    "; if they are slack, as in a Solana\naccount, use padded(type); if more data follows the value, use takeFromBytes";
  expect(hintOf(`${"01".repeat(8)}00`)).toBe(`hint: the left-over bytes are all zeros${remedy}`);
  expect(hintOf("01".repeat(16))).toBe(`hint: the left-over bytes are 50% of the input${remedy}`);
  expect(hintOf("01".repeat(9))).toBeUndefined();
});
