import { expect, test } from "vitest";
import { errorOf, hex, MinimalReader } from "../../test/support.js";
import {
  array,
  BudgetedReader,
  bool,
  borsh,
  bytes,
  DeserializationError,
  err,
  f64,
  fromBytes,
  lazy,
  nativeFormat,
  ok,
  option,
  orThrow,
  readFields,
  readStream,
  rest,
  SliceReader,
  string,
  struct,
  transform,
  u8,
  u16,
  u64,
  unit,
  vec,
} from "../index.js";
import { explain, inspect } from "../inspect/index.js";

const byHand = (name, body) => ({ readFrom: (source) => readFields(source, name, body) });
const facts = (result) => result.match((value) => value, JSON.stringify);

const signal = byHand("signal", (from) => {
  const count = from.field("count", u8);
  if (count === 0) from.fail("a signal has at least one sample");
  return from.many("samples", u16, count);
});

test("it gives what the body returns, or the first failure with its path", () => {
  expect(orThrow(fromBytes(signal, hex("02 0100 0200")))).toEqual([1, 2]);
  expect(errorOf(signal, "02 0100 02").toJSON()).toEqual({
    name: "DeserializationError",
    message: "failed to deserialize signal → samples[1] → unexpected EOF",
    kind: "UnexpectedEof",
    path: ["samples", 1],
    offset: 3,
    needed: 1,
  });
});

test("fail refuses the whole value, and only the outermost type is named", () => {
  expect(errorOf(struct("take", { id: u8, signal }), "07 00")).toMatchObject({
    message: "failed to deserialize take → signal → a signal has at least one sample",
    kind: "ValidationFailed",
    offset: 1,
  });
});

test("fail keeps a foreign error as itself, and one of ours with its kind", () => {
  const foreign = new RangeError("too loud", { cause: new Error("clipped") });
  const refusing = (reason) => byHand("level", (from) => from.field("db", u8) && from.fail(reason));
  const error = errorOf(refusing(foreign), "01");
  expect(error.message).toBe("failed to deserialize level → too loud → clipped");
  expect([error.kind, error.chain().includes(foreign)]).toEqual(["ValidationFailed", true]);
  expect(errorOf(refusing(DeserializationError.unknownVariant(7, ["A"])), "01")).toMatchObject({
    message: "failed to deserialize level → unknown variant `7`, expected `A`",
    kind: "UnknownVariant",
    offset: 0,
  });
  expect(errorOf(refusing("two\nlines"), "01").message).toBe("failed to deserialize level → two\\nlines");
});

test("unwrap of a checked constructor fails as transform does", () => {
  const parse = (text) => (text.includes("@") ? ok(text) : err(new Error("not an email address")));
  const derived = struct("contact", { id: u8, email: transform(string, { from: parse, into: String }) });
  const contact = byHand("contact", (from) => ({
    id: from.field("id", u8),
    email: from.unwrap(parse(from.field("email", string)), "email"),
  }));
  for (const input of [hex("01 03 40"), hex("01 03 61")])
    expect(facts(fromBytes(contact, input))).toEqual(facts(fromBytes(derived, input)));
  const whole = byHand("contact", (from) => from.unwrap(parse(from.field("email", string))));
  expect(errorOf(whole, "03 61").message).toBe("failed to deserialize contact → not an email address");
});

test("unwrap names a read of the reader's own, in errors and in the dump", () => {
  const blob = {
    readFrom: (source) =>
      readFields(source, "blob", (from) => from.unwrap(source.readBytes(from.field("size", u8)), "data")),
  };
  expect(errorOf(blob, "03 0102")).toMatchObject({ path: ["data"], offset: 1, needed: 1 });
  for (const bytes of ["02 0102", "03 0102"])
    expect(inspect(blob, hex(bytes)).root.children.map(({ path }) => path)).toEqual([["size"], ["data"]]);
});

