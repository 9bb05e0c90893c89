import { expect, test } from "vitest";
import { hex } from "../../../test/support.js";
import {
  bool,
  byteArray,
  bytes,
  char,
  custom,
  enumeration,
  f64,
  lazy,
  map,
  ok,
  option,
  refine,
  SerializationError,
  set,
  string,
  struct,
  transform,
  tuple,
  u8,
  u32,
  u64,
  unit,
  usize,
  vec,
} from "../../index.js";
import { explain, fromJson, toJson } from "../index.js";

const message = enumeration("message", { Ping: unit, Say: string });
const user = struct("user", { id: u32, name: option(string) });
const opaque = custom("opaque", {
  read: (source) => source.readU16(),
  write: (target, value) => target.writeU16(value),
});
const hidden = transform(option(u8), { from: (held) => ok({ held }), into: ({ held }) => held });

test.each([
  [u64, 2n ** 64n - 1n, '"18446744073709551615"'],
  [
    vec(f64),
    [NaN, -Infinity, -0, 0.1, 1.2345678901234568e20],
    '["NaN","-Infinity",-0.0,0.1,123456789012345680000]',
  ],
  [bytes, hex("00ff"), '"00ff"'],
  [string, '\x1b\x7f\x9b\u202e"\\', '"\\u001b\\u007f\\u009b\\u202e\\"\\\\"'],
  [map(string, u8), new Map([["__proto__", 1]]), '{"__proto__":1}'],
  [map(u8, bool), new Map([[1, true]]), "[[1,true]]"],
  [set(char), new Set(["a"]), '["a"]'],
  [message, { tag: "Say", value: "hi" }, '{"tag":"Say","value":"hi"}'],
  [user, { id: 1, name: null }, '{"id":1,"name":null}'],
  [option(hidden), { held: null }, "[null]"],
  [opaque, 258, '"0201"'],
])("case %#", (type, value, text) => {
  expect(toJson(type, value)).toBe(text);
  expect(fromJson(type, text)._unsafeUnwrap()).toEqual(value);
});

test("indent lays it out as JSON.stringify does", () => {
  const type = tuple(user, map(u8, vec(u8)), message);
  const value = [
    { id: 1, name: "a" },
    new Map([
      [1, []],
      [2, [3]],
    ]),
    { tag: "Ping", value: null },
  ];
  expect(toJson(type, value, { indent: 2 })).toBe(JSON.stringify(JSON.parse(toJson(type, value)), null, 2));
});

test("what may be null may be left out, and digits are taken exactly", () => {
  expect(fromJson(tuple(user, message), '[{"id":1},{"tag":"Ping"}]').value).toEqual([
    { id: 1, name: null },
    { tag: "Ping", value: null },
  ]);
  expect(fromJson(u64, "9007199254740993").value).toBe(9007199254740993n);
});

test.each([
  [user, "{}", "MissingField", "failed to deserialize user → missing field `id`"],
  [
    user,
    '{"id":1,"x":2}',
    "UnknownField",
    "failed to deserialize user → unknown field `x`, expected `id` or `name`",
  ],
  [user, '{"id":1,"\\u0069d":2}', "DuplicateField", "failed to deserialize user → duplicate field `id`"],
  [
    vec(user),
    '[{"id":"1"}]',
    "InvalidType",
    'failed to deserialize vec[0] → id → invalid type: string "1", expected u32',
  ],
  [
    message,
    '{"tag":"Pong"}',
    "UnknownVariant",
    "failed to deserialize message → unknown variant `Pong`, expected `Ping` or `Say`",
  ],
  [
    u8,
    "1.0000000000000000001",
    "InvalidValue",
    "invalid value: number 1.0000000000000000001, expected u8 (an integer from 0 to 255)",
  ],
  [
    usize,
    "9007199254740993",
    "InvalidValue",
    "invalid value: number 9007199254740993, expected usize (an integer from 0 to 9007199254740991)",
  ],
  [
    f64,
    "9007199254740993",
    "InvalidValue",
    "invalid value: number 9007199254740993, expected a number that f64 can hold exactly",
  ],
  [f64, "1e999", "InvalidValue", "invalid value: number 1e999, expected a number in the range of f64"],
  [byteArray(2), '"0x01"', "InvalidLength", "invalid length 1, expected 2 bytes"],
  [
    string,
    '"\\ud83d"',
    "InvalidValue",
    'invalid value: string "\\ud83d", expected text without a lone surrogate',
  ],
  [
    map(string, u8),
    '{"a":1,"a":2}',
    "DuplicateKey",
    'failed to deserialize map[1] → duplicate key: string "a"',
  ],
  [refine(u8, Boolean, "zero"), "0", "ValidationFailed", "zero"],
])("refusal %#", (type, text, kind, expected) => {
  expect(fromJson(type, text).error).toMatchObject({ kind, message: expected });
});

test("bad syntax and endless nesting are errors", () => {
  const tree = vec(lazy(() => tree));
  expect(fromJson(user, "{").error.rootCause()).toBeInstanceOf(SyntaxError);
  expect(fromJson(tree, "[".repeat(5000) + "]".repeat(5000)).error.kind).toBe("DepthExceeded");
  expect(() => toJson(u8, 256)).toThrow(SerializationError);
});

test("whatever is deep enough for bytes goes through JSON", () => {
  const node = enumeration("node", { End: unit, More: map(u8, vec(lazy(() => node))) });
  const input = hex(`${"01 03 07 03".repeat(511)} 00`);
  const text = toJson(node, node.fromBytes(input)._unsafeUnwrap());
  expect(node.toBytes(fromJson(node, text)._unsafeUnwrap())).toEqual(input);
  expect(fromJson(node, text, { maxDepth: 511 }).error.kind).toBe("DepthExceeded");
  expect(explain(node, input)).toMatch(/read 2045 bytes in the winter format$/);
});

test("a whole number may be spelled with a fraction or an exponent, and is never rounded", () => {
  const read = (type, texts) => texts.map((text) => fromJson(type, text).unwrapOr("refused"));
  expect(read(u8, ["2.0", "1e2", "2500E-2", "0.0e999", "-0.0"])).toEqual([2, 100, 25, 0, 0]);
  expect(read(u64, ["1.8446744073709551615e19"])).toEqual([2n ** 64n - 1n]);
  expect(read(u64, ["2.5", "1e-1", "1.0000000000000000001", "1e20", "1e999999999", '"1e2"'])).toEqual(
    Array(6).fill("refused"),
  );
});
