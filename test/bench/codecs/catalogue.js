// Every codec, in families that should cost about the same.
// A row is `[name, a function that builds the codec, a maker of values, items in a value]`.
import * as b from "bytetrail";
import * as std from "bytetrail/std";
import { randomFloat } from "../random.js";
import {
  blob,
  decoded,
  ITEMS,
  list,
  maybe,
  mixedText,
  name,
  nameMap,
  number,
  numberMap,
  oneOf,
  risingNumbers,
  signed,
  signedWide,
  unsigned,
  unsignedWide,
  variant,
} from "./samples.js";

const { u8, u16, u32, u64, f32, f64, string, vec, map, set, sized } = b;

const float = (random) => Math.fround(randomFloat(random));
const notZero = (random) => number(random) || 1;
const point = (random) => ({ x: number(random) });
const typed = (Type, make) => (random) => Type.from(list(make)(random));
const numberSet = (random) => new Set(risingNumbers(random));
const either = variant(["A", "B"], number);
const span = (random) => ({ secs: unsignedWide(32)(random), nanos: random(1e9) });
const fromBorsh = (codec, length) => decoded(codec, { format: b.borsh }, length);

const INSERTION = { order: "insertion" };
const SAME = { from: b.ok, into: (value) => value };
const BY_HAND = { read: (source) => source.readU32(), write: (target, value) => target.writeU32(value) };
const BYTE_TAGS = { tags: { A: new Uint8Array(8).fill(1), B: new Uint8Array(8).fill(2) } };
const twoNumbers = (options) => b.enumeration("either", { A: u32, B: u32 }, options);
const firstByte = (bytes) => bytes[0];

