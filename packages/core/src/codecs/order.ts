import { compareBytes } from "../io/bytes.js";
import type { Schema } from "./codec.js";
import type { Variant } from "./shape.js";

/** A value of a hand-written type, with that type's `compare`. */
interface Opaque {
  readonly value: unknown;
  compare(a: unknown, b: unknown): number;
}

/** A value reduced to what Rust's `Ord` looks at. Lists compare element by element, then by length. */
export type SortKey = number | bigint | string | Uint8Array | Opaque | SortKey[];

const NO_ORDER = {
  float: "floats have no order and cannot be keys: use an integer, or custom() with compare",
  custom: "a hand-written type needs compare(a, b) beside its readFrom to be a key",
};

/** Refuses, when a map or set is built, a key that has no order. What lies behind `lazy` is refused at first use. */
export function checkOrdered({ shape, children }: Schema): void {
  if (shape.kind === "float" || (shape.kind === "custom" && !shape.type.compare)) {
    throw new TypeError(NO_ORDER[shape.kind]);
  }
  children.forEach(checkOrdered);
}

/** `value` must be one that `schema` can write. */
export function sortKeyOf({ shape }: Schema, value: unknown): SortKey {
  switch (shape.kind) {
    case "integer":
    case "usize":
    case "char":
    case "string":
    case "bytes":
      return value as SortKey;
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
    case "refine":
    case "sized":
      return sortKeyOf(shape.inner, value);
    case "transform":
      return sortKeyOf(shape.inner, shape.into(value));
    case "versioned":
      return sortKeyOf(shape.newest, value);
    case "lazy":
      return sortKeyOf(shape.resolve(), value);
    default:
      if (shape.kind !== "custom" || !shape.type.compare) throw new TypeError(NO_ORDER[shape.kind]);
      return { value, compare: shape.type.compare.bind(shape.type) };
  }
}

/** Compares two keys of one schema. */
export function compareKeys(a: SortKey, b: SortKey): number {
  if (typeof a === "string") return compareText(a, b as string);
  if (typeof a !== "object") return a < (b as number) ? -1 : a > (b as number) ? 1 : 0;
  if (ArrayBuffer.isView(a)) return compareBytes(a, b as Uint8Array);
  if (!Array.isArray(a)) return a.compare(a.value, (b as Opaque).value);
  const other = b as SortKey[];
  for (let index = 0; index < a.length && index < other.length; index++) {
    const order = compareKeys(a[index], other[index]);
    if (order !== 0) return order;
  }
  return a.length - other.length;
}

/** By code point, as Rust does. JavaScript's `<` would put U+1F600 before U+FF5E. */
function compareText(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a.charCodeAt(index) !== b.charCodeAt(index)) {
      return (a.codePointAt(index) as number) - (b.codePointAt(index) as number);
    }
  }
  return a.length - b.length;
}

/** The indexes of `keys` in ascending order, and the first index whose key was there before, if any. */
export function sortIndexes(keys: readonly SortKey[]): { sorted: number[]; repeat: number | undefined } {
  const sorted = keys.map((_, index) => index).sort((a, b) => compareKeys(keys[a], keys[b]));
  let repeat: number | undefined;
  for (let rank = 1; rank < sorted.length; rank++) {
    if (compareKeys(keys[sorted[rank - 1]], keys[sorted[rank]]) === 0)
      repeat = Math.min(repeat ?? Infinity, sorted[rank]);
  }
  return { sorted, repeat };
}