const point = struct("point", { x: u8, y: u8 });
const derived = struct("shape", { name: string, closed: bool, corners: array(point, 2), none: array(u8, 0) });
const pointByHand = byHand("point", (from) => ({ x: from.field("x", u8), y: from.field("y", u8) }));
pointByHand.minSerializedSize = () => 2;
const SHAPE = hex("05 6869 01 0102 0304");

test.each([point, pointByHand])("errors, limits and the dump are those of the struct", (corner) => {
  const shape = byHand("shape", (from) => ({
    name: from.field("name", string),
    closed: from.field("closed", bool),
    corners: from.many("corners", corner, 2),
    none: from.many("none", u8, 0),
  }));
  const inputs = [...SHAPE.keys()].flatMap((at) => [SHAPE.slice(0, at), SHAPE.with(at, 0xff)]);
  for (const bytes of [SHAPE, ...inputs]) {
    for (const options of [{}, { budget: 5 }, { maxDepth: 1 }, { format: borsh }]) {
      const expected = facts(new SliceReader(bytes, options).read(derived));
      const { budget = 99, ...others } = options;
      expect(facts(shape.readFrom(new SliceReader(bytes, options)))).toEqual(expected);
      expect(facts(new BudgetedReader(new MinimalReader(bytes, others), budget).read(shape))).toEqual(
        expected,
      );
      expect(explain(shape, bytes, options)).toBe(explain(derived, bytes, options));
    }
  }
});

test("a type that holds itself stops at the depth of the struct, also in the dump", () => {
  const list = struct("list", { next: option(lazy(() => list)) });
  const listByHand = byHand("list", (from) => ({ next: from.field("next", next) }));
  const next = option(listByHand);
  for (const levels of [511, 512, 100_000]) {
    const bytes = new Uint8Array(levels + 1).fill(1, 0, levels);
    const expected = fromBytes(list, bytes).error?.toJSON();
    expect(expected?.kind).toBe(levels < 512 ? undefined : "DepthExceeded");
    expect(fromBytes(listByHand, bytes).error?.toJSON()).toEqual(expected);
    expect(inspect(listByHand, bytes).error?.toJSON()).toEqual(expected);
  }
});

test.each([
  [2 ** 32, u64, "UnexpectedEof"],
  [2n ** 64n - 1n, pointByHand, "UnexpectedEof"],
  [2 ** 40, unit, "InvalidLength"],
  [-1, u8, "InvalidLength"],
  [1.5, u8, "InvalidLength"],
  [undefined, u8, "InvalidLength"],
])("a count of %s is refused at once", (count, type, kind) => {
  const list = byHand("list", (from) => from.many("items", type, count));
  expect(errorOf(list, "0102")).toMatchObject({ kind, path: ["items"], offset: 0 });
});

test("a long list of numbers is that of array, NaN's refusal included", () => {
  const values = Array.from({ length: 100 }, (_, index) => (index === 70 ? NaN : index / 4));
  const bytes = array(f64, 100).toBytes(values);
  const list = byHand("list", (from) => from.many("items", f64, 100n));
  expect(orThrow(fromBytes(list, bytes))).toEqual(values);
  expect(errorOf(list, bytes, borsh)).toMatchObject({ path: ["items", 70], offset: 560 });
});

test("the body may catch a field's error and read on, with the levels as they were", () => {
  const seen = [];
  const forgiving = byHand("reply", (from) => {
    for (let round = 0; round < 3; round++) {
      try {
        from.field("flag", struct("flag", { set: bool }));
      } catch (error) {
        seen.push([error instanceof DeserializationError, error.message]);
      }
    }
    return from.field("last", point);
  });
  expect(orThrow(fromBytes(forgiving, hex("02 01 01 0506"), { maxDepth: 2 }))).toEqual({ x: 5, y: 6 });
  expect(seen).toEqual([
    [true, "failed to deserialize flag → set → invalid value: 2, expected a boolean (0 or 1)"],
  ]);
});

