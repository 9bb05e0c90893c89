import { err, ok } from "neverthrow";
import { DeserializationError } from "../errors/deserialization-error.js";
import { refusal, wrongType } from "../errors/serialization-error.js";
import { describe } from "../errors/text.js";
import { unknown } from "../errors/wording.js";
import { isCount } from "../io/options.js";
import type { CodecLike } from "../io/traits.js";
import { writeMember } from "../io/writing.js";
import { type Codec, define, type Infer } from "./codec.js";
import { fieldLink, peekUint, putUint, writePart } from "./inline.js";
import { membersOf } from "./schema-of.js";
import type { Field, Variant } from "./shape.js";
import { isRecord } from "./struct.js";

/** Numbers variants as Rust does: a pinned tag, or one more than the variant before. */
function withTags(name: string, members: Field[], pinned: Partial<Record<string, number>>): Variant[] {
  const place = (variant: string) => `${JSON.stringify(variant)} in enumeration ${JSON.stringify(name)}`;
  const stray = Object.keys(pinned).find((key) => !members.some((member) => member.name === key));
  if (stray !== undefined) throw new TypeError(`there is no variant ${place(stray)}: remove it from tags`);

  const taken = new Map<number, string>();
  let tag = -1;
  return members.map((member) => {
    tag = (Object.hasOwn(pinned, member.name) ? pinned[member.name] : undefined) ?? tag + 1;
    if (!isCount(tag) || tag > 0xffffffff) {
      throw new RangeError(`the tag of ${place(member.name)} must be a u32, got ${describe(tag)}`);
    }
    if (taken.has(tag)) {
      throw new TypeError(
        `${place(member.name)} repeats the tag ${tag} of ${JSON.stringify(taken.get(tag))}: pin another`,
      );
    }
    taken.set(tag, member.name);
    return { ...member, tag };
  });
}

/**
 * A Rust enum: a tag, then the variant's payload. Its values are `{ tag: "Say", value: "hi" }`.
 * Tags count up from 0; `options.tags` pins them, and later variants count on from a pinned one.
 */
export function enumeration<Variants extends Record<string, CodecLike>>(
  name: string,
  types: Variants,
  options?: { readonly tags?: { readonly [Name in keyof NoInfer<Variants>]?: number } },
): Codec<{ [Name in keyof Variants]: { tag: Name; value: Infer<Variants[Name]> } }[keyof Variants]> {
  const variants = withTags(name, membersOf("enumeration", name, types), options?.tags ?? {});
  const names = variants.map((variant) => variant.name);
  const byTag = new Map(variants.map((variant) => [variant.tag, variant]));
  const byName = new Map(variants.map((variant) => [variant.name, variant]));

  return define<unknown>({
    shape: { kind: "enum", name, variants },
    children: variants.map((variant) => variant.schema),
    label: name,
    nests: true,
    minSize: ({ rules }) => rules.tag.minSize,
    decode(source) {
      const start = source.position;
      const tag = source.readTag();
      if (tag.isErr()) return tag;
      const variant = byTag.get(tag.value);
      if (!variant) return err(DeserializationError.unknownVariant(tag.value, names).at(start));
      const payload = source.read(variant.schema);
      return payload.isOk()
        ? ok({ tag: variant.name, value: payload.value })
        : err(payload.error.inField(variant.name));
    },
    encode(target, value) {
      if (!isRecord(value)) throw wrongType(value, "an object with tag and value");
      const { tag } = value;
      if (typeof tag !== "string") throw wrongType(tag, "a variant's name").inField("tag");
      const variant = byName.get(tag);
      if (!variant) throw refusal("UnknownVariant", unknown("variant", tag, names));
      target.writeTag(variant.tag);
      writeMember(target, tag, variant.schema, value.value);
    },

    inlineRead(code, out) {
      const cases = variants.map(
        ({ name, tag, schema }) =>
          `case ${tag}:{${code.part(schema, out, fieldLink(code, name))}${out}={tag:${code.constant(name)},value:${out}};break}`,
      );
      const known = variants.every(({ tag }, index) => tag === index)
        ? `n<${cases.length}`
        : `${code.constant(byTag)}.has(n)`;
      return [`${peekUint(code, code.format.rules.tag)}&&${known}`, `p=q;switch(n){${cases.join("")}}`];
    },
    inlineWrite(code, value) {
      const cases = variants.map(
        ({ name, tag, schema }) =>
          `case ${tag}:{${writePart(code, schema, `${value}.value`, fieldLink(code, name))}break}`,
      );
      const [fits, put] = putUint(code, code.format.rules.tag, "r.tag");
      const known = `${code.constant(isRecord)}(${value})&&(r=${code.constant(byName)}.get(${value}.tag))`;
      return [`${known}&&${fits}`, `${put}switch(r.tag){${cases.join("")}}`];
    },
  }) as Codec<never>;
}
