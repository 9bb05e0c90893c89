import { err, ok } from "neverthrow";
import { utf8Length } from "../bytes/utf8-encode.js";
import { DeserializationError, type ReadResult } from "../errors/deserialization-error.js";
import { SerializationError } from "../errors/serialization-error.js";
import { describe } from "../errors/text.js";
import { unsupportedWire } from "../parts/unsupported.js";
import type { ByteReader } from "../reading/byte-reader.js";
import { settle } from "../reading/input.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";

export const ONE_CHARACTER = "a single character";

export function isCharacter(text: string): boolean {
  return /^\P{Cs}$/u.test(text);
}

function readCodePoint(source: ByteReader): ReadResult<string> {
  const start = source.position;
  return source
    .readU32()
    .andThen((point) =>
      point <= 0x10ffff && (point < 0xd800 || point > 0xdfff)
        ? ok(String.fromCodePoint(point))
        : err(
            DeserializationError.invalidValue(`0x${point.toString(16)}`, "a Unicode scalar value").at(start),
          ),
    );
}

function readBareUtf8(source: ByteReader): ReadResult<string> {
  return source.peekU8().andThen((lead) => {
    const size = lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    return source.readString(size);
  });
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

const READERS = { u32: readCodePoint, utf8: readBareUtf8, string: readPrefixed };

/** Rust's `char`, as a string of one code point. */
export const char: Codec<string> = /* @__PURE__ */ define<string>({
  shape: { kind: "char" },
  wire(format) {
    const rule = format.rules.char;
    if (rule === "none") return unsupportedWire(format, "char", 1);
    return {
      minSize: rule === "u32" ? 4 : 1,
      reader: () => (input) => settle(input, READERS[rule](input.reader)),
      writer:
        () =>
        ({ writer }, value) => {
          const size = utf8Length(value);
          if (!isCharacter(value)) throw SerializationError.invalidValue(describe(value), ONE_CHARACTER);
          if (rule === "string") writer.writeLength(size);
          if (rule === "u32") writer.writeU32(value.codePointAt(0) as number);
          else writer.writeString(value);
        },
    };
  },
});
