import { numberTags, tagging } from "../parts/tags.js";
import { variantsWire } from "../parts/variants.js";
import type { Codec, Infer } from "../schema/codec.js";
import { define } from "../schema/schema.js";
import { membersOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

/**
 * A Rust enum: a tag, then the variant's payload. Its values are `{ tag: "Say", value: "hi" }`.
 * Tags count up from 0; `options.tags` pins them, and later variants count on from a pinned one.
 */
export function enumeration<Variants extends Record<string, CodecLike>>(
  name: string,
  types: Variants,
  options?: { readonly tags?: { readonly [Name in keyof NoInfer<Variants>]?: number } },
): Codec<{ [Name in keyof Variants]: { tag: Name; value: Infer<Variants[Name]> } }[keyof Variants]> {
  const members = membersOf("enumeration", name, types);
  const names = members.map((member) => member.name);
  const place = (variant: string): string =>
    `${JSON.stringify(variant)} in enumeration ${JSON.stringify(name)}`;
  const tags = numberTags(place, names, options?.tags ?? {});
  const variants = members.map((member, index) => ({ ...member, tag: tags[index] }));
  return define<unknown>({
    shape: { kind: "enum", name, variants },
    children: members.map((member) => member.schema),
    label: name,
    nests: true,
    wire: (format) => variantsWire(name, variants, tagging(names, tags), format),
  }) as Codec<unknown> as Codec<never>;
}
