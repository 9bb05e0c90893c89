import { ok } from "neverthrow";
import { transform } from "../codecs/transform.js";
import type { Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import { type ShapeOf, shapeOf } from "../schema/shape.js";
import type { CodecLike, JsonMapping } from "../traits/traits.js";

// What both directions of the JSON mapping must agree on.

const borrowed = new WeakMap<JsonMapping<unknown>, Schema>();

/** The codec whose JSON a hand-written type borrows. Without one, its JSON is its bytes in hex. */
function borrowedSchema({ type: { json } }: ShapeOf<"custom">): Schema | undefined {
  if (!json) return undefined;
  const schema =
    borrowed.get(json) ??
    (transform(schemaOf(json.as, "json.as") as CodecLike, {
      from: (plain) => (json.from ? json.from(plain) : ok(plain)),
      into: (value) => (json.into ? json.into(value) : value),
    }) as Schema);
  borrowed.set(json, schema);
  return schema;
}

/** The codec whose JSON this one has, if it adds nothing of its own. */
export function lookThrough(schema: Schema): Schema | undefined {
  const shape = shapeOf(schema);
  if (shape.kind === "custom") return borrowedSchema(shape);
  return shape.kind === "wrapper" ? shape.inner() : undefined;
}

function jsonKind(schema: Schema): string {
  const inner = lookThrough(schema);
  return inner ? jsonKind(inner) : schema.shape.kind;
}

/** Whether its JSON may be `null`. Such a field may be left out, and in an option, Some is written `[value]`. */
export function mayBeNull(schema: Schema): boolean {
  return ["option", "unit"].includes(jsonKind(schema));
}

/** A map with text keys is an object; any other is an array of pairs. */
export function hasTextKeys({ key }: ShapeOf<"map">): boolean {
  return ["string", "char"].includes(jsonKind(key));
}
