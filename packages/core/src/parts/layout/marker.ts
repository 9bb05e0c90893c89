import { define, type Schema } from "../../schema/schema.js";
import type { Marker } from "../../schema/shape.js";
import { sameWire } from "../../schema/wrapper.js";

/** The bytes of `inner`, shown in the dump as a part of the value around them. */
export function marker<T>(name: string, inner: Schema<T>, show?: Marker["show"]): Schema<T> {
  return define({
    shape: { kind: "marker", name, show },
    opaque: !inner.plain,
    wire: (format) => sameWire(inner, format),
  });
}
