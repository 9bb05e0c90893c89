import { record } from "../parts/nesting/record.js";
import { type Codec, type DecodedOf, type Infer, type InputOf, typed } from "../schema/codec.js";
import { membersOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

/**
 * A Rust struct, as a plain object: the fields in the order given, with no prefix. `name` is for
 * error messages. Writing takes any object that has the fields, a class instance too.
 */
export function struct<Fields extends Record<string, CodecLike>>(
  name: string,
  types: Fields,
): Codec<
  { -readonly [Name in keyof Fields]: Infer<Fields[Name]> },
  { readonly [Name in keyof Fields]: InputOf<Fields[Name]> },
  { -readonly [Name in keyof Fields]: DecodedOf<Fields[Name]> }
> {
  return typed(record(name, membersOf("struct", name, types), true));
}