const FAMILIES = {
  numbers: [
    ["bool", () => b.bool, oneOf([false, true])],
    ...[8, 16, 32].flatMap((bits) => [
      [`u${bits}`, () => b[`u${bits}`], unsigned(bits)],
      [`i${bits}`, () => b[`i${bits}`], signed(bits)],
    ]),
    ["usize", () => b.usize, unsigned(53)],
    ["isize", () => b.isize, signed(53)],
    ["f32", () => f32, float],
    ["f64", () => f64, randomFloat],
    ["littleEndian(u32)", () => b.littleEndian(u32), number],
    ["bigEndian(u32)", () => b.bigEndian(u32), number],
    ["bigEndian(f64)", () => b.bigEndian(f64), randomFloat],
    ["varint(u32)", () => b.varint(u32), number],
    ["compactU16", () => b.compactU16, unsigned(16)],
  ],
  bigints: [
    ...[64, 128, 256].flatMap((bits) => [
      [`u${bits}`, () => b[`u${bits}`], unsignedWide(bits)],
      [`i${bits}`, () => b[`i${bits}`], signedWide(bits)],
    ]),
    ["bigEndian(u64)", () => b.bigEndian(u64), unsignedWide(64)],
    ["varint(u64)", () => b.varint(u64), unsignedWide(64)],
  ],
  "text and bytes": [
    ["char", () => b.char, oneOf([..."abcé日🙂"])],
    ["string, 12 ASCII", () => string, name],
    ["string, 12 mixed", () => string, mixedText],
    ["prefixed(u8, string)", () => b.prefixed(u8, string), name],
    ["bounded(64, string)", () => b.bounded(64, string), name],
    ["byteArray(32)", () => b.byteArray(32), blob(32)],
    ["bytes, 32", () => b.bytes, blob(32)],
    ["bytes, 200", () => b.bytes, blob(200)],
    ["borrowedBytes, 200", () => b.borrowedBytes, blob(200)],
  ],
  lists: [
    ["vec(u32)", () => vec(u32), list(number), ITEMS],
    ["array(u32)", () => b.array(u32, ITEMS), list(number), ITEMS],
    ["prefixed(compactU16, vec(u32))", () => b.prefixed(b.compactU16, vec(u32)), list(number), ITEMS],
    ["bounded(64, vec(u32))", () => b.bounded(64, vec(u32)), list(number), ITEMS],
    ["until(00 00 00 00, u32)", () => b.until([0, 0, 0, 0], u32), list(notZero), ITEMS],
    ["sized(untilEnd(u32))", () => sized(b.untilEnd(u32)), list(number), ITEMS],
    ["typedArray(Float32Array)", () => b.typedArray(Float32Array), typed(Float32Array, float), ITEMS],
    ["typedArray(Uint32Array, n)", () => b.typedArray(Uint32Array, ITEMS), typed(Uint32Array, number), ITEMS],
  ],
  "maps and sets": [
    ["map(u32, u32)", () => map(u32, u32), numberMap, ITEMS],
    ["map(u32, u32), insertion", () => map(u32, u32, INSERTION), numberMap, ITEMS],
    ["map(string, u32)", () => map(string, u32), nameMap, ITEMS],
    ["map(string, u32), insertion", () => map(string, u32, INSERTION), nameMap, ITEMS],
    ["set(u32)", () => set(u32), numberSet, ITEMS],
    ["set(u32), insertion", () => set(u32, INSERTION), numberSet, ITEMS],
  ],
  "around a u32": [
    ["struct", () => b.struct("point", { x: u32 }), point],
    ["tuple", () => b.tuple(u32), (random) => [number(random)]],
    ["tuple, with unit", () => b.tuple(u32, b.unit), (random) => [number(random), null]],
    ["option", () => b.option(u32), maybe(number)],
    ["fixedOption, littleEndian", () => b.fixedOption(u32, b.littleEndian(u32)), maybe(number)],
    ["result", () => b.result(u32, u32), variant(["Ok", "Err"], number)],
    ["enumeration", () => twoNumbers(), either],
    ["enumeration, u16 tag", () => twoNumbers({ tag: u16 }), either],
    ["enumeration, 8-byte tags", () => twoNumbers(BYTE_TAGS), either],
    ["enumeration, struct variant", () => b.enumeration("one", { A: { x: u32 } }), variant(["A"], point)],
    ["unitEnum, alone", () => b.unitEnum("color", ["Red", "Green"]), oneOf(["Red", "Green"])],
    ["lazy", () => b.lazy(() => u32), number],
    ["refine", () => b.refine(u32, (value) => value >= 0, "negative"), number],
    ["transform", () => b.transform(u32, SAME), number],
    ["custom", () => b.custom("number", BY_HAND), number],
    ["versioned", () => b.versioned("number", { 1: u32 }), number],
    ["magic", () => b.magic(Uint8Array.of(1, 2, 3, 4), u32), number],
    ["nativeFormat", () => b.nativeFormat(b.borsh, u32), number],
    ["inFormat", () => b.inFormat(b.borsh, u32), number],
    ["perFormat", () => b.perFormat("number", { serde: u32 }), number],
    ["withJson", () => b.withJson(u32, { as: u32, ...SAME }), number],
  ],
  "frames and tails": [
    ["sized(u32)", () => sized(u32), number],
    ["cobs(u32)", () => b.cobs(u32), number],
    ["checksummed(u32)", () => b.checksummed(u32, u8, firstByte), number],
    ["padded(u32, 8)", () => b.padded(u32, 8), number],
    ["sized(padded(u32))", () => sized(b.padded(u32)), number],
    ["sized(trailing(u32))", () => sized(b.trailing(u32, 0)), number],
    ["sized(rest), 32", () => sized(b.rest), blob(32)],
  ],
  "std, as numbers": [
    ["duration", () => std.duration, span],
    ["systemTime", () => std.systemTime, span],
    ["range(u32)", () => std.range(u32), (random) => ({ start: number(random), end: number(random) })],
    ["bound(u32)", () => std.bound(u32), variant(["Included", "Excluded"], number)],
    ["nonZero(u32)", () => std.nonZero(u32), notZero],
  ],
  "std, as text": [
    ["uuid", () => std.uuid, fromBorsh(() => std.uuid, 16)],
    ["compactUuid", () => std.compactUuid, fromBorsh(() => std.uuid, 16)],
    ["ipv4Addr", () => std.ipv4Addr, fromBorsh(() => std.ipv4Addr, 4)],
    ["ipv6Addr", () => std.ipv6Addr, fromBorsh(() => std.ipv6Addr, 16)],
    ["ipAddr, v4", () => std.ipAddr, fromBorsh(() => std.ipv4Addr, 4)],
    ["socketAddrV4", () => std.socketAddrV4, fromBorsh(() => std.socketAddrV4, 6)],
    ["socketAddrV6", () => std.socketAddrV6, fromBorsh(() => std.socketAddrV6, 18)],
    ["socketAddr, v4", () => std.socketAddr, fromBorsh(() => std.socketAddrV4, 6)],
    ["pubkey", () => std.pubkey, fromBorsh(() => std.pubkey, 32)],
    ["base58(64)", () => std.base58(64), fromBorsh(() => std.base58(64), 64)],
  ],
};

export const CATALOGUE = Object.entries(FAMILIES).flatMap(([family, rows]) =>
  rows.map(([name, build, make, items = 1]) => ({ family, name, build, make, items })),
);
