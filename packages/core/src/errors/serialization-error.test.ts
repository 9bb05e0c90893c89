import { expect, test } from "vitest";
import { refusalOf } from "../../test/support.js";
import { custom, SerializationError, struct, u8, vec } from "../index.js";

test("has the path, the chain and the caller's stack", () => {
  const team = struct("team", { ids: vec(u8) });
  function theCaller() {
    return team.tryToBytes({ ids: [1, 256] })._unsafeUnwrapErr();
  }
  const error = theCaller();
  expect(error).toBeInstanceOf(SerializationError);
  expect(error.toJSON()).toEqual({
    name: "SerializationError",
    message: "failed to serialize team → ids[1] → invalid value: 256, expected u8 (0 to 255)",
    kind: "InvalidValue",
    path: ["ids", 1],
  });
  expect(error.stack).toContain("theCaller");
});

test("keeps whatever a writeInto or a getter throws as the root cause", () => {
  const thrown = new RangeError("mine");
  const raise = () => {
    throw thrown;
  };
  const error = refusalOf(struct("s", { x: custom("c", { read: raise, write: raise }) }), { x: 1 });
  expect([error.message, error.kind, error.rootCause()]).toEqual([
    "failed to serialize s → x → mine",
    "Custom",
    thrown,
  ]);
  expect(refusalOf(struct("s", { x: u8 }), Object.defineProperty({}, "x", { get: raise })).rootCause()).toBe(
    thrown,
  );
});
