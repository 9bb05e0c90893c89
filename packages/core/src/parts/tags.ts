import { DeserializationError } from "../errors/deserialization-error.js";
import { describe } from "../errors/text.js";
import type { Schema } from "../schema/schema.js";
import { isCount } from "../traits/options.js";
import { count } from "./count.js";
import { marker } from "./marker.js";

/** How an enum's variants are told apart in one format. */
export interface Tagging {
  /** Reads and writes a tag. */
  readonly prefix: Schema;
  /** The tag of each variant. */
  readonly tags: readonly (number | bigint)[];
  unknown(tag: unknown): DeserializationError;
}

const formatTag: Schema<number> = /* @__PURE__ */ count(
  "tag",
  { kind: "marker", name: "tag" },
  (reader) => reader.readTag(),
  (writer, tag) => writer.writeTag(tag),
);

/** Numbers variants as Rust does: a pinned tag, or one more than the variant before. */
export function numberTags(
  place: (variant: string) => string,
  names: readonly string[],
  pinned: Partial<Record<string, number>>,
): number[] {
  const stray = Object.keys(pinned).find((key) => !names.includes(key));
  if (stray !== undefined) throw new TypeError(`there is no variant ${place(stray)}: remove it from tags`);

  const taken = new Map<number, string>();
  let tag = -1;
  return names.map((name) => {
    tag = (Object.hasOwn(pinned, name) ? pinned[name] : undefined) ?? tag + 1;
    if (!isCount(tag) || tag > 0xffffffff) {
      throw new RangeError(`the tag of ${place(name)} must be a u32, got ${describe(tag)}`);
    }
    if (taken.has(tag)) {
      throw new TypeError(
        `${place(name)} repeats the tag ${tag} of ${JSON.stringify(taken.get(tag))}: pin another`,
      );
    }
    taken.set(tag, name);
    return tag;
  });
}

export function tagging(names: readonly string[], tags: readonly number[]): Tagging {
  return {
    prefix: marker("tag", formatTag, (tag) => names[tags.indexOf(tag as number)]),
    tags,
    unknown: (tag) => DeserializationError.unknownVariant(tag as number, names),
  };
}
