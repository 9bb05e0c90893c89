import { lookThrough } from "../../inspect/json/mapping.js";
import { descriptionOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { isLazy } from "../../schema/shape.js";

/** A generic type that holds itself makes new codecs without end. */
const MAX_PARTS = 5000;

function partsOf(schema: Schema): readonly Schema[] {
  const { shape, children } = descriptionOf(schema);
  if (shape.kind === "wrapper") return [shape.inner()];
  const mapped = shape.kind === "custom" && lookThrough(schema);
  return mapped ? [mapped] : children;
}

/** Whether `schema` is a `lazy` or a hand-written type through which a value can hold another of its own type. */
export function recurses(schema: Schema): boolean {
  const described = descriptionOf(schema);
  if (!isLazy(described) && described.shape.kind !== "custom") return false;
  const reached = new Set(partsOf(schema));
  for (const part of reached) {
    if (part === schema || reached.size > MAX_PARTS) return true;
    for (const inner of partsOf(part)) reached.add(inner);
  }
  return false;
}
