import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, refusalOf, toHex } from "../../test/support.js";
import { struct, u8, u16 } from "../index.js";

test("has its fields in order, and names a missing one", () => {
  const point = struct("point", { y: u8, x: u16 });
  expectWire(point, { x: 2, y: 1 }, "01 0200");
  expect(refusalOf(point, { y: 1 }).message).toBe(
    "failed to serialize point → x → invalid type: undefined, expected u16 (a number)",
  );
  expect(refusalOf(point, null).message).toBe(
    "failed to serialize point → invalid type: null, expected an object",
  );
});

test.each([
  "constructor",
  "toString",
  '"]);throw 1;//',
  "back\\slash",
  "line\n\u2028",
  "`$&`",
  "",
  "01",
  "value",
])("the name %j stays text", (name) => {
  const codec = struct(`${name}*/`, { [name]: u8 });
  expect(Object.entries(decoded(codec, "07"))).toEqual([[name, 7]]);
  expect(toHex(codec.toBytes({ [name]: 7 }))).toBe("07");
  expect(errorOf(codec, "").path).toEqual([name]);
});

test("a schema that cannot work is refused when built, with the remedy", () => {
  expect(() => struct("s", { b: u8, 0: u8 })).toThrow(
    'JavaScript would reorder "0" in struct "s": rename it to "_0"',
  );
  expect(() => struct("s", { __proto__: u8 })).toThrow("would set the value's prototype");
  expect(() => struct("s", Object.fromEntries([["__proto__", u8]]))).toThrow(
    "would set the value's prototype",
  );
  expect(() => struct("s", { a: undefined })).toThrow("if it is defined later, use lazy");
  expect(() => struct({ a: u8 })).toThrow("struct takes a name for error messages first");
});

test("more fields than are inlined", () => {
  const names = Array.from({ length: 300 }, (_, index) => `f${index}`);
  const each = (value) => Object.fromEntries(names.map((name) => [name, value]));
  expectWire(struct("wide", each(u8)), each(7), "07".repeat(300));
});
