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
