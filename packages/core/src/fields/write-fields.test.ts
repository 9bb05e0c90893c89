import { expect, test } from "vitest";
import { refusalOf, toHex } from "../../test/support.js";
import {
  array,
  ByteWriter,
  borsh,
  err,
  lazy,
  magic,
  nativeFormat,
  option,
  postcard,
  SerializationError,
  SliceWriter,
  serializedSize,
  string,
  struct,
  toBytes,
  tryToBytes,
  u8,
  u16,
  VecWriter,
  writeFields,
} from "../index.js";

const byHand = (name, body) => ({ writeInto: (target) => writeFields(target, name, body) });
const outcome = (result) => result.match(toHex, JSON.stringify);

const signal = (samples) =>
  byHand("signal", (to) => {
    to.field("count", u8, samples.length ?? samples.size);
    to.many("samples", u16, samples);
  });

test("fields are written in turn, in the format in force", () => {
  for (const samples of [[1, 300], Uint16Array.of(1, 300), new Set([1, 300])]) {
    expect(toHex(toBytes(signal(samples)))).toBe("0201002c01");
    expect(toHex(toBytes(signal(samples), postcard))).toBe("0201ac02");
    expect(serializedSize(signal(samples))).toBe(5);
  }
});

test("a refusal names its field", () => {
  expect(() => toBytes(signal(Array(300).fill(0)))).toThrow(
    "failed to serialize signal → count → invalid value: 300, expected u8 (0 to 255)",
  );
});

const point = struct("point", { x: u8, y: u8 });
const pointByHand = {
  writeInto: (target, { x, y }) =>
    writeFields(target, "point", (to) => {
      to.field("x", u8, x);
      to.field("y", u8, y);
    }),
};

test.each([point, pointByHand])("errors and limits are those of the struct", (corner) => {
  const derived = struct("shape", { name: string, corners: array(point, 1), weights: array(u16, 100) });
  const good = { name: "dot", corners: [{ x: 1, y: 2 }], weights: Array(100).fill(7) };
  const changes = [
    {},
    { name: undefined },
    { corners: "a" },
    { corners: null },
    { corners: [{ x: 1, y: -1 }] },
    { weights: good.weights.with(77, 1.5) },
  ];
  for (const value of changes.map((change) => ({ ...good, ...change }))) {
    const shape = byHand("shape", (to) => {
      to.field("name", string, value.name);
      to.many("corners", corner, value.corners);
      to.many("weights", u16, value.weights);
    });
    for (const options of [{}, { maxDepth: 1 }, borsh])
      expect(outcome(tryToBytes(shape, options))).toBe(outcome(derived.tryToBytes(value, options)));
  }
});

test("a cyclic value stops at the depth of the struct", () => {
  const list = struct("list", { next: option(lazy(() => list)) });
  const node = byHand("list", (to) => to.field("next", next, node));
  const next = option({ readFrom() {} });
  node.next = node;
  expect(tryToBytes(node).error.toJSON()).toEqual(refusalOf(list, node).toJSON());
});

test("fail refuses the value, and a foreign error stays in the chain", () => {
  const foreign = new RangeError("too loud");
  const errorOf = (body) => tryToBytes(byHand("level", body)).error;
  const reasons = [
    ["too loud", "too loud", "ValidationFailed"],
    [foreign, "too loud", "ValidationFailed"],
    [SerializationError.invalidValue(9, "quiet"), "invalid value: 9, expected quiet", "InvalidValue"],
  ];
  for (const [reason, text, kind] of reasons)
    expect(errorOf((to) => to.fail(reason))).toMatchObject({
      message: `failed to serialize level → ${text}`,
      kind,
    });
  expect(errorOf((to) => to.fail(foreign)).rootCause()).toBe(foreign);
  expect(errorOf(() => JSON.parse("{"))).toMatchObject({ kind: "Custom", cause: expect.any(SyntaxError) });
});

test("a field whose error the body catches leaves no bytes and no open level", () => {
  const forgiving = byHand("reply", (to) => {
    for (const type of [point, pointByHand]) {
      expect(() => to.field("first", type, { x: 1, y: 256 })).toThrow("first → y → invalid value");
      expect(() => to.many("all", type, [{ x: 1, y: 2 }, {}])).toThrow("all[1] → x → invalid type");
    }
    to.field("last", point, { x: 5, y: 6 });
  });
  expect(toHex(toBytes(forgiving, { maxDepth: 2 }))).toBe("0506");
});

test("called directly, writeInto is a whole write: a refusal has a stack and leaves nothing behind", () => {
  const target = new SliceWriter(new Uint8Array(4));
  let error = null;
  try {
    signal([1, 2]).writeInto(target);
  } catch (thrown) {
    error = thrown;
  }
  expect([error.kind, error.path, target.position]).toEqual(["BufferFull", ["samples", 1], 0]);
  expect(error.stack).toContain("\n    at ");
});

test("a field takes its native format unless one is chosen", () => {
  const name = nativeFormat(borsh, string);
  const named = byHand("named", (to) => {
    to.field("first", name, "a");
    to.many("others", name, ["b"]);
  });
  expect(toHex(toBytes(named))).toBe("01000000610100000062");
});

test("to cannot be used after the body, which therefore cannot be async", () => {
  const target = new VecWriter();
  let to = null;
  writeFields(target, "leak", (given) => {
    to = given;
  });
  for (const use of [() => to.field("a", u8, 1), () => to.many("a", u8, [1]), () => to.fail("no")])
    expect(use).toThrow(TypeError);
  const waiting = byHand("late", async (late) => late.field("a", u8, await 1));
  expect(() => toBytes(waiting)).toThrow(
    "failed to serialize late → the body of writeFields cannot be async",
  );
  expect(target.position).toBe(0);
});

test("wrong arguments are named", () => {
  expect(() => writeFields(new VecWriter(), () => {})).toThrow(
    "writeFields takes a writer, a name for error messages and a function, got a VecWriter, a function, undefined",
  );
  expect(() => toBytes(byHand("point", (to) => to.field("x", 1)))).toThrow(
    "failed to serialize point → x → expected a codec or a type with writeInto, got number 1",
  );
});

test("after a caught refusal the size is exact, and a writer that cannot take the field back fails", () => {
  const number = (value) =>
    byHand("number", (to) => {
      try {
        to.field("small", magic([0], u8), value);
      } catch {
        if (value > 0) to.field("big", magic([1], u16), value);
      }
    });
  expect([toHex(toBytes(number(300))), serializedSize(number(300))]).toEqual(["012c01", 3]);

  class Pipe extends ByteWriter {
    position = 0;
    writeBytes(bytes) {
      this.position += bytes.length;
    }
  }
  for (const value of [300, -1])
    expect(() => new Pipe().write(number(value))).toThrow(
      `failed to serialize number → small → invalid value: ${value}, expected u8 (0 to 255)`,
    );
});

test("an Err that the body returns is its refusal", () => {
  expect(tryToBytes(byHand("level", () => err(new Error("too loud")))).error).toMatchObject({
    message: "failed to serialize level → too loud",
    kind: "ValidationFailed",
  });
});
