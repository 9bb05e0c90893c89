import { expect, test } from "vitest";
import { errorOf, hex, MinimalReader } from "../../test/support.js";
import * as core from "../index.js";

const { array, byteArray, fromBytes, option, orThrow, readFields, toBytes, u8, u16, vec, writeFields } = core;

const inReading = (run) =>
  orThrow(fromBytes({ readFrom: (source) => readFields(source, "t", run) }, hex("")));

const BUILDERS = {
  array: () => array(u8, 2),
  bigEndian: () => core.bigEndian(u16),
  bounded: () => core.bounded(3, vec(u8)),
  byteArray: () => byteArray(2),
  littleEndian: () => core.littleEndian(u16),
  map: () => core.map(u8, option(u16)),
  option: () => option(u8),
  prefixed: () => core.prefixed(u8, core.string),
  set: () => core.set(u8),
  sized: () => core.sized(u8),
  tuple: () => core.tuple(u8, u16),
  typedArray: () => core.typedArray(Uint16Array, 2),
  untilEnd: () => core.untilEnd(u8),
  varint: () => core.varint(u16),
  vec: () => vec(u8),
};

test.each(Object.entries(BUILDERS))("%s is built once in bodies, and anew anywhere else", (_, build) => {
  const first = inReading(build);
  expect(inReading(build)).toBe(first);
  toBytes({ writeInto: (target) => writeFields(target, "t", () => expect(build()).toBe(first)) });
  expect(new Set([first, build(), build()]).size).toBe(3);
});

test("other arguments, or another combinator, give another codec", () => {
  const builders = [
    ...Object.values(BUILDERS),
    () => array(u8, 3),
    () => array(u16, 2),
    () => core.tuple(u8),
  ];
  expect(new Set(builders.map(inReading)).size).toBe(builders.length);
});

test("lengths from the input do not fill memory, and a bad one is refused each time", () => {
  const first = inReading(() => byteArray(1));
  for (let length = 2; length < 5000; length++) inReading(() => byteArray(length));
  expect(inReading(() => byteArray(1))).not.toBe(first);

  const negative = { readFrom: (source) => readFields(source, "t", () => byteArray(-1)) };
  for (const _ of [1, 2]) expect(errorOf(negative, "").rootCause()).toBeInstanceOf(RangeError);
  expect(inReading(BUILDERS.vec)).toBe(inReading(BUILDERS.vec));
});

test("it holds for every reader and writer, and after a call inside the body", () => {
  const first = inReading(BUILDERS.vec);
  const seen = [];
  const value = { writeInto: (target) => writeFields(target, "t", () => void seen.push(vec(u8))) };
  const type = {
    readFrom: (source) =>
      readFields(source, "t", () => {
        core.serializedSize(value);
        seen.push(vec(u8));
      }),
  };
  new MinimalReader(hex("")).read(type);
  core.serializedSize(value);
  expect(seen.map((codec) => codec === first)).toEqual([true, true, true]);
});
