import type { Numeric } from "./numeric.js";

/** Reverses `bytes[at..at + size]` in place. */
export function reverse(bytes: Uint8Array, at: number, size: number): void {
  for (let low = at, high = at + size - 1; low < high; low++, high--) {
    const byte = bytes[low];
    bytes[low] = bytes[high];
    bytes[high] = byte;
  }
}

/** The same number, with its most significant byte first. */
export function bigEndianOf<T extends number | bigint>(type: Numeric<T>): Numeric<T> {
  const { size, load, store } = type;
  const reversed = new Uint8Array(size);
  return {
    ...type,
    bigEndian: true,
    load(bytes, at) {
      for (let index = 0; index < size; index++) reversed[index] = bytes[at + size - 1 - index];
      return load(reversed, 0);
    },
    store(bytes, at, value) {
      store(bytes, at, value);
      reverse(bytes, at, size);
    },
  };
}

/** An unsigned integer, exact up to 2^53. */
export function loadBigEndian(bytes: Uint8Array, at: number, size: number): number {
  let value = 0;
  for (let index = at; index < at + size; index++) value = value * 256 + bytes[index];
  return value;
}
