// Codecs, classes, formats, readers and errors from each earlier release, mixed with today's.
import { describe, expect, test } from "vitest";
import * as now from "../packages/core/src/index.js";
import { fromJson, inspect, toJson } from "../packages/core/src/inspect/index.js";
import { isOfThisRelease } from "../packages/core/src/traits/releases.js";
import { errorOf, expectWire, hex, refusalOf } from "../packages/core/test/support.js";
import { User } from "../packages/user/src/index.js";
import { loadRelease, RELEASES } from "./releases.js";

const releases = await Promise.all(RELEASES.map(async (commit) => [commit, await loadRelease(commit)]));
const [[, first], [, second]] = releases;

/** One type that uses every released combinator. `outer` builds the struct, and `inner` its fields. */
function everything(outer, inner) {
  const { u8, u16, string } = inner;
  const list = inner.struct("list", { next: inner.option(inner.lazy(() => list)) });
  return outer.struct("all", {
    index: outer.map(inner.tuple(u16, inner.sized(string)), inner.set(inner.char)),
    choice: inner.enumeration("choice", { A: inner.unit, B: inner.vec(inner.f32) }),
    checked: inner.refine(
      inner.transform(inner.i64, { from: inner.ok, into: (value) => value }),
      Boolean,
      "zero",
    ),
    evolved: inner.versioned("evolved", { 2: inner.array(u8, 1) }),
    list,
  });
}

const value = {
  index: new Map([[[300, "a"], new Set(["é"])]]),
  choice: { tag: "B", value: [1] },
  checked: -2n,
  evolved: [7],
  list: { next: { next: null } },
};

function leavesOf(span) {
  return span.children.length > 0 ? span.children.flatMap(leavesOf) : [span];
}

describe.each(releases)("%s", (_, then) => {
  test("has another mark than this release", () => {
    expect([then.u8, new then.SliceReader(hex("")), now.u8].map(isOfThisRelease)).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("its readers and writers take today's lists without a length", () => {
    const lists = then.tuple(now.until([0, 0], now.u16), then.sized(now.untilEnd(now.u8)));
    const bytes = hex("0001 0000 05 0102");
    const held = [[256], [1, 2]];
    expect(lists.toBytes(held)).toEqual(bytes);
    expect(lists.fromBytes(bytes).value).toEqual(held);
    expect(new then.BudgetedReader(new then.SliceReader(bytes), 7).read(lists).value).toEqual(held);
    expect(then.inspect(lists, bytes).root.value).toEqual(held);
    expect(lists.tryToBytes([[0], []]).error.message).toContain("starts with the sentinel 00 00");
  });

  describe.each(["winter", "postcard", "bincode1", "bincode2"])("in %s", (name) => {
    const released = everything(then, then);
    const bytes = released.toBytes(value, { format: then[name] });
    const mixes = [
      ["a released codec", released, now[name]],
      ["a released codec in today's", everything(now, then), now[name]],
      ["a released format", everything(now, now), then[name]],
    ];

    test.each(mixes)(
      "%s gives the same bytes, errors and JSON, and a dump of every byte",
      (_, codec, format) => {
        const [options, before] = [{ format }, { format: then[name] }];
        for (let call = 0; call < 100; call++) expect(codec.toBytes(value, options)).toEqual(bytes);
        expectWire(codec, value, Buffer.from(bytes).toString("hex"), options);
        for (let length = 0; length < bytes.length; length++) {
          const cut = bytes.subarray(0, length);
          const expected = released.fromBytes(cut, before).error.toJSON();
          expect(errorOf(codec, cut, options).toJSON()).toEqual(expected);
          expect(inspect(codec, cut, options).error.toJSON()).toEqual(expected);
        }
        const wrong = { ...value, evolved: [256] };
        expect(refusalOf(codec, wrong, options).message).toBe(
          released.tryToBytes(wrong, before).error.message,
        );
        expect(toJson(codec, value, { indent: 2 })).toBe(then.toJson(released, value, { indent: 2 }));
        expect(fromJson(codec, then.toJson(released, value)).value).toEqual(value);
        const shown = leavesOf(inspect(codec, bytes, options).root);
        expect(shown.flatMap(({ start, end }) => [...bytes.subarray(start, end)])).toEqual([...bytes]);
      },
    );

    test("today's codec works in a released one, and on its readers and writers", () => {
      const codec = then.sized(then.vec(everything(now, now)));
      const options = { format: now[name] };
      expect(codec.fromBytes(codec.toBytes([value], options), options).value).toEqual([value]);
      const writer = new then.VecWriter(options);
      everything(now, now).writeInto(writer, value);
      expect(writer.toBytes()).toEqual(bytes);
      expect(everything(now, now).readFrom(new then.SliceReader(bytes, options)).value).toEqual(value);
    });
  });

  test("a released integer is a prefix, a tag and a layout", () => {
    expectWire(now.prefixed(then.u16, now.string), "a", "0100 61");
    expectWire(now.unitEnum("e", ["A", "B"], { tag: then.u16 }), "B", "0100");
    expectWire(now.bigEndian(then.u16), 1, "0001");
  });

  test("a released type of no size is one", () => {
    const { message } = refusalOf(now.vec(then.tuple(then.unit)), [[null]], now.borsh);
    expect(message).toContain("collections of zero-sized types");
  });

  test("a released class and its instances are today's", () => {
    const fields = { id: 1, username: "a", active: true, preferences: null };
    expectWire(now.vec(then.User), [new then.User(fields)], "03 01000000 0361 01 00");
    expect(now.vec(User).toBytes([new then.User(fields)])).toEqual(hex("03 01000000 0361 01 00"));
    expect(toJson(then.User, new then.User(fields))).toBe(JSON.stringify(fields));
  });

  test("a released error joins today's chain", () => {
    const refuses = {
      readFrom: () => then.err(then.DeserializationError.missingField("x").inField("inner")),
    };
    const error = errorOf(now.struct("outer", { field: refuses }), "");
    expect(error).toBeInstanceOf(now.DeserializationError);
    expect([error.kind, error.message]).toEqual([
      "MissingField",
      "failed to deserialize outer → field → inner → missing field `x`",
    ]);
  });
});

test("a codec that is older than a format is refused in it", () => {
  const format = now.formats["bincode1-be"];
  const reason = "this codec is older than bincode1-be: update its package";
  expect(refusalOf(now.tuple(first.u16), [1], format).rootCause().message).toBe(reason);
  expect(errorOf(first.u16, "0001", format).message).toBe(reason);
  expectWire(now.tuple(second.u16), [1], "0001", { format });
});

test("a released tail is still one", () => {
  expect(() => now.vec(second.rest)).toThrow("so it cannot be in a collection");
  expect([...now.readAll(now.tuple(now.u8, second.rest), hex("0102"))][0].error.kind).toBe("InvalidType");
  expectWire(now.vec(now.sized(second.rest)), [hex("01"), hex("02")], "05 0301 0302");
  expectWire(second.vec(second.sized(now.rest)), [hex("01"), hex("02")], "05 0301 0302");
});

test("what needs a codec's layout names the other release as the cause", () => {
  const note = "a codec from another release of bytetrail counts as hand-written";
  expect(() => now.fixedOption(now.u32, now.tuple(second.u8))).toThrow(note);
  expect(() => now.prefixed(now.u8, second.string)).toThrow(note);
  expect(() => [...now.readAll(second.cobs(second.u8), hex(""), { recover: true })]).toThrow(note);
  expect(() => now.prefixed(now.u8, now.u8)).not.toThrow(note);
});
