// Tails that a codec cannot see when it is built.
import { expect, test } from "vitest";
import { decoded, errorOf, hex, MinimalReader, refusalOf, toHex } from "../../../test/support.js";
import {
  bool,
  checksummed,
  cobs,
  custom,
  lazy,
  ok,
  option,
  padded,
  postcard,
  rest,
  set,
  sized,
  struct,
  toBytes,
  trailing,
  tuple,
  u8,
  unit,
  VecWriter,
  vec,
  versioned,
} from "../../index.js";

const REMEDY = "give it an end of its own with sized, cobs or padded(type, size)";
const GUESS = `trailing looks for the end of the input, but one before it was not last, so its fallback would be a guess: ${REMEDY}`;
const FOLLOWED = `rest looks for the end of the input, but more is written after it: ${REMEDY}`;

const byHand = (inner) =>
  custom("by hand", {
    read: (source) => source.read(inner),
    write: (target, value) => target.write(inner, value),
  });
const HIDERS = [
  ["lazy", (inner) => lazy(() => inner)],
  ["a hand-written type", byHand],
];

function expectRoundTrip(codec, value, literal) {
  expect(toHex(codec.toBytes(value, postcard))).toBe(toHex(hex(literal)));
  expect(decoded(codec, literal, { format: postcard, canonical: true })).toEqual(value);
}

const node = struct("node", { id: u8, kids: vec(lazy(() => node)), color: trailing(u8, 0) });
const tree = (id, color, ...kids) => ({ id, kids, color });

test("a tree that was stored before its trailing field existed is not read as another", () => {
  const stored = "01 02 0200 0301 0000";
  expect(errorOf(node, stored, postcard).toJSON()).toMatchObject({
    message: `failed to deserialize node → color → ${GUESS}`,
    kind: "InvalidType",
    offset: 8,
  });
  expect(new MinimalReader(hex(stored), postcard).read(node).error.rootCause().message).toBe(GUESS);
});

test("one that has the field everywhere, or can have it nowhere, still opens", () => {
  expectRoundTrip(node, tree(1, 9, tree(2, 7), tree(3, 8)), "01 02 020007 030008 09");
  expect(decoded(node, "01 01 0200", postcard)).toEqual(tree(1, 0, tree(2, 0)));
});

test.each(HIDERS)("behind %s, a field that one value has and the next lacks is a guess", (_, hide) => {
  const pair = hide(tuple(trailing(u8, 0), trailing(u8, 0)));
  expect(errorOf(vec(pair), "02 05 06", postcard).message).toBe(`failed to deserialize vec[1][0] → ${GUESS}`);
  const lenient = hide(trailing(bool, false, { lenient: true }));
  expect(errorOf(vec(lenient), "02 07 01", postcard).rootCause().message).toBe(GUESS);
  expect(errorOf(vec(lenient), "02 01 07", postcard).kind).toBe("InvalidBoolean");
});

test.each(HIDERS)("behind %s, fields that were appended in turn are no guess", (_, hide) => {
  const later = trailing(u8, 9);
  expect(decoded(tuple(hide(tuple(u8, later)), trailing(u8, 8)), "01 02")).toEqual([[1, 2], 8]);
  expect(decoded(hide(tuple(later, trailing(hide(u8), 8), later)), "01 02")).toEqual([1, 2, 9]);
  expect(decoded(hide(tuple(later, trailing(tuple(u8, later), [0, 0]))), "01 02")).toEqual([1, [2, 9]]);
  expect(decoded(vec(sized(hide(later))), "02 0101 00", postcard)).toEqual([1, 9]);
});

test("an old version hides a tail too", () => {
  const record = versioned("record", { 1: tuple(u8, trailing(u8, 0)), 2: tuple(u8, u8) });
  expect(errorOf(vec(record), "02 0105 0101 06", postcard).rootCause().message).toBe(GUESS);
  expectRoundTrip(vec(record), [[5, 6]], "01 02 0506");
  const blob = tuple(versioned("blob", { 1: rest, 2: sized(rest) }), trailing(u8, 0));
  expect(errorOf(blob, "01 aa 07").rootCause().message).toMatch(
    /^rest .* has taken the bytes of what follows it/,
  );
});

