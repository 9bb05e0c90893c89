import type { Format } from "../formats/format.js";
import type { Definition, Wire } from "./definition.js";
import { define, type Schema } from "./schema.js";
import type { Wrapper } from "./shape.js";

/** A codec around `inner`. Saying so here is all that its key order, JSON and rows in the dump need. */
export function wrapper<T>(
  inner: Schema,
  shape: Omit<Wrapper, "kind" | "inner">,
  definition: Omit<Definition<T>, "shape">,
): Schema<T> {
  return define({
    shape: { kind: "wrapper", inner: () => inner, ...shape },
    children: [inner],
    nullable: !shape.into && inner.definition.nullable,
    ...definition,
  });
}

/** The name that bytetrail's own packages put on a callback, as `"~rule"`. */
export function ruleOf(callback: object): string | undefined {
  return (callback as { "~rule"?: string })["~rule"];
}

/** The wire of a wrapper that has the very bytes and values of `inner`. */
export function sameWire<T>(inner: Schema<T>, format: Format): Wire<T> {
  return {
    minSize: inner.minSerializedSize(format),
    numeric: inner.plain ? inner.wire(format).numeric : undefined,
    sameAs: [inner, format],
    reader: (link) => link(inner),
    writer: (link) => link(inner),
    inlineRead: (code, out) => code.part(inner, out),
    inlineWrite: (code, value) => code.part(inner, value),
  };
}
