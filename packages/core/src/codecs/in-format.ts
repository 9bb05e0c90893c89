import type { Format } from "../formats/format.js";
import { bound } from "../parts/layout/bound.js";
import { type Codec, type Part, typed } from "../schema/codec.js";

/**
 * `type`, always in `format`, whatever the options say. What is built around it keeps its own format, as
 * for one part of a message that mixes two. For a type that has only one format, use `nativeFormat`.
 */
export function inFormat<T, Input = T, Decoded extends T = T>(
  format: Format,
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  return typed(bound<T>("inFormat", format, type));
}
