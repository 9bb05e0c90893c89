import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../test/support.js";
import { refine, string, struct, u8, u16 } from "../index.js";

const port = struct("port", { number: refine(u16, (value) => value > 0, "must not be zero") });

test("checks both directions, after the type", () => {
  expectWire(port, { number: 80 }, "5000");
  expect(errorOf(port, "0000")).toMatchObject({
    kind: "ValidationFailed",
    offset: 0,
    message: "failed to deserialize port → number → must not be zero",
  });
  expect(refusalOf(port, { number: 0 }).message).toBe("failed to serialize port → number → must not be zero");
  expect(refusalOf(port, {}).kind).toBe("InvalidType");
});

test("a predicate that throws, or is async, is an error", () => {
  expect(errorOf(refine(string, JSON.parse, "unused"), "03 7b").rootCause()).toBeInstanceOf(SyntaxError);
  expect(
    errorOf(
      refine(u8, async () => false, "unused"),
      "00",
    ).message,
  ).toBe("the predicate of refine must not be async");
});
