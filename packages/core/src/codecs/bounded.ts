import { lengthOf, prefixIn } from "../parts/lists/prefix.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";
import { checkLength } from "../schema/schema-of.js";

/**
 * A vec, string, bytes, map, set, typedArray or `sized` of at most `max` elements or bytes, as in heapless.
 * A longer one is an `InvalidLength`, before any of it is read or written.
 */
export function bounded<T, Input = T, Decoded extends T = T>(
  max: number,
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  const known = extras.reuse?.(bounded, max, type);
  if (known) return typed(known);
  checkLength("bounded", max);
  const { marker, replace } = lengthOf<T>(type, "bounded");
  return typed(replace(prefixIn(marker.counter, Math.min(max, marker.max ?? max))));
}
