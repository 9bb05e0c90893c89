import { describe, expect, test } from "vitest";
import * as b from "../../index.js";
import { verify } from "../index.js";
import { positionsIn } from "./positions.js";

const { u8, u16, u32, ok, orThrow } = b;

function errorOf(...args) {
  try {
    verify(...args);
  } catch (error) {
    return error;
  }
}

const messageOf = (...args) => errorOf(...args)?.message;

/** A type that writes some fields and reads others, each given as `{ name: codec }`. */
const packet = (written, read) =>
  b.custom("packet", {
    write: (target, value) =>
      b.writeFields(target, "packet", (to) => {
        for (const [name, type] of Object.entries(written)) to.field(name, type, value[name]);
      }),
    read: (source) =>
      b.readFields(source, "packet", (from) =>
        Object.fromEntries(Object.entries(read).map(([name, type]) => [name, from.field(name, type)])),
      ),
  });

const raw = (write, read, more) => b.custom("raw", { write, read, ...more });
const byte = (read, more) => raw((target, value) => target.writeU8(value), read, more);

/** Takes no bytes, and reads `read` whatever was written. */
const giving = (read) =>
  raw(
    () => {},
    () => ok(read),
  );

describe("where writing and reading part", () => {
  const value = { id: 7, flags: 1, count: 2 };

  test.each([
    [
      { id: u32, flags: u8, count: u16 },
      { id: u32, count: u16, flags: u8 },
      "writing has `flags` at bytes 4..5, but reading has `count` at 4..6",
    ],
    [
      { flags: u8, count: u8 },
      { count: u8, flags: u8 },
      "writing has `flags` at bytes 0..1, but reading has `count` at 0..1",
    ],
    [
      { count: u16, id: u32 },
      { count: u32, id: u32 },
      "writing has `count` at bytes 0..2, but reading has `count` at 0..4",
    ],
    [{ count: u16 }, { count: u32 }, "writing has `count` at bytes 0..2, but reading has `count` at 0..4"],
    [
      { id: u8, flags: u8, count: u8 },
      { id: u8, count: u8 },
      "writing has `flags` at bytes 1..2, but reading has `count` at 1..2",
    ],
    [
      { id: u8, count: u8 },
      { id: u8, flags: u8, count: u8 },
      "writing has `count` at bytes 1..2, but reading has `flags` at 1..2",
    ],
    [{ id: u8, count: u16 }, { id: u8 }, "writing has `count` at bytes 1..3, but reading ends at 1"],
    [{ id: u8 }, { id: u8, count: u16 }, "writing ends at byte 1, but reading has `count` at 1..3"],
    [{ id: u8, flags: u8 }, { id: u8, flags: u8 }, "`count` was 2, but comes back as undefined"],
  ])("%#", (written, read, message) => {
    expect(messageOf(packet(written, read), [value])).toBe(`value 0 of packet: ${message}`);
  });

  test("the index, the format, a nested path and a length", () => {
    const line = packet({ name: b.string, count: u16 }, { count: u16, name: b.string });
    const order = b.struct("order", { lines: b.vec(line) });
    expect(messageOf(order, [{ lines: [] }, { lines: [{ name: "a", count: 1 }] }], b.borsh)).toBe(
      "value 1 of order in borsh: writing has the length of `lines[0] → name` at bytes 4..8, but reading has `lines[0] → count` at 4..6",
    );
  });

  test("raw methods have offsets alone, and bytes may be read in other pieces", () => {
    const type = raw(
      (target, value) => {
        target.writeBytes(Uint8Array.of(0, 0));
        target.writeU16(value);
      },
      (source) =>
        source
          .readU8()
          .andThen(() => source.readU8())
          .andThen(() => source.readU32()),
    );
    const error = errorOf(type, [1]);
    expect(error.message).toBe(
      "value 0 of raw: writing has a field at bytes 2..4, but reading has a field at 2..6",
    );
    expect(error.cause.kind).toBe("UnexpectedEof");
  });

  test.each([2, 8])("bytes of another length: %i", (length) => {
    const type = packet({ key: b.byteArray(4), id: b.u64 }, { key: b.byteArray(length), id: b.u64 });
    expect(messageOf(type, [{ key: new Uint8Array(4), id: 1n }])).toBe(
      `value 0 of packet: writing has \`key\` at bytes 0..4, but reading has \`key\` at 0..${length}`,
    );
  });

  test("a wide varint is one field", () => {
    const type = packet({ id: b.u64, flags: u8 }, { id: b.u64 });
    expect(messageOf(type, [{ id: 2n ** 64n - 1n, flags: 1 }], b.postcard)).toBe(
      "value 0 of packet in postcard: writing has `flags` at bytes 10..11, but reading ends at 10",
    );
  });

  test("other names are no fault, and do not hide one", () => {
    const type = (last) =>
      raw(
        (target, [len, id]) => b.struct("a", { len: u8, id: u8 }).writeInto(target, { len, id }),
        (source) => b.struct("b", { count: u8, id: last }).readFrom(source).map(Object.values),
      );
    expect(messageOf(type(u8), [[1, 2]])).toBeUndefined();
    expect(messageOf(type(u16), [[1, 2]])).toBe(
      "value 0 of raw: writing has `id` at bytes 1..2, but reading has `id` at 1..3",
    );
    expect(messageOf(type(b.bool), [[1, 2]])).toBe(
      "value 0 of raw: reading fails at byte 1: failed to deserialize raw → id → invalid value: 2, expected a boolean (0 or 1)",
    );
  });
});

