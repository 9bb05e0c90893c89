import type { Result } from "neverthrow";
import { ok } from "neverthrow";
import { transform } from "../../codecs/transform.js";
import type { Format } from "../../formats/format.js";
import { formats } from "../../formats/formats.js";
import { inAnyFormat } from "../../parts/layout/lacking.js";
import { descriptionOf, shapeOf } from "../../schema/description.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import type { CodecLike, JsonMapping } from "../../traits/traits.js";

// What both directions of the JSON mapping must agree on.

const borrowed = new WeakMap<JsonMapping<unknown>, Schema>();

/** The codec whose JSON a type borrows. A hand-written type without one has its bytes in hex. */
function borrowedSchema(json: JsonMapping<unknown> | undefined): Schema | undefined {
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
  if (shape.kind === "custom") return borrowedSchema(shape.type.json);
  return shape.kind === "wrapper" ? (borrowedSchema(shape.json) ?? shape.inner()) : undefined;
}

function jsonKind(schema: Schema): string {
  const inner = lookThrough(schema);
  return inner ? jsonKind(inner) : shapeOf(schema).kind;
}

/** Whether its JSON may be `null`. Such a field may be left out, and in an option, Some is written `[value]`. */
export function mayBeNull(schema: Schema): boolean {
  return ["option", "unit"].includes(jsonKind(schema));
}

/** Whether its JSON is a string of its own making. A map with such keys is an object; any other is an array of pairs. */
export function isText(schema: Schema): boolean {
  return ["string", "char", "choice"].includes(jsonKind(schema));
}

/** The format in force inside `schema`, where `outer` is around it. It decides the hex of a hand-written type. */
export function formatInside(schema: Schema, outer: Format | undefined): Format | undefined {
  return descriptionOf(schema).definition.format ?? outer;
}

/** `inAnyFormat`, of all eight. */
export function inSomeFormat<T, E>(
  schema: Schema,
  attempt: (format: Format | undefined) => Result<T, E>,
): Result<T, E> {
  return inAnyFormat(schema, attempt, [formats["bincode1-be"], formats["bincode2-be"]]);
}
