import { DeserializationError, fault } from "../../errors/deserialization-error.js";
import * as wording from "../../errors/wording.js";
import { settle } from "../../reading/input.js";
import type { Codec } from "../../schema/codec.js";
import type { Schema } from "../../schema/schema.js";
import { compareKeys } from "../../schema/sort-keys.js";
import { marker } from "../layout/marker.js";
import { count } from "../numbers/count.js";

/** The options of `unitEnum`, and most of those of `enumeration`. */
export interface TagOptions<Name extends PropertyKey> {
  /** The integer codec of the tag, whatever the format, as with `serde_repr`. */
  readonly tag?: Codec<number> | Codec<bigint> | undefined;
  /**
   * Numbers pin tags, and later variants count on from a pinned one. Or every variant has a string
   * of bytes, such as Anchor's eight, of which none starts another.
   */
  readonly tags?:
    | { readonly [Variant in Name]?: number | bigint | Uint8Array | readonly number[] }
    | undefined;
}

/** The options of `enumeration`. */
export interface EnumOptions<Name extends PropertyKey> extends TagOptions<Name> {
  /**
   * With tags that are bytes: the one variant that has none, as Solana's legacy message. It is read
   * where the next byte starts no tag, and refused on writing if its own first byte would.
   */
  readonly untagged?: Name | undefined;
}

/** How an enum's variants are told apart. */
export interface Tagging {
  /** Reads and writes a tag. */
  readonly prefix: Schema;
  /** Whether that is not by the format's rule. */
  readonly isOwn: boolean;
  /** The tag of each variant. */
  readonly tags: readonly (number | bigint)[];
  unknown(tag: unknown): DeserializationError;
  /** The payload of a variant, with any check that its tag calls for. */
  payloadOf?(payload: Schema, index: number): Schema;
}

const formatTag: Schema<number> = /* @__PURE__ */ count(
  "tag",
  { kind: "marker", name: "tag" },
  (input) => settle(input, input.reader.readTag()),
  (writer, tag) => writer.writeTag(tag),
);

/** `0 (`A`), 100 (`B`) or 101 (`C`)` */
export function listTags(names: readonly string[], tags: readonly unknown[]): string {
  const choices = names.map((name, index) => `${tags[index]} (${wording.ticked(name)})`);
  return [choices.slice(0, -1).join(", "), choices.at(-1)].filter(Boolean).join(" or ");
}

/** Tags that are numbers, in the codec `counter` or else as the format writes them. */
export function numberTagging(
  names: readonly string[],
  tags: readonly (number | bigint)[],
  counter: Schema = formatTag,
): Tagging {
  const isPinned = tags.some((tag, index) => Number(tag) !== index);
  return {
    prefix: marker("tag", counter, { show: (tag) => names[tags.indexOf(tag as number)], values: tags }),
    isOwn: counter !== formatTag,
    tags,
    unknown: (tag) =>
      isPinned
        ? fault("UnknownVariant", `unknown variant ${tag}, expected ${listTags(names, tags)}`)
        : DeserializationError.unknownVariant(String(tag), names),
  };
}

/** The variants of `tagging`, each with its place in Rust's order. */
export function ranked<Member>(members: readonly Member[], { tags }: Tagging): (Member & { tag: number })[] {
  const ranks = new Map([...tags].sort(compareKeys).map((tag, rank) => [tag, rank]));
  return members.map((member, index) => ({ ...member, tag: ranks.get(tags[index]) as number }));
}
