import { lengthOf, prefixIn } from "../parts/lists/prefix.js";
import { counterOf } from "../parts/numbers/number-of.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";

/**
 * A vec, string, bytes, map, set, typedArray or `sized` whose own prefix is the integer codec `length`,
 * whatever the format: `prefixed(compactU16, vec(t))`. The collections inside it keep theirs.
 */
export function prefixed<T, Input = T, Decoded extends T = T>(
  length: Codec<number> | Codec<bigint>,
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  const known = extras.reuse?.(prefixed, length, type);
  if (known) return typed(known);
  const { schema } = counterOf(length, "the first argument of prefixed");
  const { marker, replace } = lengthOf<T>(type, "prefixed");
  return typed(replace(prefixIn(schema, marker.max ?? Infinity)));
}
