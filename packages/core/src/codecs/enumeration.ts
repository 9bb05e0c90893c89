import { tagOf } from "../bytes/bytes.js";
import { record } from "../parts/nesting/record.js";
import { variantsWire } from "../parts/nesting/variants.js";
import { taggingOf } from "../parts/tags/tag-options.js";
import { type EnumOptions, ranked } from "../parts/tags/tags.js";
import type { Codec, DecodedOf, Infer, InputOf, VariantInput } from "../schema/codec.js";
import { define } from "../schema/schema.js";
import { isRecord, membersOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

/** The fields of a struct variant. */
type Fields = Record<string, CodecLike>;

type Payload<V> = V extends CodecLike ? Infer<V> : { -readonly [Name in keyof V]: Infer<V[Name]> };
type PayloadInput<V> = V extends CodecLike ? InputOf<V> : { readonly [Name in keyof V]: InputOf<V[Name]> };
type DecodedPayload<V> = V extends CodecLike
  ? DecodedOf<V>
  : { -readonly [Name in keyof V]: DecodedOf<V[Name]> };

function isFields(variant: unknown): variant is Fields {
  return isRecord(variant) && typeof variant.readFrom !== "function" && tagOf(variant) === "Object";
}

/**
 * A Rust enum: a tag, then the variant's payload. Its values are `{ tag: "Say", value: "hi" }`.
 * Tags count up from 0 unless `options` say otherwise. Pin them only where Rust writes discriminants:
 * with Borsh's `use_discriminant` or `serde_repr`. Plain serde and bincode write a variant's position.
 */
export function enumeration<Variants extends Record<string, CodecLike>>(
  name: string,
  types: Variants,
  options?: EnumOptions<keyof NoInfer<Variants>>,
): Codec<
  { [Name in keyof Variants]: { tag: Name; value: Infer<Variants[Name]> } }[keyof Variants],
  { [Name in keyof Variants]: VariantInput<Name, InputOf<Variants[Name]>> }[keyof Variants],
  { [Name in keyof Variants]: { tag: Name; value: DecodedOf<Variants[Name]> } }[keyof Variants]
>;
/** A plain object of fields is a struct variant: `{ Move: { x: i32, y: i32 } }`. */
export function enumeration<Variants extends Record<string, CodecLike | Fields>>(
  name: string,
  types: Variants,
  options?: EnumOptions<keyof NoInfer<Variants>>,
): Codec<
  { [Name in keyof Variants]: { tag: Name; value: Payload<Variants[Name]> } }[keyof Variants],
  { [Name in keyof Variants]: VariantInput<Name, PayloadInput<Variants[Name]>> }[keyof Variants],
  { [Name in keyof Variants]: { tag: Name; value: DecodedPayload<Variants[Name]> } }[keyof Variants]
>;
export function enumeration(
  name: string,
  types: Record<string, CodecLike | Fields>,
  options?: EnumOptions<PropertyKey>,
): Codec<unknown> {
  const members = membersOf("enumeration", name, types, (type, variant) =>
    isFields(type) ? record(variant, membersOf("variant", variant, type), false) : type,
  );
  const names = members.map((member) => member.name);
  const tagging = taggingOf(`enumeration ${JSON.stringify(name)}`, names, options);
  const variants = ranked(members, tagging).map((variant, index) => ({
    ...variant,
    schema: tagging.payloadOf?.(variant.schema, index) ?? variant.schema,
  }));
  return define({
    shape: { kind: "enum", name, variants, hasOwnTag: tagging.isOwn },
    children: members.map((member) => member.schema),
    label: name,
    nests: true,
    wire: (format) => variantsWire(name, variants, tagging, format),
  });
}
