import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf } from "../../test/support.js";
import { bincode1, map, struct, u8, u16, unitEnum } from "../index.js";
import { explain, fromJson, toJson } from "../inspect/index.js";

const colour = unitEnum("colour", ["Red", "Green", "Blue"]);

test("is a tag, and its value the variant's name", () => {
  expectWire(colour, "Green", "01000000", { format: bincode1 });
  expectWire(unitEnum("code", ["Ok", "Gone"], { tag: u16, tags: { Gone: 410 } }), "Gone", "9a01");
  expect(errorOf(colour, "03").message).toBe(
    "failed to deserialize colour → unknown variant `3`, expected one of `Red`, `Green`, `Blue`",
  );
  expect(["red", 1].map((value) => refusalOf(colour, value).kind)).toEqual(["UnknownVariant", "InvalidType"]);
});

test("orders by discriminant, and is text in JSON and the dump", () => {
  const counts = map(colour, u8);
  const value = new Map([
    ["Blue", 1],
    ["Red", 2],
  ]);
  expectWire(counts, value, "05 0002 0201");
  expect(toJson(counts, value)).toBe('{"Blue":1,"Red":2}');
  expect(fromJson(counts, '{"Pink":1}').error.kind).toBe("UnknownVariant");
  expect(explain(struct("s", { colour }), hex("02"))).toMatch(/02 +colour +"Blue"/);
});

test("a repeated name is refused when built", () => {
  expect(() => unitEnum("e", ["A", "A"])).toThrow('unitEnum "e" has "A" twice');
});
