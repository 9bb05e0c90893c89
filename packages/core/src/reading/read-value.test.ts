import { expect, test } from "vitest";
import { decoded, errorOf, hex } from "../../test/support.js";
import {
  array,
  context,
  DeserializationError,
  err,
  fromBytes,
  ok,
  option,
  readFields,
  refine,
  SliceReader,
  safeTry,
  sized,
  string,
  struct,
  transform,
  tuple,
  u8,
  u16,
  vec,
  writeFields,
} from "../index.js";

const around = (readFrom) => struct("outer", { pad: u8, inner: { readFrom } });

test.each([new TypeError("boom"), "boom", { message: "boom" }])("a throw of %o ends the chain", (thrown) => {
  const error = errorOf(
    around(() => {
      throw thrown;
    }),
    "00",
  );
  expect([error.message, error.kind, error.offset]).toEqual([
    "failed to deserialize outer → inner → boom",
    "Custom",
    1,
  ]);
  expect(error.rootCause()).toBe(thrown);
});

test("an error without a place gets the start of its value", () => {
  const type = around((source) =>
    source.readU8().andThen((byte) => err(DeserializationError.invalidValue(byte, "less"))),
  );
  expect(errorOf(type, "00 09")).toMatchObject({ offset: 1, path: ["inner"], kind: "InvalidValue" });
});

test("a readFrom that forgets its Result is told so", () => {
  expect(errorOf({ readFrom: () => 5 }, "").message).toBe(
    "readFrom returned number 5, expected ok(…) or err(…)",
  );
});

test("safeTry works in a readFrom", () => {
  const pair = {
    readFrom: (source) =>
      safeTry(function* () {
        return ok([yield* source.readU8(), yield* source.read(u16).mapErr(context("second"))]);
      }),
  };
  expect(decoded(pair, "01 0200")).toEqual([1, 2]);
  expect(errorOf(pair, "01").message).toBe("second → unexpected EOF");
});

test("canonical refuses what a user's code would write back differently", () => {
  const lower = transform(string, { from: (text) => ok(text.toLowerCase()), into: (text) => text });
  expect(decoded(lower, "05 6142")).toBe("ab");
  expect(errorOf(lower, "05 6142", { canonical: true })).toMatchObject({ kind: "NonCanonical", offset: 2 });
  expect(decoded(lower, "05 6162", { canonical: true })).toBe("ab");
});

test("a type that forgives a failed check goes on from the same place in both engines", () => {
  const checked = tuple(u8, refine(u8, Boolean, "zero"));
  const forgiving = { readFrom: (source) => source.read(checked).orElse(() => source.readU8()) };
  expect(decoded(forgiving, "01 00 07")).toBe(7);
});

const lossy = transform(u8, { from: (value) => ok(value & 0x7f), into: (value) => value });
const header = {
  readFrom: (source) =>
    readFields(source, "header", (from) => [from.field("id", u8), from.field("flags", u8) & 1]),
  writeInto: (target, [id, flags]) =>
    writeFields(target, "header", (to) => {
      to.field("id", u8, id);
      to.field("flags", u8, flags);
    }),
};
const unnamed = {
  readFrom: (source) => source.read(u16).map(Boolean),
  writeInto: (target) => target.writeU16(1),
};
const cutShort = {
  readFrom: (source) => source.read(u16),
  writeInto: (target, value) => target.writeU8(value),
};

test.each([
  [header, "07 03", "failed to deserialize header → flags → ", 1],
  [vec(header), "05 0701 0703", "failed to deserialize vec[1] → flags → ", 4],
  [
    struct("row", { a: u8, b: option(array(lossy, 3)) }),
    "00 01 01 02 83",
    "failed to deserialize row → b[2] → ",
    4,
  ],
  [struct("row", { a: u8, b: unnamed, c: u8 }), "00 0101 00", "failed to deserialize row → b → ", 2],
  [struct("row", { framed: sized(header) }), "05 0703", "failed to deserialize row → framed → ", 2],
  [unnamed, "0200", "", 0],
  [cutShort, "0100", "", 1],
])(
  "canonical names the field that is written back differently, as far as it is known: %#",
  (type, bytes, place, offset) => {
    expect(errorOf(type, bytes, { canonical: true })).toMatchObject({
      message: `${place}non-canonical encoding: the value is written back differently`,
      kind: "NonCanonical",
      offset,
    });
  },
);

test("canonical holds for an outermost readMany, of a type that can be written", () => {
  const readTwo = (type) => new SliceReader(hex("01 82"), { canonical: true }).readMany(type, 2);
  expect(readTwo(lossy).error).toMatchObject({ kind: "NonCanonical", path: [1], offset: 1 });
  expect(readTwo({ readFrom: (source) => source.readU8() }).value).toEqual([1, 0x82]);
});

test("a class with no readFrom is a mistake in the program", () => {
  expect(() => fromBytes(class {}, hex("01"))).toThrow(
    new TypeError("expected a codec or a type with readFrom, got a function"),
  );
});
