import { describe, expect, test } from "vitest";
import { toHex } from "../../bytes/hex.js";
import * as core from "../../index.js";
import { compareTypes } from "../index.js";

const { array, bcs, bincode1, bincode2, bool, borsh, bounded, byteArray, bytes, char, checksummed, cobs } =
  core;
const { custom, enumeration, f32, f64, i64, lazy, magic, map, nativeFormat, ok, option, padded, postcard } =
  core;
const { refine, rest, set, sized, string, struct, trailing, transform, tuple, u8, u16, u32, u64, unit } =
  core;
const { unitEnum, vec, versioned, withJson } = core;

const s = (fields) => struct("S", fields);
const e = (variants, options) => enumeration("E", variants, options);
const point = struct("Point", { lat: f32, lon: f32 });

const NO_LONGER = "stored bytes no longer read";
const WRONGLY = "stored bytes read with no error, and wrongly";

function told(before, after, options = borsh) {
  const { verdict, changes } = compareTypes(before, after, options);
  return [verdict, ...changes.map(({ message }) => message)];
}

test("a change has its path, its origin, and bytes with what each side makes of them", () => {
  const order = (price) => struct("Order", { lines: vec(struct("Line", { price })) });
  const { verdict, changes } = compareTypes(order(u32), order(u64), borsh);
  const [{ example, ...change }] = changes;
  expect([verdict, changes.length]).toEqual(["breaking", 1]);
  expect(change).toEqual({
    verdict: "breaking",
    path: ["Order", "lines[]", "price"],
    origin: ["Line", "price"],
    reason: "was u32, is u64",
    message: `Order → lines[] → price: was u32, is u64; ${NO_LONGER}`,
    isReverse: false,
  });
  expect(toHex(example.bytes, " ")).toBe("01 00 00 00 01 00 00 00");
  expect(example.old.value).toEqual({ lines: [{ price: 1 }] });
  expect(example.new.error.message).toBe("failed to deserialize Order → lines[0] → price → unexpected EOF");
});

test("two floats that change places read with no error", () => {
  const { changes } = compareTypes(point, struct("Point", { lon: f32, lat: f32 }), bincode1);
  const [{ message, example }] = changes;
  expect(message).toBe(`Point: \`lat\` and \`lon\` have changed places; ${WRONGLY}`);
  expect([example.old.value, example.new.value]).toEqual([
    { lat: 1.5, lon: 2.5 },
    { lat: 2.5, lon: 1.5 },
  ]);
});

test.each([
  ["u16", "u32", "postcard", undefined],
  ["u16", "u32", "bincode2", undefined],
  ["i32", "i128", "postcard", undefined],
  ["u32", "usize", "postcard", undefined],
  ["char", "string", "postcard", undefined],
  ["u16", "u32", "borsh", "01 00"],
  ["u8", "u16", "postcard", "fa"],
  ["u8", "u16", "bincode2", "fb"],
  ["u32", "u16", "postcard", "80 80 04"],
  ["u32", "i64", "postcard", "01"],
  ["u64", "i64", "borsh", "00 00 00 00 00 00 00 80"],
  ["u64", "usize", "borsh", "00 00 00 00 00 00 20 00"],
  ["f32", "u32", "bincode1", "00 00 c0 3f"],
  ["bool", "u8", "borsh", "01"],
])("%s to %s in %s breaks at %s", (before, after, format, hex) => {
  const { verdict, changes } = compareTypes(core[before], core[after], core[format]);
  expect([verdict, changes.length]).toEqual([hex ? "breaking" : "safe", 1]);
  expect(changes[0].example && toHex(changes[0].example.bytes, " ")).toBe(hex);
});

