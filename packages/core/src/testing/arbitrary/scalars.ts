import type { Arbitrary, Random, Stream, Value } from "fast-check";
import { utf8Length } from "../../bytes/utf8-encode.js";
import type { FastCheck } from "./fast-check.js";

/** Past the 127 at which a length takes a second byte. */
const LONG = 140;

/** A bound up to this is an edge to be reached. It takes in the 255 of a u8 prefix. */
const REACHABLE = 300;

/** Draws from one of `sources`, but shrinks as `plain` does, so that an edge leads to the smallest failure. */
function drawnFrom<T>(fc: FastCheck, sources: Arbitrary<T>[], plain: Arbitrary<T>): Arbitrary<T> {
  const source = fc.oneof(...sources);

  class Drawn extends fc.Arbitrary<T> {
    generate(random: Random, bias: number | undefined): Value<T> {
      return new fc.Value(source.generate(random, bias).value, undefined);
    }

    canShrinkWithoutContext(value: unknown): value is T {
      return plain.canShrinkWithoutContext(value);
    }

    shrink(value: T, context: unknown): Stream<Value<T>> {
      return plain.shrink(value, context);
    }
  }
  return new Drawn();
}

/** Integers whose magnitude has up to `bits` bits, from `min` on. */
export function integers(fc: FastCheck, bits: number, min: bigint): Arbitrary<bigint> {
  const max = 2n ** BigInt(bits) - 1n;
  const widths = fc.integer({ min: 0, max: bits });
  const magnitudes = [
    fc.bigInt(0n, 16n),
    // Every varint grows at a power of two, but for bincode's at 251, which is 126 before zigzag.
    fc.tuple(widths, fc.bigInt(0n, 1n)).map(([width, less]) => 2n ** BigInt(width) - less),
    fc.constantFrom(0n, 63n, 64n, 125n, 126n, 127n, 128n, 250n, 251n, 16_383n, 16_384n),
    fc.tuple(widths, fc.noBias(fc.bigInt(0n, max))).map(([width, random]) => BigInt.asUintN(width, random)),
    fc.constantFrom(max, max, max - 1n),
  ];
  const clamp = (value: bigint): bigint => (value < min ? min : value > max ? max : value);
  const sources = magnitudes.map((magnitude) =>
    fc.tuple(magnitude, fc.boolean()).map(([value, flips]) => clamp(flips && min < 0n ? ~value : value)),
  );
  return drawnFrom(fc, sources, fc.bigInt(min, max));
}

export function floats(fc: FastCheck, size: number, hasNaN: boolean): Arbitrary<number> {
  const plain = (size === 4 ? fc.float : fc.double)({ noNaN: !hasNaN });
  const edges = fc.constantFrom(0, -0, 1, -1.5, Infinity, -Infinity, ...(hasNaN ? [NaN] : []));
  return drawnFrom(fc, [plain, plain, edges], plain);
}

/** The first and last code point of each width in UTF-8, those beside the surrogates, and two that decoders mistreat. */
const EDGE_CHARACTERS = [..."\0\x7f\x80\u07ff\u0800\ud7ff\ue000\ufeff\ufffd\uffff\u{10000}\u{10ffff}"];

export function characters(fc: FastCheck): Arbitrary<string> {
  const one = { minLength: 1, maxLength: 1 };
  const plain = fc.string({ unit: "binary", ...one });
  return drawnFrom(fc, [fc.string(one), plain, fc.constantFrom(...EDGE_CHARACTERS)], plain);
}

function cutTo(max: number, text: string): string {
  let size = 0;
  return [...text]
    .filter((character) => {
      size += utf8Length(character);
      return size <= max;
    })
    .join("");
}

/** Text of at most `max` bytes. */
export function strings(fc: FastCheck, max: number): Arbitrary<string> {
  const mixed = fc.constantFrom("a", "a", "a", "é", "語", "😀", "\ufeff", "\ufffd");
  const sources = [
    fc.string({ unit: characters(fc), maxLength: 6 }),
    fc.string({ unit: mixed, maxLength: LONG, size: "max" }),
    fc.string({ maxLength: 40, size: "max" }),
    max <= REACHABLE ? fc.string({ minLength: max, maxLength: max }) : fc.string({ maxLength: 2 }),
  ];
  const fitted = sources.map((source) => source.map((text) => cutTo(max, text)));
  return drawnFrom(fc, fitted, fc.string({ unit: "binary" }));
}

/** From `min` to `max` bytes. */
export function byteStrings(fc: FastCheck, min: number, max: number): Arbitrary<Uint8Array> {
  const between = (minLength: number, maxLength: number): Arbitrary<Uint8Array> =>
    fc.uint8Array({ minLength, maxLength, size: "max" });
  if (min === max) return between(min, max);
  const sources = [between(0, Math.min(max, 4)), between(0, Math.min(max, LONG))];
  if (max <= REACHABLE) sources.push(between(max, max));
  return drawnFrom(fc, sources, between(0, Math.min(max, REACHABLE)));
}
