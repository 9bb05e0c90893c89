import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, refusalOf, toHex } from "../../test/support.js";
import {
  bcs,
  bincode2,
  bool,
  checksummed,
  custom,
  DeserializationError,
  err,
  f32,
  ok,
  option,
  padded,
  perFormat,
  postcard,
  refine,
  rest,
  struct,
  trailing,
  transform,
  tuple,
  u8,
  u16,
  u32,
  u64,
  unit,
  vec,
} from "../index.js";
import { explain } from "../inspect/index.js";

const lenient = { lenient: true };
const profile = struct("profile", {
  id: u8,
  tags: trailing(vec(u8), [7]),
  level: trailing(option(u16), undefined),
});

test("is its fallback only where the input ends exactly there, and is always written", () => {
  expect(decoded(profile, "01")).toEqual({ id: 1, tags: [7], level: null });
  expect(decoded(profile, "01 01 01 0200")).toEqual({ id: 1, tags: [], level: 2 });
  expect(errorOf(profile, "01 01 01 02")).toMatchObject({ kind: "UnexpectedEof", path: ["level"] });
  expect(toHex(profile.toBytes(decoded(profile, "01")))).toBe("01030700");
  expect(errorOf(profile, "01", { canonical: true })).toMatchObject({ kind: "NonCanonical", path: ["tags"] });
});

test("no two values share a fallback", () => {
  decoded(profile, "01").tags.push(8);
  expect(decoded(profile, "01").tags).toEqual([7]);
});

test("when lenient, bad data gives the fallback and ends the input", () => {
  const old = tuple(
    trailing(option(u8), null, lenient),
    trailing(option(struct("s", { a: u8 })), null, lenient),
    trailing(u8, 9, lenient),
  );
  expect(decoded(old, "01 ff 95 0102")).toEqual([255, null, 9]);
  expect(decoded(old, "00 01")).toEqual([null, null, 9]);
  expect(errorOf(old, "01 ff 95", { canonical: true }).kind).toBe("InvalidOptionTag");
});

test("a limit is not forgiven", () => {
  expect(errorOf(trailing(u32, 0, lenient), "01020304", { budget: 2 }).kind).toBe("BudgetExceeded");
  expect(errorOf(trailing(f32, 0, lenient), "01020304", bcs).kind).toBe("InvalidType");
});

const byHand = (read) =>
  custom("by hand", {
    read: (source) => source.readU8().andThen((byte) => (byte ? read() : ok(0))),
    write: (target, byte) => target.writeU8(byte),
  });
const broken = () => null.field;

test.each([
  refine(u8, (byte) => byte === 0 || broken(), "unused"),
  transform(u8, { from: (byte) => (byte ? broken() : ok(0)), into: Number }),
  transform(u8, { from: (byte) => byte || ok(0), into: Number }),
  checksummed(u8, unit, ([byte]) => (byte ? broken() : null)),
  byHand(broken),
  byHand(() => {
    throw "text";
  }),
  byHand(() =>
    refine(unit, broken, "unused")
      .fromBytes(hex(""))
      .mapErr((error) => error.context("inside")),
  ),
])("%#: nor is a fault of the program", (type) => {
  expect(errorOf(trailing(tuple(type), [0], lenient), "01")).toMatchObject({ kind: "Custom", path: [0] });
});

test.each([
  transform(u8, { from: (byte) => (byte ? err(new TypeError("no")) : ok(0)), into: Number }),
  byHand(() => err(new Error("no"))),
  byHand(() => err(DeserializationError.custom("no"))),
  byHand(() => {
    throw DeserializationError.custom("no");
  }),
])("%#: a callback's verdict on the data is", (type) => {
  expect(decoded(trailing(type, 0, lenient), "01")).toBe(0);
});

test("a value of no bytes is written only if it is the fallback", () => {
  expect(refusalOf(trailing(rest, hex("ff")), hex("")).message).toBe(
    "this value takes no bytes, so it would be read back as the fallback of trailing",
  );
  expect(decoded(trailing(rest, hex("ff")), "")).toEqual(hex("ff"));
  expectWire(trailing(rest, hex("")), hex(""), "");
  expectWire(tuple(u8, trailing(unit, null)), [1, null], "01");
});

test("a fallback that is no value of the type is refused", () => {
  expect(() => trailing(u8, 256)).toThrow(
    "the fallback of trailing must be a value of its type: invalid value: 256",
  );
  expect(errorOf(trailing(refine(u8, Boolean, "zero"), 0), "").message).toBe(
    "the fallback of trailing cannot be written → zero",
  );
});

test("a fallback need only be a value in some format", () => {
  expect(decoded(trailing(padded(u64, 3), 0n), "", postcard)).toBe(0n);
  expect(decoded(trailing(padded(u64, 1), 200n), "", bincode2)).toBe(200n);
  expect(() => trailing(perFormat("p", { serde: u8 }), 256)).toThrow("invalid value: 256");
});

test("the dump says where a fallback was taken", () => {
  expect(explain(tuple(trailing(bool, true, lenient)), hex("07 0102"))).toMatch(
    /07 +\[0\]\n +1 +01 02 +\[0\] +fallback taken instead/,
  );
});
