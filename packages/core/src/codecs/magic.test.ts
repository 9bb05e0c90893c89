import { expect, test } from "vitest";
import { errorOf, expectWire, hex } from "../../test/support.js";
import { magic, struct, tuple, u8, unit } from "../index.js";
import { explain, toJson } from "../inspect/index.js";

const account = magic(hex("ffb0"), struct("counter", { count: u8 }));

test("is constant bytes, and then the value with its own path and JSON", () => {
  expectWire(account, { count: 7 }, "ffb0 07");
  expect(errorOf(account, "ffb0").message).toBe("failed to deserialize counter → count → unexpected EOF");
  expect(toJson(account, { count: 7 })).toBe('{"count":7}');
  expect(explain(account, hex("ffb0 07"))).toMatch(/ff b0 +magic\n +2 +07 +count +7/);
});

test("a mismatch shows both", () => {
  expect(errorOf(tuple(u8, account), "00 ffb1 07")).toMatchObject({
    kind: "InvalidValue",
    offset: 1,
    message: "failed to deserialize tuple[1] → invalid value: bytes ff b1, expected the magic bytes ff b0",
  });
});

test("keeps a copy of its bytes, which must be some", () => {
  const constant = hex("01");
  const codec = magic(constant, unit);
  constant[0] = 2;
  expectWire(codec, null, "01");
  for (const wrong of [[], [256], "ab"]) expect(() => magic(wrong, u8)).toThrow("must be one or more bytes");
});
