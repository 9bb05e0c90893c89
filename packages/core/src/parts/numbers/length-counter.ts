import { descriptionOf, shapeOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { type Counter, counterOf } from "./number-of.js";

/** Whether `schema` is a `transform` or a `refine`, which then decides what values it takes. */
export function isConverted(schema: Schema): boolean {
  const shape = shapeOf(schema);
  return shape.kind === "wrapper" && shape.accept !== undefined;
}

/** The codec of a length: an integer, or a conversion of one whose values are of the same type and have no known `max`. */
export function lengthCounterOf(
  schema: Schema,
): Pick<Counter, "name" | "isWide"> & { readonly max?: bigint } {
  if (!isConverted(schema)) return counterOf(schema, "the first argument of prefixed");
  const { name, isWide } = lengthCounterOf(descriptionOf(schema).children[0]);
  return { name, isWide };
}
