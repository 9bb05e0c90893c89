import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf } from "../../test/support.js";
import { bincode1, isize, postcard, tuple, u8 } from "../index.js";
import { fromJson, toJson } from "../inspect/index.js";

test("is the format's i64, as a number", () => {
  expectWire(isize, -2, "03", { format: postcard });
  expectWire(isize, -2, "feffffffffffffff", { format: bincode1 });
  expectWire(isize, -(2 ** 53 - 1), "010000000000e0ff");
  expect(toJson(isize, -2)).toBe("-2");
});

test("is never rounded", () => {
  expect(errorOf(tuple(u8, isize), "00 000000000000e0ff")).toMatchObject({
    offset: 1,
    message:
      "failed to deserialize tuple[1] → invalid value: -9007199254740992, expected an isize that a number can hold",
  });
  expect([1.5, 2 ** 53, 1n].map((value) => refusalOf(isize, value).kind)).toEqual([
    "InvalidValue",
    "InvalidValue",
    "InvalidType",
  ]);
  expect(fromJson(isize, "9007199254740992").error.kind).toBe("InvalidValue");
});