describe("what is safe", () => {
  test.each([
    ["a box", s({ a: point }), s({ a: lazy(() => point) })],
    ["bytes for a list of u8", vec(u8), bytes],
    ["a field with no bytes", s({ a: u8 }), s({ marker: unit, a: u8 })],
    ["another JSON form", trailing(u8, 1), trailing(withJson(u8, { as: u16 }), 1)],
    ["a check that is dropped", refine(u8, Boolean, "zero"), u8],
    ["variants that keep their tags", e({ A: u8, B: bool }), e({ B: bool, A: u8 }, { tags: { B: 1, A: 0 } })],
  ])("%s is no change", (_, before, after) => {
    expect(told(before, after)).toEqual(["safe"]);
  });

  test.each([
    [s({ a: u8 }), s({ b: u8 }), "S: `a` is now `b`"],
    [e({ A: u8 }), e({ B: u8 }), "E: `A` is now `B`"],
    [s({ a: point }), s({ a: struct("Place", { lat: f32, lon: f32 }) }), "S → a: was Point, is Place"],
    [unitEnum("E", ["A"]), e({ A: unit, B: u8 }), "E: `B` is new"],
    [s({ a: u8 }), s({ a: u8, b: trailing(u8, 0) }), "S: `b` is new"],
    [vec(sized(s({ a: u8 }))), vec(sized(s({ a: u8, b: rest }))), "Vec<sized S> → []: `b` is new"],
    [versioned("V", { 1: u8 }), versioned("V", { 1: u8, 2: u16 }), "V: `version 2` is new"],
    [s({ lat: f32, lon: f32 }), s({ at: point }), "S: `lat` and `lon` are now `at`"],
    [s({ at: array(f32, 2) }), s({ at: point }), "S → at: was [f32; 2], is Point"],
    [s({ a: set(u8) }), s({ a: vec(u8) }), "S → a: was Set<u8>, is Vec<u8>"],
    [s({ a: bounded(4, string) }), s({ a: string }), "S → a: was String of at most 4, is String"],
    [
      padded(s({ a: u8 })),
      padded(s({ a: u8, b: trailing(u8, 0) })),
      "S: `b` is new, and is read from any slack that stored bytes have",
    ],
  ])("with the note %#", (before, after, note) => {
    expect(told(before, after)).toEqual(["safe", note]);
  });
});

test.each([
  [s({ a: u8 }), s({ a: u8, b: option(u8) }), `S: \`b\` is new; ${NO_LONGER}`],
  [padded(s({ a: u8, b: u8 })), padded(s({ a: u8 })), `S: \`b\` is gone; ${WRONGLY}`],
  [s({ a: u8, b: u8, c: u8 }), s({ b: u8, c: u8, a: u8 }), `S: \`a\` has moved; ${WRONGLY}`],
  [
    s({ a: bool, m: u8, b: bool }),
    s({ b: bool, m: u8, a: bool }),
    `S: \`a\` and \`b\` have changed places; ${WRONGLY}`,
  ],
  [s({ lon: f32, lat: f32 }), s({ at: point }), `S: \`lon\` and \`lat\` have changed places; ${WRONGLY}`],
  [
    s({ p: s({ x: u8 }), y: u8 }),
    s({ p: s({ y: u8 }), x: u8 }),
    `S: \`x\` and \`y\` have changed places; ${WRONGLY}`,
  ],
  [
    unitEnum("E", ["A", "B"]),
    unitEnum("E", ["B", "A"]),
    `E: \`A\` and \`B\` have changed places; ${WRONGLY}`,
  ],
  [unitEnum("E", ["A", "B"]), unitEnum("E", ["A", "N", "B"]), `E: \`B\` has another tag; ${WRONGLY}`],
  [e({ A: u8, B: u8 }), e({ A: u8 }), `E: \`B\` is gone; ${NO_LONGER}`],
  [e({ A: unit }), e({ A: u8 }), `E → A: was (), is u8; ${NO_LONGER}`],
  [magic([1, 2], point), magic([1, 3], point), `Point: the magic bytes were 01 02, are 01 03; ${NO_LONGER}`],
  [padded(s({ a: u64 })), padded(s({ a: u32 })), `S → a: was u64, is u32; ${WRONGLY}`],
  [s({ a: bytes }), s({ a: set(u8) }), `S → a: was Vec<u8>, is Set<u8>; ${NO_LONGER}`],
  [s({ a: map(u8, u64) }), s({ a: map(u8, i64) }), `S → a[] → value: was u64, is i64; ${WRONGLY}`],
  [s({ a: string }), s({ a: bounded(9, string) }), `S → a: was String, is String of at most 9; ${NO_LONGER}`],
  [s({ a: byteArray(5000) }), s({ a: u8 }), `S → a: was [u8; 5000], is u8; ${NO_LONGER}`],
  [s({ a: tuple(u8, u8) }), s({ a: tuple(u8) }), `S → a: was (u8, u8), is (u8); ${NO_LONGER}`],
  [s({ a: u8 }), enumeration("S", { V1: u8 }), `S: was struct S, is enum S; ${NO_LONGER}`],
  [s({ a: point, b: point }), s({ a: point, b: f64 }), `S → b: was Point, is f64; ${WRONGLY}`],
  [
    s({ a: rest }),
    s({ a: lazy(() => rest), b: trailing(u8, 0) }),
    `S: S is written in another way; ${NO_LONGER}`,
  ],
  [s({ lat: tuple(f32, f32) }), s({ at: point }), `S: \`lat\` has moved; ${WRONGLY}`],
  [
    u8,
    array(
      lazy(() => trailing(u8, 0)),
      2,
    ),
    `u8: was u8, is [trailing u8; 2]; ${NO_LONGER}`,
  ],
  [cobs(point), sized(point), `Point: was cobs Point, is sized Point; ${NO_LONGER}`],
  [s({ a: u8 }), s({ a: char }), `S → a: was u8, is char; ${NO_LONGER}`],
  [
    padded(s({ a: u8 }), 4),
    padded(s({ a: u8, b: trailing(u8, 7) }), 4),
    `S: \`b\` is new, and the bytes do not end before it; ${WRONGLY}`,
  ],
  [
    e({ Old: u8 }, { untagged: "Old" }),
    e({ Old: u8, V0: unit }, { untagged: "Old", tags: { V0: [0x80] } }),
    `E: \`V0\` is new, and \`Old\`, which has no tag, may start the same way; ${WRONGLY}`,
  ],
])("break %#", (before, after, message) => {
  expect(told(before, after).slice(0, 2)).toEqual(["breaking", message]);
});

