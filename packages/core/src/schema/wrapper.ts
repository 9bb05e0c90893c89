import type { Definition } from "./definition.js";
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
