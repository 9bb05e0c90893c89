import { err, ok } from "neverthrow";
import { paddedVarint, varintOverflow } from "../errors/faults.js";
import { maxOf, type Varint } from "./uint.js";
import { topWord, varintOf } from "./varint.js";
import { septets } from "./vint64.js";

interface Leb128Options {
  /** Whether trailing zero groups are accepted outside canonical mode. */
  readonly padding?: boolean;
  readonly max?: number;
}

/** Seven bits to a byte, low bits first; a set top bit says that more follow. */
export function leb128(bits: number, { padding = true, max = maxOf(bits) }: Leb128Options = {}): Varint {
  return varintOf(max, {
    readWide(source) {
      const start = source.position;
      let value = 0n;
      for (let shift = 0; shift < bits; shift += 7) {
        const byte = source.readU8();
        if (byte.isErr()) return err(byte.error.at(start));
        value |= BigInt(byte.value & 0x7f) << BigInt(shift);
        if (byte.value >= 0x80) continue;
        if (value >> BigInt(bits) !== 0n) break;
        const padded = shift > 0 && byte.value === 0;
        return padded && (source.canonical || !padding) ? err(paddedVarint(value, start)) : ok(value);
      }
      return err(varintOverflow(bits, start));
    },

    writeWide(target, value) {
      let rest = value;
      for (; rest >= 0x80n; rest >>= 7n) target.writeU8(Number(rest & 0x7fn) | 0x80);
      target.writeU8(Number(rest));
    },

    peek(bytes, at, end) {
      if (at < end && bytes[at] < 0x80) return bytes[at];
      const value = peekLonger(bytes, at, end);
      return value <= max ? value : -1;
    },
    sizeOf: septets,
    put,
    peekWords,
    putWords,
  });
}

/** Two to five bytes, written out since a loop takes twice as long. */
function peekLonger(bytes: Uint8Array, at: number, end: number): number {
  if (at + 2 > end) return -1;
  let last = bytes[at + 1];
  let value = (bytes[at] & 0x7f) | (last << 7);
  if (last >= 0x80) {
    if (at + 3 > end) return -1;
    last = bytes[at + 2];
    value = (value & 0x3fff) | (last << 14);
    if (last >= 0x80) {
      if (at + 4 > end) return -1;
      last = bytes[at + 3];
      value = (value & 0x1fffff) | (last << 21);
      if (last >= 0x80) {
        if (at + 5 > end || bytes[at + 4] > 0x0f) return -1;
        last = bytes[at + 4];
        value = (value & 0xfffffff) | (last << 28);
      }
    }
  }
  return last === 0 ? -1 : value >>> 0;
}

function put(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let high = value;
  for (; high >= 2 ** 32; high = Math.floor(high / 0x80)) bytes[at++] = high | 0x80;
  let rest = high >>> 0;
  for (; rest >= 0x80; rest >>>= 7) bytes[at++] = rest | 0x80;
  bytes[at] = rest;
  return at + 1;
}

function peekWords(bytes: Uint8Array, start: number, end: number, words: Int32Array, count: number): number {
  let filled = 0;
  let word = 0;
  for (let at = start, shift = 0; at < end; ) {
    const byte = bytes[at++];
    word |= (byte & 0x7f) << shift;
    shift += 7;
    if (shift >= 32) {
      if (filled === count) return -1;
      words[filled++] = word;
      shift -= 32;
      word = (byte & 0x7f) >>> (7 - shift);
    }
    if (byte >= 0x80) continue;
    for (; filled < count; word = 0) words[filled++] = word;
    return word !== 0 || (byte === 0 && at - start > 1) ? -1 : at;
  }
  return -1;
}

function putWords(bytes: Uint8Array, start: number, words: Int32Array, count: number): number {
  const top = topWord(words, count);
  const bits = 32 * top + 32 - Math.clz32(words[top]);
  let at = start;
  for (let bit = 0; ; bit += 7) {
    const index = bit >> 5;
    const shift = bit & 31;
    const group =
      (words[index] >>> shift) | (shift > 25 && index < top ? words[index + 1] << (32 - shift) : 0);
    if (bit + 7 >= bits) {
      bytes[at] = group;
      return at + 1;
    }
    bytes[at++] = group | 0x80;
  }
}
