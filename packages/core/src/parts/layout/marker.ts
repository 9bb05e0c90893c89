import { define, type Schema } from "../../schema/schema.js";
import type { Marker } from "../../schema/shape.js";
import { sameWire } from "../../schema/wrapper.js";

/** The bytes of `inner`, shown in the dump as a part of the value around them. */
export function marker<T>(
  name: string,
  inner: Schema<T>,
  facts?: Pick<Marker, "show" | "values">,
): Schema<T> {
  return define({
    shape: { kind: "marker", name, ...facts },
    opaque: !inner.plain,
    spread: inner.spread,
    wire: (format) => sameWire(inner, format),
  });
}

/** What the marker `tag` writes for a variant. A tag of bytes is written from the variant's index, and any other from its number. */
export function tagValueOf(tag: Schema, index: number): unknown {
  return (tag.shape as Marker).values?.[index] ?? index;
}
