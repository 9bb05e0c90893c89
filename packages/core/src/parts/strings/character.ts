import { err, ok } from "neverthrow";
import { encodeUtf8, utf8Length } from "../../bytes/utf8-encode.js";
import { loadWord, storeWord } from "../../bytes/words.js";
import { DeserializationError, type ReadResult } from "../../errors/deserialization-error.js";
import { SerializationError } from "../../errors/serialization-error.js";
import { describe } from "../../errors/text.js";
import type { ByteReader } from "../../reading/byte-reader.js";
import type { Input, Output } from "../../traits/derived.js";
import type { ByteWriter } from "../../writing/byte-writer.js";

// One code point, in each of the ways that formats write it.

export const ONE_CHARACTER = "a single character";

export function isCharacter(text: string): boolean {
  return /^\P{Cs}$/u.test(text);
}

function readCodePoint(source: ByteReader): ReadResult<string> {
  const start = source.position;
  return source
    .readU32()
    .andThen((point) =>
      isScalar(point)
        ? ok(String.fromCodePoint(point))
        : err(
            DeserializationError.invalidValue(`0x${point.toString(16)}`, "a Unicode scalar value").at(start),
          ),
    );
}

function readBareUtf8(source: ByteReader): ReadResult<string> {
  return source.peekU8().andThen((lead) => source.readString(sizeAfter(lead)));
}

function readPrefixed(source: ByteReader): ReadResult<string> {
  const start = source.position;
  return source
    .readLength()
    .andThen((size) =>
      size > 4
        ? err(DeserializationError.invalidLength(size, "a character of 1 to 4 bytes").at(start))
        : source.readString(size),
    )
    .andThen((text) =>
      isCharacter(text)
        ? ok(text)
        : err(DeserializationError.invalidValue(describe(text), ONE_CHARACTER).at(start)),
    );
}

export const CHARACTER_READERS = { u32: readCodePoint, utf8: readBareUtf8, string: readPrefixed };

function isScalar(point: number): boolean {
  return point >= 0 && point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
}

/** The size in UTF-8 that a first byte announces. */
function sizeAfter(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

type Rule = keyof typeof CHARACTER_READERS;

/** Consumes a valid character from the window. The only format that has a prefix writes it as one plain byte. */
export function takeCharacter(input: Input, rule: Rule): string | undefined {
  const { bytes, at, end } = input;
  const start = rule === "string" ? at + 1 : at;
  const size = rule === "u32" ? 4 : sizeAfter(bytes[start]);
  if (start + size > end || (rule === "string" && bytes[at] !== size)) return undefined;
  const point = rule === "u32" ? loadWord(bytes, at, 4) : decodePoint(bytes, start, size);
  if (!isScalar(point)) return undefined;
  input.at = start + size;
  return point < 0x10000 ? String.fromCharCode(point) : String.fromCodePoint(point);
}

/** The least code point of each size in UTF-8. */
const LEAST = [0, 0, 0x80, 0x800, 0x10000];

/** The code point of `size` bytes of UTF-8, or -1. */
function decodePoint(bytes: Uint8Array, at: number, size: number): number {
  if (size === 1) return bytes[at] < 0x80 ? bytes[at] : -1;
  let point = bytes[at] & (0x7f >> size);
  for (let index = at + 1; index < at + size; index++) {
    if ((bytes[index] & 0xc0) !== 0x80) return -1;
    point = (point << 6) | (bytes[index] & 0x3f);
  }
  return point < LEAST[size] ? -1 : point;
}

/** Writes a valid character into the window, and says whether it could. */
export function putCharacter(output: Output, rule: Rule, value: unknown): boolean {
  const { bytes, at } = output;
  if (typeof value !== "string" || at + 5 > output.end) return false;
  const point = value.codePointAt(0) ?? -1;
  if (!isScalar(point) || value.length !== (point < 0x10000 ? 1 : 2)) return false;
  if (rule === "u32") storeWord(bytes, at, 4, point);
  output.at = rule === "u32" ? at + 4 : encodeUtf8(bytes, rule === "string" ? at + 1 : at, value);
  if (rule === "string") bytes[at] = output.at - at - 1;
  return true;
}

export function writeCharacter(writer: ByteWriter, rule: Rule, value: string): void {
  const size = utf8Length(value);
  if (!isCharacter(value)) throw SerializationError.invalidValue(describe(value), ONE_CHARACTER);
  if (rule === "string") writer.writeLength(size);
  if (rule === "u32") writer.writeU32(value.codePointAt(0) as number);
  else writer.writeString(value);
}
