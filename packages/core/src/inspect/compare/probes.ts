import { type Coded, type Form, type FormOf, isSameCodec, type Length, read, written } from "./form.js";

// Numbers, lengths and characters have only a few encodings, and any two of those part at one of these values.
// So whether one reads all that another writes is found by trying them, whatever the formats.

/** Besides the powers of two: where bincode's varint grows, before and after zigzag. */
const SMALL = [1n, 2n, 0n, 125n, 126n, 250n, 251n];
const FLOATS = [1.5, 0.1, -0, 1e300, Infinity, NaN];
const CHARACTERS = ["a", "é", "語", "😀", "\0"];

function integersOf(bits: number): bigint[] {
  const powers = Array.from({ length: bits + 1 }, (_, exponent) => 2n ** BigInt(exponent));
  const positive = [...SMALL, ...powers.flatMap((power) => [power - 1n, power])];
  return [...new Set([...positive, ...positive.map((value) => -value)])];
}

/** An integer as `form` has it: a number, or a bigint. */
export function integerIn({ bits = 0 }: FormOf<"scalar">, value: bigint | number): bigint | number {
  return bits > 53 ? BigInt(value) : Number(value);
}

/** The values at which encodings part. `form` may refuse some. */
export function probesOf(form: FormOf<"scalar">): readonly unknown[] {
  if (form.family === "integer") return integersOf(form.bits ?? 0).map((value) => integerIn(form, value));
  return { float: FLOATS, char: CHARACTERS, bool: [true, false] }[form.family];
}

function lostOf<T>(values: readonly T[], writer: Coded, reader: Coded): T[] {
  // As text, a number equals its bigint and NaN itself.
  const textIn = (side: Coded, bytes: Uint8Array) => read(side, bytes).map(String).unwrapOr(undefined);
  return values.filter((value) => {
    const bytes = written(writer, value);
    return bytes && textIn(reader, bytes) !== textIn(writer, bytes);
  });
}

/** The probes that `writer` writes, and `reader` refuses or reads as other values. */
export function lostValues(writer: FormOf<"scalar">, reader: Form): unknown[] {
  return isSameCodec(writer, reader) ? [] : lostOf(probesOf(writer), writer, reader);
}

/** The same of lengths, the least first. */
export function lostLengths(writer: Length, reader: Length): number[] {
  if (isSameCodec(writer, reader)) return [];
  // A length that is stored less one has its edges one further on.
  const edges = integersOf(52).flatMap((edge) => [Number(edge), Number(edge) + 1]);
  const lengths = [...new Set([...edges, writer.max, reader.max + 1])].filter((length) => length >= 0);
  return lostOf(lengths.filter(Number.isSafeInteger), writer, reader).sort((a, b) => a - b);
}
