import type { ReadResult } from "../errors/deserialization-error.js";
import type { Format } from "../formats/format.js";
import type { ByteReader } from "../reading/byte-reader.js";
import type { ByteWriter } from "../writing/byte-writer.js";

// A program may load several copies of core. Copies of one release share their internals. A codec from
// any other release is used through its public traits, exactly as a hand-written type is.

/** What the codecs and readers of this release have as their `"~release"`. It goes up with each release. */
export const RELEASE = 3;

export function isOfThisRelease(codecOrReader: object): boolean {
  return (codecOrReader as { "~release"?: number })["~release"] === RELEASE;
}

/** The first codecs' `readFrom` and `writeInto` only hand them back to the reader or writer. These do the work. */
interface FirstCodec {
  readonly bufferedDecode?: unknown;
  decode(source: ByteReader): ReadResult<unknown>;
  encode(target: ByteWriter, value: unknown): void;
}

/** The object to call `readFrom` or `writeInto` on, for a type that this release did not derive. */
export function traitsOf<Type extends object>(type: Type, format: Format): Type {
  if (!(type as FirstCodec).bufferedDecode) return type;
  format.rules.refuseReleased?.();
  return { readFrom: (type as FirstCodec).decode, writeInto: (type as FirstCodec).encode } as Type;
}