test.each([
  [versioned("V", { 1: u8, 2: u16 }), versioned("V", { 2: u16 }), `V: \`version 1\` is gone; ${NO_LONGER}`],
  [s({ a: trailing(u8, 0) }), s({ a: u8 }), `S → a: was trailing u8, is u8; ${NO_LONGER}`],
  [padded(point), point, `Point: was padded Point, is Point; ${NO_LONGER}`],
  [
    s({ a: trailing(u8, 0) }),
    s({ a: trailing(u8, 1) }),
    `S → a: it has another value where the input has ended; ${WRONGLY}`,
  ],
])("what the old type only reads was stored too, but is not new bytes: %#", (before, after, message) => {
  expect(told(before, after)).toEqual(["breaking", message]);
  expect(
    compareTypes(after, before, { format: borsh, both: true }).changes.filter((c) => c.isReverse),
  ).toEqual([]);
});

test.each([
  [
    s({ minFee: u8, maxFee: u8 }),
    s({ max_fee: u8, min_fee: u8 }),
    "S: `minFee` and `maxFee` have changed places",
  ],
  [
    s({ fee_top: u8, fee_bottom: u8 }),
    s({ fee: s({ bottom: u8, top: u8 }) }),
    "S: `fee_top` and `fee_bottom` have changed places",
  ],
  [point, struct("Point", { longitude: f32, latitude: f32 }), "Point: `lat` and `lon` have changed places"],
  [s({ a: u8, b: u8, c: u8, d: u8 }), s({ c: u8, d: u8, a: u8, b: u8 }), "S: `c` and `d` have moved"],
  [unitEnum("E", ["BUY", "SELL"]), unitEnum("E", ["Sell", "Buy"]), "E: `BUY` and `SELL` have other tags"],
  [unitEnum("E", ["Cancelled"]), unitEnum("E", ["Paused", "Canceled"]), "E: `Cancelled` has another tag"],
])("a name that moves is known in another spelling: %#", (before, after, message) => {
  expect(told(before, after)).toEqual(["breaking", `${message}; ${WRONGLY}`]);
});

test.each([
  [s({ minFee: u8, maxFee: u8 }), s({ min_fee: u8, max_fee: u8 })],
  [s({ amount_a: u8, amount_b: u8 }), s({ amount_in: u8, amount_out: u8 })],
  [s({ amount: u8, fee: u8 }), s({ total: u8, amount_fee: u8 })],
  [unitEnum("E", ["Transfer"]), unitEnum("E", ["DeprecatedTransfer", "TransferV2"])],
])("and one that stays is not taken for its neighbour: %#", (before, after) => {
  expect(told(before, after)[0]).toBe("safe");
});

