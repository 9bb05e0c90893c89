import { err, ok } from "neverthrow";
import { paddedVarint } from "../errors/faults.js";
import { loadLittleEndian, putLittleEndian, type Uint } from "./uint.js";

/** How many groups of seven bits `value` needs, or 9 for any more. */
export function septets(value: number): number {
  // Branches, which a processor runs ahead of, where arithmetic would hold up the next read.
  if (value < 2 ** 21) return value < 2 ** 7 ? 1 : value < 2 ** 14 ? 2 : 3;
  if (value < 2 ** 35) return value < 2 ** 28 ? 4 : 5;
  return value < 2 ** 42 ? 6 : value < 2 ** 49 ? 7 : value < 2 ** 56 ? 8 : 9;
}

/** The size that a first byte announces: one more than its trailing zeros, and 9 for `00`. */
function announcedSize(first: number): number {
  return first === 0 ? 9 : 32 - Math.clz32(first & -first);
}

function load(bytes: Uint8Array, at: number, size: number): number {
  return loadLittleEndian(bytes, at + 1, size - 1) * Math.max(1, 256 >> size) + (bytes[at] >> size);
}

/** Winterfell's varint: the size in unary in the low bits, then the value, all little-endian. */
export const vint64: Uint = {
  max: 2 ** 53 - 1,
  minSize: 1,

  read(source) {
    const start = source.position;
    return source
      .peekU8()
      .andThen((first) => source.readWith(announcedSize(first), load))
      .andThen((value) =>
        source.canonical && septets(value) < source.position - start
          ? err(paddedVarint(value, start))
          : ok(value),
      );
  },

  peek: (bytes, at, end) => (at >= end ? -1 : bytes[at] & 1 ? bytes[at] >> 1 : peekLonger(bytes, at, end)),

  sizeOf: (value) => (value < 0x80 ? 1 : septets(value)),

  put(bytes, at, value) {
    if (value >= 0x80) return putLonger(bytes, at, value);
    bytes[at] = 2 * value + 1;
    return at + 1;
  },
};

function peekLonger(bytes: Uint8Array, at: number, end: number): number {
  const size = announcedSize(bytes[at]);
  const value = at + size <= end ? load(bytes, at, size) : -1;
  return value >= 0 && value < 2 ** 53 && septets(value) === size ? value : -1;
}

function putLonger(bytes: Uint8Array, at: number, value: number): number {
  const size = septets(value);
  bytes[at] = ((value << 1) | 1) << (size - 1);
  return putLittleEndian(bytes, at + 1, size - 1, Math.floor(value / (256 >> size)));
}
