import { err, ok } from "neverthrow";
import { bigEndianOf, loadBigEndian, reverse } from "../bytes/big-endian.js";
import { U64, U128 } from "../bytes/numeric.js";
import { paddedVarint, varintOverflow } from "../errors/faults.js";
import { loadLittleEndian, maxOf, putLittleEndian, type Varint } from "./uint.js";
import { varintOf } from "./varint.js";

/** A byte below this is the value. 251 to 254 announce an integer of 2, 4, 8 or 16 bytes. */
const FIRST_MARKER = 251;

function widthOf(marker: number): number {
  return 2 << (marker - FIRST_MARKER);
}

function markerOf(width: number): number {
  return FIRST_MARKER + 30 - Math.clz32(width);
}

function sizeOf(value: number | bigint): number {
  return value < FIRST_MARKER ? 1 : value < 2 ** 16 ? 3 : value < 2 ** 32 ? 5 : value < 2 ** 64 ? 9 : 17;
}

/** bincode's varint. A marker wider than the type is refused, even before a value that would fit. */
export function marked(bits: number, bigEndian = false): Varint {
  const load = bigEndian ? loadBigEndian : loadLittleEndian;
  return varintOf(maxOf(bits), {
    readWide(source) {
      const start = source.position;
      return source.readU8().andThen((marker) => {
        if (marker < FIRST_MARKER) return ok(BigInt(marker));
        const width = widthOf(marker);
        if (8 * width > bits) return err(varintOverflow(bits, start));
        const bytes = source.readSlice(width);
        if (bytes.isErr()) return err(bytes.error.at(start));
        const value = (bigEndian ? [...bytes.value].reverse() : [...bytes.value]).reduceRight(
          (high, byte) => (high << 8n) | BigInt(byte),
          0n,
        );
        return source.canonical && sizeOf(value) <= width ? err(paddedVarint(value, start)) : ok(value);
      });
    },

    writeWide(target, value) {
      const width = sizeOf(value) - 1;
      target.writeU8(markerOf(width));
      const type = width === 8 ? U64 : U128;
      target.writeNumeric(bigEndian ? bigEndianOf(type) : type, value);
    },

    peek(bytes, at, end) {
      if (at >= end) return -1;
      if (bytes[at] < FIRST_MARKER) return bytes[at];
      const width = widthOf(bytes[at]);
      if (width > 4 || 8 * width > bits || at + width >= end) return -1;
      const value = load(bytes, at + 1, width);
      return sizeOf(value) > width ? value : -1;
    },

    sizeOf,

    put(bytes, at, value) {
      const width = sizeOf(value) - 1;
      bytes[at] = width === 0 ? value : markerOf(width);
      putLittleEndian(bytes, at + 1, width, value);
      if (bigEndian) reverse(bytes, at + 1, width);
      return at + 1 + width;
    },
  });
}