test("a type that holds another twice at each of many levels is compared level by level", () => {
  const doubled = (leaf) => Array.from({ length: 40 }).reduce((inner) => s({ a: inner, b: inner }), leaf);
  expect(told(doubled(u16), doubled(u32), postcard)[0]).toBe("safe");
});

test("both asks whether the old type reads new bytes", () => {
  const [before, after] = [e({ A: u16 }), e({ A: u32, B: unit })];
  expect(told(before, after, postcard)).toEqual(["safe", "E: `B` is new", "E → A: was u16, is u32"]);
  const { changes } = compareTypes(before, after, { format: postcard, both: true });
  expect(changes.map(({ message, isReverse, example }) => [message, isReverse, example.old.isErr()])).toEqual(
    [
      ["E: `B` is new; the old type cannot read new bytes", true, true],
      ["E → A: was u16, is u32; the old type cannot read new bytes", true, true],
    ],
  );
});

test("each side has its native format", () => {
  const [one, other] = [bincode1, bincode2].map((format) => nativeFormat(format, s({ a: u8, b: u16 })));
  expect(told(one, other, {})).toEqual([
    "breaking",
    `S → b: was u16 in bincode1, is u16 in bincode2; ${NO_LONGER}`,
  ]);
  expect(told(nativeFormat(bincode1, f64), nativeFormat(borsh, f64), {})[0]).toBe("breaking");
  expect(() => compareTypes(u8, u8, "borsh")).toThrow(TypeError);
  expect(() => compareTypes(u8, undefined)).toThrow("the second argument of compareTypes must be a codec");
});

describe("what cannot be seen", () => {
  const byHand = (type) =>
    custom("Id", { read: (source) => source.read(type), write: (target, id) => target.write(type, id) });
  const same = { from: ok, into: (value) => value };
  const id = byHand(u16);

  test.each([
    [s({ id }), s({ id }), "S → id: Id was not compared, as it is written by hand"],
    [s({ a: u8, b: u8 }), s({ id }), "S: Id was not compared, as it is written by hand"],
    [
      s({ a: u8 }),
      s({ a: transform(u8, same) }),
      "S → a: its conversion was not compared, as it is a callback",
    ],
    [
      s({ a: u8 }),
      s({ a: refine(u8, () => true, "") }),
      "S → a: its check was not compared, as it is a callback",
    ],
    [
      checksummed(point, u8, () => 0),
      checksummed(point, u8, () => 0),
      "Point: its checksum was not compared, as it is a callback",
    ],
    [s({ a: char }), s({ a: char }), "S → a: char was not compared, as borsh has no bytes for it"],
  ])("is never called safe: %#", (before, after, message) => {
    expect(told(before, after)).toEqual(["unknown", message]);
  });

  const only = (version) => s({ version: refine(u8, (value) => value === version, `expected ${version}`) });

  test.each([
    [s({ id }), s({ id: byHand(u32) }), `S → id: Id does not read all that it wrote; ${NO_LONGER}`],
    [only(41), only(42), `S → version: u8 does not read all that it wrote; ${NO_LONGER}`],
    [
      transform(point, same),
      transform(s({ lon: f32, lat: f32 }), same),
      expect.stringContaining("changed places"),
    ],
  ])("is tried, which may show a break: %#", (before, after, message) => {
    expect(told(before, after)).toEqual(["breaking", message]);
  });

  test("a check is not blamed for what another kept from it", () => {
    const [before, after] = [
      refine(s({ a: u8 }), ({ a }) => a > 0, "zero"),
      s({ a: refine(u8, Boolean, "zero") }),
    ];
    expect(told(before, after)[0]).toBe("unknown");
  });
});

test("a type that holds itself is compared once, and one without end to some depth", () => {
  const tree = (leaf) => {
    const node = enumeration("Tree", { Fork: vec(lazy(() => node)), Leaf: leaf });
    return node;
  };
  expect(told(tree(u8), tree(u16))).toEqual(["breaking", `Tree → Leaf: was u8, is u16; ${NO_LONGER}`]);
  const list = () => option(s({ next: lazy(list) }));
  expect(told(list(), list(), bcs)).toEqual([
    "unknown",
    expect.stringContaining("it keeps making new codecs"),
  ]);
});

test("names stay text in a message", () => {
  expect(told(s({ "a\n": u8 }), s({ "\u001b[2J": u8 }))).toEqual(["safe", "S: `a\\n` is now `\\u001b[2J`"]);
});
