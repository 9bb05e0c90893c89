import type { Format } from "../formats/format.js";
import { bound } from "../parts/layout/bound.js";
import { spreadNative } from "../parts/layout/native.js";
import { type Codec, type Part, typed } from "../schema/codec.js";

/**
 * `type`, always in `format`. The codecs that are built around it, as in `vec(type)`, take that format too,
 * unless the options or an `inFormat` name another. It does not spread out of a hand-written type.
 */
export function nativeFormat<T, Input = T, Decoded extends T = T>(
  format: Format,
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  return typed(bound<T>("nativeFormat", format, type, spreadNative));
}
