import { inspect } from "node:util";
import { OWN_WAY, type Shown } from "./debug-text.js";
import { spellsBytes } from "./printed-bytes.js";

/** How a decoded value compares with Rust's. A part that its type prints in a way of its own is `skipped`. */
export interface Comparison {
  same: number;
  skipped: number;
  differences: string[];
}

const SAME: Comparison = { same: 1, skipped: 0, differences: [] };
const SKIPPED: Comparison = { same: 0, skipped: 1, differences: [] };

const NUMBER = /^(?:-?(?:\d+(?:\.\d+)?(?:e-?\d+)?|inf)|NaN)$/;
const VARIANT = /^[A-Z]\w*$/;
const BASE58 = /^[1-9A-HJ-NP-Za-km-z]{32,88}$/;

/**
 * Compares a decoded value with what Rust prints for the same bytes. It knows no types, so it cannot share a
 * mistake with the generator. It finds what a round trip hides: a wrong sign, swapped fields, another variant.
 */
export function compare(rust: Shown, value: unknown, path = "value"): Comparison {
  const verdict = (isSame: boolean): Comparison => (isSame ? SAME : differ(rust, value, path));
  if (rust === OWN_WAY) return SKIPPED;
  if (isNamed(rust, "None") && !isVariant(value, "None")) return verdict(value === null || value === "None");
  if (isVariant(value) && nameOf(rust) === value.tag) return comparePayload(rust, value.value, path);
  if (isNamed(rust, "Some") && rust.kind === "tuple") return compareSome(rust, value, path);
  const inner = wrapped(rust, value);
  if (inner) {
    const comparison = compare(inner, value, path);
    // What looked like a wrapper around an enum was another of its variants.
    return isVariant(value) && comparison.same === 0 ? verdict(false) : comparison;
  }

  if (value === null) return rust.kind === "atom" && NUMBER.test(rust.text) ? verdict(false) : SAME;
  if (isVariant(value)) return VARIANT.test(nameOf(rust)) ? verdict(false) : SKIPPED;
  if (value instanceof Uint8Array && "text" in rust) {
    const isSame = spellsBytes(rust.text, value);
    return isSame === undefined ? SKIPPED : verdict(isSame);
  }
  if (typeof value === "object") return compareParts(rust, value, path);
  if (rust.kind === "string") return typeof value === "string" ? verdict(rust.text === value) : SKIPPED;
  if (rust.kind !== "atom") return SKIPPED;
  if (rust.text === String(value)) return SAME;
  if (typeof value === "boolean") return verdict(false);
  if (typeof value === "string") {
    return [VARIANT, BASE58].some((form) => form.test(rust.text) && form.test(value))
      ? verdict(false)
      : SKIPPED;
  }
  return NUMBER.test(rust.text) && !/^0\d/.test(rust.text) ? verdict(isNumber(rust.text, value)) : SKIPPED;
}

/** The only field of a wrapper that leaves no trace in the value: a newtype, `transparent`, a `Cell`. */
function wrapped(rust: Shown, value: unknown): Shown | undefined {
  if (rust.kind === "tuple" && rust.name !== "" && rust.items.length === 1) return rust.items[0];
  if (rust.kind !== "braces" || rust.name === "" || rust.entries.length !== 1) return undefined;
  const [field, inner] = rust.entries[0];
  return typeof value === "object" && value !== null && nameOf(field) in value ? undefined : inner;
}

/** Where `null` could be either of two values, `Some` is an array of one. */
function compareSome(rust: Shown & { items: Shown[] }, value: unknown, path: string): Comparison {
  if (value === null) return differ(rust, value, path);
  const plain = compare(rust.items[0], value, path);
  if (!Array.isArray(value) || value.length !== 1) return plain;
  return best([plain, compare(rust.items[0], value[0], path)]);
}

function comparePayload(rust: Shown, payload: unknown, path: string): Comparison {
  if (payload === null || payload === undefined) return SAME;
  const inside = `${path}.${nameOf(rust)}`;
  if (rust.kind === "tuple" && rust.items.length === 1)
    return sum([SAME, compare(rust.items[0], payload, inside)]);
  return sum([SAME, compare(rust, payload, inside)]);
}

