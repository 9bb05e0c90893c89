import { NO_BYTES } from "../../bytes/bytes.js";
import { describe } from "../../errors/text.js";
import { sortIndexes } from "../../schema/sorting.js";
import { type Counter, counterOf } from "../numbers/number-of.js";
import { constantBytes, startsWith } from "../strings/constant-bytes.js";
import { byteTagging } from "./byte-tags.js";
import { type EnumOptions, numberTagging, type Tagging } from "./tags.js";

type Pinned = Partial<Record<string, unknown>>;

/** The tags that `options` ask for. `type` names the enum in messages: `enumeration "shape"`. */
export function taggingOf(
  type: string,
  names: readonly string[],
  options: EnumOptions<PropertyKey> | undefined,
): Tagging {
  const place = (variant: string): string => `${JSON.stringify(variant)} in ${type}`;
  const pinned: Pinned = Object.assign(Object.create(null), options?.tags);
  const stray = Object.keys(pinned).find((key) => !names.includes(key));
  if (stray !== undefined) throw new TypeError(`there is no variant ${place(stray)}: remove it from tags`);

  const untagged = options?.untagged as string | undefined;
  if (untagged !== undefined && (!names.includes(untagged) || untagged in pinned)) {
    throw new TypeError(
      `untagged in ${type} must name a variant that is not in tags, got ${describe(untagged)}`,
    );
  }
  if (
    untagged !== undefined ||
    Object.values(pinned).some((tag) => typeof tag === "object" && tag !== null)
  ) {
    if (options?.tag) throw new TypeError(`the tags of ${type} are bytes, so they have no codec: remove tag`);
    return byteTagging(names, byteTags(names, pinned, place, untagged));
  }
  const counter = options?.tag && counterOf(options.tag, `the tag of ${type}`);
  const tags = numberTags(names, pinned, place, counter);
  return numberTagging(names, counter?.isWide ? tags : tags.map(Number), counter?.schema);
}

/** Numbers variants as Rust numbers discriminants: a pinned tag, or one more than the variant before. */
function numberTags(
  names: readonly string[],
  pinned: Pinned,
  place: (variant: string) => string,
  counter: Counter | undefined,
): bigint[] {
  const { name: width = "u32", min = 0n, max = 0xffffffffn } = counter ?? {};
  const taken = new Map<bigint, string>();
  let tag = -1n;
  return names.map((name) => {
    const given = pinned[name] ?? (counter?.isWide ? tag + 1n : Number(tag) + 1);
    const isInteger = typeof given === "bigint" || Number.isSafeInteger(given);
    tag = isInteger ? BigInt(given as number) : max + 1n;
    if (tag < min || tag > max) {
      throw new RangeError(
        `the tag of ${place(name)} must be ${width[0] === "i" ? "an" : "a"} ${width}, got ${describe(given)}`,
      );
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

function byteTags(
  names: readonly string[],
  pinned: Pinned,
  place: (variant: string) => string,
  untagged: string | undefined,
): Uint8Array[] {
  const tags = names.map((name) =>
    name === untagged ? NO_BYTES : constantBytes(pinned[name], `the tag of ${place(name)}, like the others,`),
  );
  const sorted = sortIndexes(tags).filter((index) => names[index] !== untagged);
  // Whatever starts with a tag sorts right after it.
  for (let rank = 1; rank < sorted.length; rank++) {
    const [shorter, longer] = [sorted[rank - 1], sorted[rank]];
    if (startsWith(tags[longer], 0, tags[shorter])) {
      throw new TypeError(
        `the tag of ${place(names[longer])} starts with that of ${JSON.stringify(names[shorter])}, so it could not be read: give it another`,
      );
    }
  }
  return tags;
}
