import type { Format } from "../formats/format.js";
import { descriptionOf, shapeOf } from "./description.js";
import type { Schema } from "./schema.js";
import { isLazy, type Variant } from "./shape.js";
import { compareKeys, type SortKey } from "./sort-keys.js";

// Rust's `Ord`, for the keys of maps and sets.

const NO_ORDER = {
  float: "floats have no order and cannot be keys: use an integer, or custom() with compare",
  custom: "a hand-written type needs compare(a, b) beside its readFrom to be a key",
};

/** Why values of `schema` have no order, if they have none. What lies behind `lazy` is found at first use. */
export function whyUnordered(schema: Schema): string | undefined {
  const { shape, children } = descriptionOf(schema);
  if (shape.kind === "float" || (shape.kind === "custom" && !shape.type.compare)) return NO_ORDER[shape.kind];
  return children.map(whyUnordered).find(Boolean);
}

/** Whether `whyUnordered` cannot see all of `schema`. */
export function holdsLazy(schema: Schema): boolean {
  const described = descriptionOf(schema);
  return isLazy(described) || described.children.some(holdsLazy);
}

/** Whether values of `schema` have an order, behind `lazy` too. */
function isOrdered(schema: Schema, seen = new Set<Schema>()): boolean {
  if (seen.has(schema)) return true;
  const { shape, children } = descriptionOf(schema);
  const parts = shape.kind === "wrapper" ? [shape.inner()] : children;
  return !whyUnordered(schema) && parts.every((part) => isOrdered(part, seen.add(schema)));
}

/** Gives keys that are equal exactly for equal values, also where those have no order: then they are the bytes. */
export function identifierOf(schema: Schema, format: Format | undefined): (value: unknown) => SortKey {
  let hasOrder: boolean | undefined;
  return (value) => {
    hasOrder ??= isOrdered(schema);
    return hasOrder ? sortKeyOf(schema, value) : schema.toBytes(value, { format });
  };
}

/** The `typeof` of its values, if they are their own sort keys, so that a Map tells repeats by itself. */
export function primitiveOf(schema: Schema): "number" | "bigint" | "string" | undefined {
  const described = descriptionOf(schema);
  const { shape } = described;
  if (shape.kind === "wrapper")
    return shape.into || isLazy(described) ? undefined : primitiveOf(shape.inner());
  if (shape.kind === "integer") return shape.numeric.size > 4 ? "bigint" : "number";
  if (shape.kind === "usize" || shape.kind === "isize") return "number";
  return shape.kind === "string" || shape.kind === "char" ? "string" : undefined;
}

/** `value` must be one that `schema` can write. */
export function sortKeyOf(schema: Schema, value: unknown): SortKey {
  const shape = shapeOf(schema);
  switch (shape.kind) {
    case "wrapper":
      return sortKeyOf(shape.inner(), shape.into ? shape.into(value) : value);
    case "bool":
    case "unit":
      return value ? 1 : 0;
    case "option":
      return value === null || value === undefined ? [] : [sortKeyOf(shape.inner, value)];
    case "vec":
    case "array":
      return Array.from(value as unknown[], (element) => sortKeyOf(shape.element, element));
    case "set":
      return Array.from(value as Set<unknown>, (element) => sortKeyOf(shape.element, element)).sort(
        compareKeys,
      );
    case "map":
      return Array.from(value as Map<unknown, unknown>, ([key, entry]) => [
        sortKeyOf(shape.key, key),
        sortKeyOf(shape.value, entry),
      ]).sort(compareKeys);
    case "tuple":
      return shape.elements.map((element, index) => sortKeyOf(element, (value as unknown[])[index]));
    case "struct":
      return shape.fields.map(({ name, schema }) =>
        sortKeyOf(schema, (value as Record<string, unknown>)[name]),
      );
    case "enum": {
      const { tag, value: payload } = value as { tag: string; value: unknown };
      const variant = shape.variants.find(({ name }) => name === tag) as Variant;
      return [variant.tag, sortKeyOf(variant.schema, payload)];
    }
    case "choice":
      return shape.variants.find(({ name }) => name === value)?.tag as number;
    case "float":
    case "custom":
      if (shape.kind !== "custom" || !shape.type.compare) throw new TypeError(whyUnordered(schema));
      return { value, compare: shape.type.compare.bind(shape.type) };
    default:
      return value as SortKey;
  }
}
