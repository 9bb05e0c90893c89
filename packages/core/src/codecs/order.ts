import type { Schema } from "./codec.js";
import type { Variant } from "./shape.js";

/** A value of a hand-written type, with that type's `compare`. */
interface Opaque {
  readonly value: unknown;
  compare(a: unknown, b: unknown): number;
}

/** A value reduced to what Rust's `Ord` looks at. Lists compare element by element, then by length. */
export type SortKey = number | bigint | string | Opaque | SortKey[];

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
      return value as SortKey;
    case "char":
    case "string":
      return inCodePointOrder(value as string);
    case "bytes":
      return asText(value as Uint8Array);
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
  if (typeof a !== "object") return a < (b as typeof a) ? -1 : a === b ? 0 : 1;
  if (!Array.isArray(a)) return a.compare(a.value, (b as Opaque).value);
  const other = b as SortKey[];
  for (let index = 0; index < a.length && index < other.length; index++) {
    const order = compareKeys(a[index], other[index]);
    if (order !== 0) return order;
  }
  return a.length - other.length;
}

/** Moves surrogates above the other units, so that `<` orders as Rust does: U+FF5E before U+1F600. */
function inCodePointOrder(text: string): string {
  return text.replace(/[\ud800-\uffff]/g, (unit) =>
    String.fromCharCode(unit.charCodeAt(0) + (unit < "\ue000" ? 0x2000 : -0x800)),
  );
}

/** A character for each byte: engines compare strings several times faster than a loop compares arrays. */
export function asText(bytes: Uint8Array): string {
  if (bytes.length <= 4096) return Reflect.apply(String.fromCharCode, null, bytes);
  const half = bytes.length >> 1;
  return asText(bytes.subarray(0, half)) + asText(bytes.subarray(half));
}

/** Text that two keys share exactly when they are equal. A hand-written key has none. */
function identityOf(key: SortKey): string | undefined {
  if (typeof key !== "object") return typeof key === "string" ? `${key.length}"${key}` : `${key},`;
  if (!Array.isArray(key)) return undefined;
  const parts = key.map(identityOf);
  return parts.includes(undefined) ? undefined : `[${parts.join("")}]`;
}

/** The indexes of `keys` in ascending order. Equal keys keep their order. */
export function sortIndexes(keys: readonly SortKey[]): number[] {
  return keys.map((_, index) => index).sort((a, b) => compareKeys(keys[a], keys[b]));
}

/** The first index whose key was there before. Hashing is several times faster than sorting, where keys allow it. */
export function findRepeat(keys: readonly SortKey[]): number | undefined {
  const seen = new Set<string>();
  for (const [index, key] of keys.entries()) {
    const identity = identityOf(key);
    if (identity === undefined) return repeatAmongSorted(keys, sortIndexes(keys));
    if (seen.add(identity).size === index) return index;
  }
  return undefined;
}

export function repeatAmongSorted(keys: readonly SortKey[], sorted: readonly number[]): number | undefined {
  let repeat: number | undefined;
  for (let rank = 1; rank < sorted.length; rank++) {
    if (compareKeys(keys[sorted[rank - 1]], keys[sorted[rank]]) === 0)
      repeat = Math.min(repeat ?? Infinity, sorted[rank]);
  }
  return repeat;
}
