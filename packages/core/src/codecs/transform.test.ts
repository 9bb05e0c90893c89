import { expect, test } from "vitest";
import { errorOf, expectWire } from "../../test/support.js";
import { DeserializationError, err, ok, struct, transform, u8, u32 } from "../index.js";

test("has the inner bytes and values of its own", () => {
  expectWire(
    transform(u32, { from: (seconds) => ok(new Date(1000 * seconds)), into: (date) => date / 1000 }),
    new Date(5000),
    "05000000",
  );
});

test.each([
  [new Error("too big"), "ValidationFailed"],
  ["too big", "ValidationFailed"],
  [DeserializationError.custom("too big"), "Custom"],
])("the error %o of from stays in the chain", (cause, kind) => {
  const error = errorOf(
    struct("s", { pad: u8, x: transform(u8, { from: () => err(cause), into: Number }) }),
    "00 09",
  );
  expect([error.message, error.kind, error.offset]).toEqual([
    "failed to deserialize s → x → too big",
    kind,
    1,
  ]);
  expect(error.rootCause()).toBe(cause);
});

test("a from that returns no Result is told so", () => {
  expect(errorOf(transform(u8, { from: String, into: Number }), "01").message).toBe(
    'from returned string "1", expected ok(…) or err(…)',
  );
});