function compareParts(rust: Shown, value: object, path: string): Comparison {
  if (value instanceof Map || value instanceof Set) return compareEntries(rust, value, path);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items = Array.from(value as ArrayLike<unknown>);
    if (rust.kind === "braces" && rust.name === "") return compareEntries(rust, new Set(items), path);
    if (!("items" in rust)) return SKIPPED;
    // A tuple struct may have skipped fields.
    if (rust.items.length !== items.length) return rust.kind === "list" ? differ(rust, value, path) : SKIPPED;
    return sum(rust.items.map((item, index) => compare(item, items[index], `${path}[${index}]`)));
  }
  if ("items" in rust && areComponents(rust.items, Object.values(value)))
    return sum(
      Object.entries(value).map(([name, part], at) => compare(rust.items[at], part, `${path}.${name}`)),
    );
  if (rust.kind !== "braces") return Object.keys(value).length > 0 ? SKIPPED : SAME;
  const fields = new Map(rust.entries.map(([name, field]) => [nameOf(name).replace(/^r#/, ""), field]));
  return sum(
    Object.entries(value).map(([name, part]) => {
      const field = fields.get(name) ?? fields.get(name.replace(/^raw_/, ""));
      return field ? compare(field, part, `${path}.${name}`) : SKIPPED;
    }),
  );
}

/** A vector or a quaternion prints its components in order, without their names. */
function areComponents(items: Shown[], parts: unknown[]): boolean {
  return (
    items.length === parts.length &&
    items.every(({ kind }) => kind === "atom") &&
    parts.every((part) => typeof part !== "object")
  );
}

/** In any order, as a `HashMap` prints its entries. */
function compareEntries(rust: Shown, value: Map<unknown, unknown> | Set<unknown>, path: string): Comparison {
  if (rust.kind !== "braces" || rust.name !== "") return SKIPPED;
  if (rust.entries.length !== value.size) return differ(rust, value, path);
  const compareEntry = ([key, item]: [Shown, Shown?], entry: [unknown, unknown]): Comparison => {
    if (item && value instanceof Set)
      return compare({ kind: "tuple", name: "", items: [key, item] }, entry[0], path);
    return sum([
      compare(key, entry[0], `${path} key`),
      ...(item ? [compare(item, entry[1], `${path} item`)] : []),
    ]);
  };
  return sum(
    rust.entries.map((shown) => best([...value.entries()].map((entry) => compareEntry(shown, entry)))),
  );
}

function isNumber(text: string, value: unknown): boolean {
  const number = Number(text.replace("inf", "Infinity"));
  const isFloat = !/^-?\d+$/.test(text);
  return isFloat && (Object.is(number, value) || Object.is(Math.fround(number), value));
}

function isVariant(value: unknown, tag?: string): value is { tag: string; value: unknown } {
  const found = (value as { tag?: unknown } | null)?.tag;
  return (
    typeof found === "string" &&
    (tag ?? found) === found &&
    Object.keys(value as object).join() === "tag,value"
  );
}

const nameOf = (rust: Shown): string => ("text" in rust ? rust.text : rust.name);
const isNamed = (rust: Shown, name: string): boolean => rust.kind !== "string" && nameOf(rust) === name;

function differ(rust: Shown, value: unknown, path: string): Comparison {
  const shown = "text" in rust ? rust.text : `${rust.name}(…)`;
  const decoded = inspect(value, { depth: 0, breakLength: Infinity, maxArrayLength: 4 });
  return { same: 0, skipped: 0, differences: [`${path} is ${shown} in Rust, but was read as ${decoded}`] };
}

function best(options: Comparison[]): Comparison {
  return options.toSorted((a, b) => a.differences.length - b.differences.length || b.same - a.same)[0];
}

export function sum(parts: Comparison[]): Comparison {
  return {
    same: parts.reduce((total, { same }) => total + same, 0),
    skipped: parts.reduce((total, { skipped }) => total + skipped, 0),
    differences: parts.flatMap(({ differences }) => differences),
  };
}