test.each(HIDERS)("behind %s, rest is written only where it is read back", (_, hide) => {
  const blob = hide(rest);
  const [a, b, none] = [hex("aa"), hex("bb"), hex("")];
  expect(refusalOf(vec(blob), [a, b]).message).toBe(`failed to serialize vec[1] → ${FOLLOWED}`);
  expect(() => vec(blob).serializedSize([a, b])).toThrow(FOLLOWED);
  expect(errorOf(vec(blob), "05 aabb")).toMatchObject({ kind: "InvalidType", path: [1] });
  const refused = [
    [vec(blob), [a, none]],
    [tuple(blob, u8), [a, 1]],
    [tuple(blob, trailing(u8, 0, { lenient: true })), [none, 1]],
    [sized(tuple(blob, u8)), [a, 1]],
    [padded(blob, 2), a],
    [tuple(blob, padded(unit, 0), u8), [a, null, 1]],
    [checksummed(blob, u8, () => 0), a],
    [set(blob, { order: "insertion" }), new Set([a, b])],
  ];
  for (const [codec, value] of refused) expect(refusalOf(codec, value).rootCause().message).toBe(FOLLOWED);
  expect(refusalOf(vec(hide(padded(u8))), [1, 2]).rootCause().message).toMatch(
    /^padded without a size looks/,
  );

  expectRoundTrip(vec(blob), [a], "01 aa");
  expectRoundTrip(set(blob, { order: "insertion" }), new Set([a]), "01 aa");
  expectRoundTrip(tuple(option(blob), u8), [null, 1], "00 01");
  expectRoundTrip(tuple(sized(blob), cobs(blob), padded(blob, 1), blob), [a, b, a, b], "01aa 02bb00 aa bb");
});

test("a class may frame a tail in its own way", () => {
  class Packet {
    constructor(body) {
      this.body = body;
    }
    static readFrom = (source) =>
      source
        .readU8()
        .andThen((size) => source.readSlice(size))
        .andThen((body) => rest.fromBytes(body))
        .map((body) => new Packet(body));
    writeInto(target) {
      target.writeU8(rest.serializedSize(this.body));
      target.write(rest, this.body);
    }
  }
  const packets = [new Packet(hex("aa")), new Packet(hex("bb"))];
  expectRoundTrip(vec(Packet), packets, "02 01aa 01bb");
  expect(toHex(toBytes(packets[0]))).toBe("01aa");
  expectRoundTrip(padded(Packet, 4), packets[0], "01aa 0000");
  const writer = new VecWriter();
  writer.writeMany(Packet, packets);
  writer.write({ writeInto: (target) => target.writeMany(packets) });
  expect(toHex(writer.toBytes())).toBe("01aa01bb01aa01bb");
});

test("a class may take its own bytes from the end of a tail, or fill the slack", () => {
  const sealed = custom("sealed", {
    read: (source) => source.read(rest).map((all) => all.slice(0, -1)),
    write(target, body) {
      target.write(rest, body);
      target.writeU8(body.length);
    },
  });
  expectRoundTrip(sealed, hex("aa"), "aa 01");
  const account = custom("account", {
    read: (source) => source.read(padded(u8)),
    write(target, value) {
      target.write(padded(u8), value);
      target.writeBytes(new Uint8Array(3));
    },
  });
  for (const codec of [account, padded(byHand(padded(u8)), 4)]) {
    expect(toHex(codec.toBytes(1))).toBe("01000000");
    expect(decoded(codec, "01000000")).toBe(1);
  }
});

test("a reader that puts up with the end does not hide that a tail took its bytes", () => {
  const lastByte = custom("last byte", {
    read: (source) => (source.hasMoreBytes() ? source.readU8() : ok(null)),
    write: (target, value) => value !== null && target.writeU8(value),
  });
  const blob = tuple(byHand(rest), lastByte);
  expectRoundTrip(blob, [hex("01"), null], "01");
  expect(refusalOf(blob, [hex("01"), 2]).rootCause().message).toBe(FOLLOWED);
  expect(refusalOf(tuple(byHand(padded(u8)), lastByte), [1, 2]).kind).toBe("InvalidType");
});

test("a frame is written once, and each value of a writer stands alone", () => {
  let calls = 0;
  const counted = custom("counted", {
    read: (source) => source.read(rest),
    write: (target, value) => {
      calls++;
      target.write(rest, value);
    },
  });
  vec(sized(counted)).toBytes([hex("aa"), hex("bb")]);
  const writer = new VecWriter();
  for (const literal of ["aa", "bb"]) writer.write(counted, hex(literal));
  expect([calls, toHex(writer.toBytes())]).toEqual([4, "aabb"]);
});
