import { lengthOf, prefixIn } from "../parts/lists/prefix.js";
import { isConverted } from "../parts/numbers/length-counter.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";
import type { Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import { refine } from "./refine.js";

const isWhole = (length: unknown): boolean => typeof length === "bigint" || Number.isInteger(length);

/**
 * A vec, string, bytes, map, set, typedArray or `sized` whose own prefix is the integer codec `length`,
 * whatever the format: `prefixed(compactU16, vec(t))`. The collections inside it keep theirs.
 * `length` may be in a `refine`, or in a `transform` that keeps a number a number and a bigint a bigint.
 */
export function prefixed<T, Input = T, Decoded extends T = T>(
  length: Codec<number> | Codec<bigint>,
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  const known = extras.reuse?.(prefixed, length, type);
  if (known) return typed(known);
  const given = schemaOf<unknown>(length, "the first argument of prefixed");
  const schema = isConverted(given)
    ? (refine(given, isWhole, "a length must be an integer") as Schema)
    : given;
  const { marker, replace } = lengthOf<T>(type, "prefixed");
  return typed(replace(prefixIn(schema, marker.max ?? Infinity)));
}