test("a caught EOF does not make a stream's records depend on its chunks", async () => {
  const padded = byHand("padded", (from) => {
    const id = from.field("id", u8);
    try {
      return [id, from.field("extra", u16)];
    } catch {
      return [id];
    }
  });
  const records = [];
  for await (const record of readStream(padded, [hex("01"), hex("02"), hex("00 03")]))
    records.push(orThrow(record));
  expect(records).toEqual([[1, 2], [3]]);
});

test("a throw in the body comes back as an error, also when readFrom is called directly", () => {
  const url = byHand("link", (from) => new URL(from.field("href", string)));
  const { error } = url.readFrom(new SliceReader(hex("03 78")));
  expect([error.message, error.kind, error.offset]).toEqual([
    "failed to deserialize link → Invalid URL",
    "Custom",
    0,
  ]);
  expect(error.rootCause()).toBeInstanceOf(TypeError);
});

test("a field takes its native format unless one is chosen, and a tail finds the end", () => {
  const name = nativeFormat(borsh, string);
  const named = byHand("named", (from) => [from.field("name", name), ...from.field("rest", rest)]);
  expect(orThrow(fromBytes(named, hex("01000000 61 0708")))).toEqual(["a", 7, 8]);
  const names = byHand("names", (from) => from.many("names", name, 1));
  expect(orThrow(fromBytes(vec(names), hex("03 01000000 61")))).toEqual([["a"]]);
});

test("from cannot be used after the body", () => {
  const source = new SliceReader(hex("0102"));
  const from = orThrow(readFields(source, "leak", (from) => from));
  const uses = [
    () => from.field("a", u8),
    () => from.many("a", u8, 1),
    () => from.fail("no"),
    () => from.unwrap(ok(1)),
  ];
  for (const use of uses) expect(use).toThrow(TypeError);
  expect(uses[0]).toThrow("the body of readFields has ended");
  expect(source.position).toBe(0);
});

test("wrong arguments are named", () => {
  expect(() => readFields("point", () => 1)).toThrow(
    'readFields takes a reader, a name for error messages and a function, got string "point", a function, undefined',
  );
  const messageOf = (body) => errorOf(byHand("point", body), "01").message;
  expect(messageOf((from) => from.field("x", undefined))).toBe(
    "failed to deserialize point → x → expected a codec or a type with readFrom, got undefined",
  );
  expect(messageOf((from) => from.unwrap(1))).toBe(
    "failed to deserialize point → unwrap takes a Result, got number 1",
  );
});

test("a body that returns a Promise or a Result is refused, and no rejection is left over", () => {
  const waiting = byHand("late", async (from) => from.field("a", u8));
  for (const input of ["01", ""])
    expect(errorOf(waiting, input).message).toBe(
      "failed to deserialize late → the body of readFields cannot be async",
    );
  const mistake =
    "failed to deserialize wrapped → the body of readFields returned a Result, expected the value: use from.unwrap or from.fail";
  expect(
    errorOf(
      byHand("wrapped", () => ok(1)),
      "",
    ).message,
  ).toBe(mistake);
  expect(
    errorOf(
      byHand("wrapped", () => err(new Error("too big"))),
      "",
    ).message,
  ).toBe(`${mistake} → too big`);
});

test("unwrap of a decode of other bytes is placed in these, as by transform", () => {
  const from = (blob) => point.fromBytes(blob);
  const derivedEnvelope = struct("envelope", { id: u64, blob: transform(bytes, { from, into: String }) });
  const envelope = (...name) =>
    byHand("envelope", (fields) => [
      fields.field("id", u64),
      fields.unwrap(from(fields.field("blob", bytes)), ...name),
    ]);
  const input = "0000000000000000 03 07";
  expect(errorOf(envelope("blob"), input).toJSON()).toEqual(errorOf(derivedEnvelope, input).toJSON());
  expect([errorOf(envelope("blob"), input).offset, errorOf(envelope(), input).offset]).toEqual([8, 0]);
});
