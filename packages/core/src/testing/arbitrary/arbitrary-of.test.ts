import fc from "fast-check";
import { expect, test } from "vitest";
import * as b from "../../index.js";
import { define } from "../../schema/schema.js";
import { arbitraryOf } from "../index.js";

const { u8, u32, string, struct, vec, lazy, ok } = b;

const sample = (codec, options, numRuns = 1000) =>
  fc.sample(arbitraryOf(codec, options), { seed: 1, numRuns });
const smallest = (codec, holds) =>
  fc.check(fc.property(arbitraryOf(codec), holds), { seed: 1 }).counterexample[0];

function errorOf(codec, options) {
  try {
    sample(codec, options, 1);
  } catch (error) {
    return String(error);
  }
}

test.each([
  [u32, [0, 127, 128, 250, 251, 16_383, 16_384, 2 ** 32 - 1]],
  [b.i128, [-(2n ** 127n), -65n, -1n, 0n, 2n ** 127n - 1n]],
  [b.isize, [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]],
  [b.f32, [NaN, -0, Infinity]],
  [b.char, ["\0", "\u{10ffff}"]],
  [string, ["", expect.stringContaining("😀"), expect.stringMatching(/^.{128,}$/)]],
  [b.prefixed(u8, b.bytes), [new Uint8Array(0), expect.objectContaining({ length: 255 })]],
])("edges are reached: %#", (codec, edges) => {
  expect(sample(codec, b.postcard)).toEqual(expect.arrayContaining(edges));
});

test("what the format lacks is left out, or else refused", () => {
  expect(sample(b.f64, b.borsh)).not.toContain(NaN);
  expect(sample(b.tuple(b.option(b.f32), vec(b.f32)), b.bcs, 2)).toEqual([
    [null, []],
    [null, []],
  ]);
  expect(errorOf(struct("s", { ratio: b.f32 }), b.bcs)).toBe(
    "TypeError: arbitraryOf has no values for `ratio`: the bcs format does not support it, so pass another",
  );
});

const json = b.enumeration("json", {
  List: vec(lazy(() => json)),
  Pair: b.tuple(
    lazy(() => json),
    lazy(() => json),
  ),
  Object: b.map(
    string,
    lazy(() => json),
  ),
  Null: b.unit,
});
const nested = (item) => struct("nested", { item, next: b.option(lazy(() => nested(b.tuple(item, u8)))) });
const eight = (type) => b.tuple(...Array(8).fill(type));

class Tree {
  static json = { as: vec(lazy(() => Tree)), from: (kids) => ok(new Tree(kids)), into: (tree) => tree.kids };
  static readFrom = (source) => source.read(Tree.json.as).map((kids) => new Tree(kids));
  constructor(kids) {
    this.kids = kids;
  }
  writeInto(target) {
    target.write(Tree.json.as, this.kids);
  }
}

test.each([
  ["bounds", eight(b.tuple(b.bounded(3, string), b.bounded(1, vec(u8)), b.bounded(1, b.set(u8))))],
  ["padding", b.padded(eight(string), 20)],
  ["a bounded frame", b.bounded(16, b.sized(eight(b.bytes)))],
  ["checks", eight(b.refine(u32, (value) => value % 7 === 3, "no"))],
  ["a long list", b.refine(vec(b.tuple(b.bool)), (list) => list.length > 6, "short")],
  ["keys", eight(b.map(b.tuple(b.bool), b.set(b.array(b.bool, 1))))],
  ["recursion", json],
  ["a generic type that holds itself", nested(u8)],
  ["a class that holds itself", Tree],
])("values are writable, come back and vary: %s", (_, codec) => {
  const values = sample(codec, undefined, 20);
  expect(values.map((value) => b.orThrow(b.fromBytes(codec, b.tuple(codec).toBytes([value]))))).toEqual(
    values,
  );
  expect(new Set(values.map(fc.stringify)).size).toBeGreaterThan(5);
});

test("recursion is bounded, and a lazy that is no recursion does not count", () => {
  const list = struct("list", { next: b.option(lazy(() => list)) });
  expect(new Set(sample(list).map((value) => list.serializedSize(value)))).toEqual(new Set([1, 2, 3, 4]));
  const deep = Array(20)
    .fill()
    .reduce((inner) => lazy(() => inner), b.bool);
  expect(new Set(sample(b.option(deep)))).toEqual(new Set([null, true, false]));
  const endless = struct("endless", { next: lazy(() => endless) });
  expect(errorOf(endless)).toBe(
    "TypeError: arbitraryOf has no values for `next`: it holds itself without end",
  );
});

test("failures shrink to the smallest", () => {
  const order = struct("order", { id: b.u64, note: b.option(string), counts: vec(u32), data: b.bytes });
  expect(smallest(order, ({ counts }) => counts.every((count) => count < 1000))).toEqual({
    id: 0n,
    note: null,
    counts: [1000],
    data: new Uint8Array(0),
  });
  expect(
    smallest(
      b.refine(u32, (value) => value > 10, "small"),
      () => false,
    ),
  ).toBe(11);
  expect(smallest(string, (text) => [...text].length < 2)).toHaveLength(2);
});

test("a check that nearly nothing passes is an error", () => {
  const code = b.refine(string, (text) => text === "open sesame", "wrong code");
  expect(errorOf(struct("s", { door: struct("door", { code }) }))).toBe(
    "Error: arbitraryOf found no value for `door → code` in 5000 tries (wrong code): write an arbitrary for it by hand",
  );
});

test("a list that refuses some elements gets none of them", () => {
  const { definition } = vec(u8);
  const wire = (format) => ({
    ...definition.wire(format),
    writer: (link) => (output, list) => {
      if (list.includes(0)) throw b.SerializationError.custom("a sentinel");
      link(vec(u8))(output, list);
    },
    inlineWrite: undefined,
  });
  const lists = sample(eight(define({ ...definition, length: undefined, wire })), undefined, 20).flat(2);
  expect([lists.length > 100, lists.includes(0)]).toEqual([true, false]);
});

test("a hand-written part is refused at once", () => {
  const stamp = b.custom("stamp", {
    read: (source) => source.readU8(),
    write: (target, value) => target.writeU8(value),
  });
  expect(() => arbitraryOf(struct("s", { lines: vec(struct("line", { at: stamp })) }))).toThrow(
    new TypeError(
      "arbitraryOf cannot see into `lines[0] → at`, which is hand-written (stamp): give it a json mapping, or write an arbitrary for it by hand",
    ),
  );
});
