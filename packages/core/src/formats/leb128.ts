import { err, ok } from "neverthrow";
import { paddedVarint, varintOverflow } from "../errors/faults.js";
import { maxOf, type Varint } from "./uint.js";
import { varintOf } from "./varint.js";
import { septets } from "./vint64.js";

interface Leb128Options {
  /** Whether trailing zero groups are accepted outside canonical mode. */
  readonly padding?: boolean;
  readonly max?: number;
}

/** Seven bits to a byte, low bits first; a set top bit says that more follow. */
export function leb128(bits: number, { padding = true, max = maxOf(bits) }: Leb128Options = {}): Varint {
  const peekMax = Math.min(max, maxOf(32));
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
      let value = 0;
      for (let size = 1, scale = 1; size <= 5 && at + size <= end; size++, scale *= 0x80) {
        const byte = bytes[at + size - 1];
        value += (byte & 0x7f) * scale;
        if (byte < 0x80) return byte !== 0 && value <= peekMax ? value : -1;
      }
      return -1;
    },

    sizeOf: septets,

    put(bytes, start, value) {
      let at = start;
      let rest = value;
      for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) bytes[at++] = rest | 0x80;
      bytes[at] = rest;
      return at + 1;
    },
  });
}