describe("equality", () => {
  const layout = b.struct("point", { x: u8, y: u8 });
  class Point {
    constructor(x, y) {
      Object.assign(this, { x, y });
    }
    static readFrom = (source) => layout.readFrom(source).map(({ x, y }) => new Point(y, x));
    writeInto(target) {
      layout.writeInto(target, this);
    }
  }

  class Secret {
    #x;
    #y;
    constructor(x, y) {
      this.#x = x;
      this.#y = y;
    }
    static readFrom = (source) => layout.readFrom(source).map(({ x, y }) => new Secret(y, x));
    writeInto(target) {
      layout.writeInto(target, { x: this.#x, y: this.#y });
    }
  }

  class Sealed {
    #text;
    constructor(text) {
      this.#text = text;
    }
    equals(other) {
      return this.#text === other.#text;
    }
  }

  test("arguments that are mixed up, in public and in private", () => {
    expect(messageOf(Point, [new Point(1, 1), new Point(1, 2)])).toBe(
      "value 1 of Point: `x` was 1, but comes back as 2",
    );
    expect(messageOf(Secret, [new Secret(1, 1), new Secret(1, 2)])).toBe(
      "value 1 of Secret: when what was read is written, `x` at byte 0 changes from 01 to 02",
    );
  });

  test.each([
    [-0, 0, "it was -0, but comes back as 0"],
    [1n, 1, "it was 1n, but comes back as 1"],
    [null, undefined, "it was null, but comes back as undefined"],
    [0.1, Math.fround(0.1), "it was 0.1, but comes back as 0.10000000149011612, the nearest f32"],
    [{ "a\nb": "\u001b[2J\u202e" }, { "a\nb": "" }, '`a\\nb` was "\\u001b[2J\\u202e", but comes back as ""'],
    [{}, { extra: 1 }, "`extra` was undefined, but comes back as 1"],
    [new Point(1, 2), { x: 1, y: 2 }, "it was a Point, but comes back as an object"],
    [
      new Date(1500),
      new Date(1000),
      "it was 1970-01-01T00:00:01.500Z, but comes back as 1970-01-01T00:00:01.000Z",
    ],
    [[1, 2], [1], "it was 2 elements, but comes back as 1"],
    [Uint8Array.of(1), Int8Array.of(1), "it was a Uint8Array, but comes back as an Int8Array"],
    [Buffer.of(1, 2), Uint8Array.of(1, 3), "`[1]` was 2, but comes back as 3"],
    [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer, "`[0]` was 1, but comes back as 2"],
    [new Set([1, 2]), new Set([3, 1]), "it had 2, but comes back without it"],
    [new Map([[[1], "a"]]), new Map([[[1], "b"]]), '`[0] → value` was "a", but comes back as "b"'],
    [new Sealed("a"), new Sealed("b"), "it comes back as a value that its equals method refuses"],
  ])("differs: %#", (written, read, message) => {
    expect(messageOf(giving(read), [written])).toBe(`value 0 of raw: ${message}`);
  });

  const cycle = () => {
    const parent = { children: [], method: () => 1 };
    parent.children.push({ parent });
    return parent;
  };

  test.each([
    [giving(NaN), NaN],
    [giving(new Set([[1], [2]])), new Set([[2], [1]])],
    [giving({ none: null, list: [1] }), { list: Uint16Array.of(1) }],
    [giving(new Sealed("a")), new Sealed("a")],
    [giving(cycle()), cycle()],
    [b.bytes, Buffer.of(1, 2)],
    [b.vec(b.option(b.f32)), [undefined, 0.1, -0, NaN]],
    [b.vec(b.f32), Float64Array.of(0.1)],
    [b.typedArray(Int16Array), [1, -2]],
    [b.enumeration("e", { A: b.unit }), { tag: "A", note: 1 }],
    [b.sized(b.tuple(layout)), [Object.assign(new Point(1, 2), { extra: 3 })]],
    [
      b.map(layout, b.set(b.string)),
      new Map([
        [{ x: 2, y: 0, z: 1 }, new Set(["b", "a"])],
        [{ x: 1, y: 0 }, new Set()],
      ]),
    ],
  ])("is accepted: %#", (type, value) => {
    expect(messageOf(type, [value])).toBeUndefined();
  });
});

describe("writing", () => {
  const readByte = (source) => source.readU8();

  test("a value that is refused", () => {
    expect(messageOf(b.struct("s", { a: u8 }), [{ a: 256 }])).toBe(
      "value 0 of s: writing fails: failed to serialize s → a → invalid value: 256, expected u8 (0 to 255)",
    );
  });

  test("other bytes the second time", () => {
    const counter = raw((target, value) => target.writeU8(value.next++), readByte);
    expect(messageOf(b.struct("s", { a: u8, id: counter }), [{ a: 0, id: { next: 1 } }])).toBe(
      "value 0 of s: written a second time, `id` at byte 1 changes from 01 to 02",
    );
  });

  test("sizes", () => {
    expect(messageOf(byte(readByte, { minSerializedSize: () => 2 }), [1])).toBe(
      "value 0 of raw: writing gives 1 byte, but minSerializedSize is 2",
    );
    const own = {
      readFrom: readByte,
      writeInto: (target, value) => target.writeU8(value),
      serializedSize: () => 3,
    };
    expect(messageOf(own, [1])).toBe("value 0: writing gives 1 byte, but serializedSize is 3");
  });
});

describe("reading", () => {
  test("a view that is kept", () => {
    const hash = raw(
      (target, value) => target.writeBytes(value),
      (source) => source.readSlice(1),
    );
    expect(messageOf(b.struct("s", { hash }), [{ hash: Uint8Array.of(1) }])).toBe(
      "value 0 of s: once the input is overwritten, `hash[0]` was 1, but comes back as 254; keep readBytes, and not readSlice",
    );
  });

  test("side effects", () => {
    let total = 0;
    expect(
      messageOf(
        byte((source) => source.readU8().map((value) => (total += value))),
        [2],
      ),
    ).toBe(
      "value 0 of raw: read a second time, it was 2, but comes back as 4; keep readFrom free of side effects",
    );
    const shared = {};
    const reused = raw(
      (target, { id }) => target.writeU8(id),
      (source) => source.readU8().map((id) => Object.assign(shared, { id })),
    );
    expect(messageOf(reused, [{ id: 1 }])).toBe(
      "value 0 of raw: once other bytes have been read, `id` was 1, but comes back as 255; keep readFrom free of side effects",
    );
  });

  test("state that a cut leaves behind", () => {
    let pending = [];
    const pair = raw(
      (target, value) => target.writeMany(u8, value),
      (source) => {
        for (const element of source.readManyIter({ readFrom: (inner) => inner.readU8() }, 2)) {
          if (element.isErr()) return element;
          pending.push(element.value);
        }
        const value = pending;
        pending = [];
        return ok(value);
      },
    );
    expect(messageOf(pair, [[1, 2]])).toBe(
      "value 0 of raw: from a stream cut at byte 1, it was 2 elements, but comes back as 3",
    );
  });

  test("hasMoreBytes", () => {
    const type = raw(
      (target, { id }) => target.writeU8(id),
      (source) =>
        b.readFields(source, "raw", (from) => ({
          id: from.field("id", u8),
          extra: source.hasMoreBytes() ? from.field("extra", u8) : null,
        })),
    );
    expect(messageOf(type, [{ id: 1, extra: null }])).toBe(
      "value 0 of raw: with another record after it, writing ends at byte 1, but reading has `extra` at 1..2; in place of hasMoreBytes, use a tail such as trailing",
    );
  });

  test.each([
    [b.rest, Uint8Array.of(1, 2)],
    [b.padded(u8), 1],
    [packet({ a: b.trailing(u8, 0) }, { a: b.trailing(u8, 0) }), { a: 1 }],
    [b.lazy(() => b.rest), Uint8Array.of(1)],
    [b.unit, null],
    [b.borrowedBytes, Uint8Array.of(1)],
    [b.vec(b.nativeFormat(b.postcard, u32)), [300]],
  ])("tails, empty types, views by design and native formats pass: %#", (type, value) => {
    expect(messageOf(type, [value])).toBeUndefined();
  });
});

describe("damage", () => {
  const names = ["a", "b"];
  const name = raw(
    (target, value) => target.writeU8(names.indexOf(value)),
    (source) =>
      source.readU8().map((index) => {
        if (index >= names.length) throw new RangeError(`no name ${index}`);
        return names[index];
      }),
  );

  test("a throw has the bytes, the field and its cause", () => {
    const error = errorOf(b.struct("s", { id: u16, name }), [{ id: 258, name: "a" }]);
    expect(error.message).toBe("value 0 of s: reading `name` throws on 02 01 02 (byte 2 changed): no name 2");
    expect(error.cause).toEqual(new RangeError("no name 2"));
  });

  test("a long input is shown around the damage", () => {
    expect(messageOf(b.tuple(b.byteArray(100_000), name), [[new Uint8Array(100_000), "a"]])).toBe(
      `value 0 of tuple: reading \`[1]\` throws on … ${"00 ".repeat(31)}02 (byte 100000 changed): no name 2`,
    );
  });

  test("a throw at a cut; but a DeserializationError is a verdict", () => {
    expect(
      messageOf(
        byte((source) => ok(source.readU8().value.valueOf())),
        [1],
      ),
    ).toBe(
      "value 0 of raw: reading throws on no bytes (cut at byte 0): Cannot read properties of undefined (reading 'valueOf')",
    );
    expect(
      messageOf(
        byte((source) => ok(orThrow(source.readU8()))),
        [1],
      ),
    ).toBeUndefined();
  });

  test.each([
    ["ignores errors", (source) => source.readU8(), "00 00 7f 00 (byte 2 changed)"],
    ["takes no bytes", (source) => source.read(b.unit), "00 00 7f 00 (byte 2 changed)"],
  ])("a loop that %s is stopped", (_, step, input) => {
    const type = raw(
      (target, count) => target.writeU32(count),
      (source) =>
        source.readU32().andTee((count) => {
          for (let index = 0; count > 2 ** 20 && index < count ** 2; index++) step(source);
        }),
    );
    expect(messageOf(type, [0])).toBe(
      `value 0 of raw: reading goes wrong on ${input}: it reads on and on without taking a byte: stop at the first error, or use readMany`,
    );
  });

  test("so is one that a cut makes endless", () => {
    const type = raw(
      (target) => target.writeU8(0),
      (source) => {
        while (source.readU8().unwrapOr(1) !== 0);
        return ok(null);
      },
    );
    expect(messageOf(type, [null])).toBe(
      "value 0 of raw: reading goes wrong on no bytes (cut at byte 0): it reads on and on without taking a byte: stop at the first error, or use readMany",
    );
  });

  test("every position of a small value is tried, and few of a large one", () => {
    for (const length of [0, 1, 2, 3, 7, 512]) expect(positionsIn(length)).toEqual([...Array(length).keys()]);
    expect(positionsIn(1_000_000)).toEqual([0, 1, 2, 3, 250_002, 749_999, 999_998, 999_999]);
  });
});

test("wrong arguments", () => {
  expect(errorOf(u8, [])).toEqual(new RangeError("verify needs at least one value"));
  expect(errorOf(b.char, "ab")).toEqual(
    new TypeError('verify takes a type and a list of its values, got string "ab"'),
  );
  expect(errorOf({}, [1])).toEqual(new TypeError("expected a codec or a type with readFrom, got an object"));
  expect(errorOf(u8, [1], "borsh")).toEqual(
    new TypeError('format must be an exported format such as borsh, got string "borsh"'),
  );
});

test("the stack starts at the caller", () => {
  expect(errorOf(u8, [256]).stack.split("\n")[1]).toMatch(/^ +at errorOf .*verify\.test\.ts/);
});

test("a type that aligns itself to the reader's position is told where to count from", () => {
  const gap = ({ position }) => b.byteArray(-position & 3);
  const aligned = raw(
    (target, value) => {
      target.writeBytes(new Uint8Array(-target.position & 3));
      target.writeU8(value);
    },
    (source) => source.read(gap(source)).andThen(() => source.readU8()),
  );
  expect(messageOf(aligned, [2])).toBe(
    "value 0 of raw: read from position 1, reading fails at byte 1: failed to deserialize raw → unexpected EOF; count positions from the start of the value",
  );
});

test("a body that tries one field and then another passes", () => {
  const number = raw(
    (target, value) =>
      b.writeFields(target, "number", (to) => {
        try {
          to.field("small", b.tuple(u8, u8), [0, value]);
        } catch {
          to.field("big", b.tuple(u8, u16), [1, value]);
        }
      }),
    (source) => source.readBool().andThen((isBig) => source.read(isBig ? u16 : u8)),
  );
  expect(messageOf(number, [7, 300])).toBeUndefined();
});
