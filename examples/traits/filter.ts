import { type Codec, custom, readFields, u8, u32, writeFields } from "bytetrail";

/** An enum that holds itself. */
export type Filter =
  { tag: "Owner"; id: number } | { tag: "Not"; inner: Filter } | { tag: "All"; parts: Filter[] };

const TAGS = { Owner: 0, Not: 1, All: 2 };

export const filter: Codec<Filter> = custom("filter", {
  read: (source) =>
    readFields<Filter>(source, "filter", (from) => {
      const tag = from.field("tag", u8);
      if (tag === TAGS.Owner) return { tag: "Owner", id: from.field("id", u32) };
      if (tag === TAGS.Not) return { tag: "Not", inner: from.field("inner", filter) };
      if (tag === TAGS.All) return { tag: "All", parts: from.many("parts", filter, from.field("count", u8)) };
      return from.fail(`unknown tag ${tag}`);
    }),

  write: (target, value) =>
    writeFields(target, "filter", (to) => {
      to.field("tag", u8, TAGS[value.tag]);
      if (value.tag === "Owner") to.field("id", u32, value.id);
      if (value.tag === "Not") to.field("inner", filter, value.inner);
      if (value.tag === "All") {
        to.field("count", u8, value.parts.length);
        to.many("parts", filter, value.parts);
      }
    }),
});
