import { expect, test } from "vitest";
import { errorOf, expectWire, toHex } from "../../test/support.js";
import { lazy, option, sized, tuple, u8, unit } from "../index.js";

test("is 0, or 1 and the value", () => {
  expectWire(option(u8), null, "00");
  expectWire(option(u8), 0, "01 00");
  expect(toHex(option(u8).toBytes(undefined))).toBe("00");
  expect(errorOf(option(u8), "02 07")).toMatchObject({
    kind: "InvalidOptionTag",
    offset: 0,
    message: "invalid value: 2, expected an option tag (0 or 1)",
  });
});

test("Some(None) needs a tuple, which has the same bytes", () => {
  for (const inner of [option(u8), unit, sized(option(u8))])
    expect(() => option(inner)).toThrow("use option(tuple(…))");
  expectWire(option(tuple(option(u8))), [null], "01 00");
});

test("a null that could not be foreseen is an error, not a None", () => {
  expect(errorOf(option(lazy(() => option(u8))), "01 00")).toMatchObject({ kind: "InvalidValue", offset: 1 });
});
