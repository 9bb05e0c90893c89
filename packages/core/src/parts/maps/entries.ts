import { describe } from "../../errors/text.js";
import type { Schema } from "../../schema/schema.js";
import type { SortKey } from "../../schema/sort-keys.js";

/** The options of `map` and `set`. */
export interface KeyedOptions {
  /**
   * `"sorted"`, the default, is Rust's BTreeMap and BTreeSet. `"insertion"` writes entries as they are
   * iterated, so the bytes of a HashMap or IndexMap come back unchanged, and keys need no order.
   */
  readonly order?: "sorted" | "insertion" | undefined;
}

export function keepsOrder(combinator: string, options: KeyedOptions | undefined): boolean {
  const { order = "sorted" } = options ?? {};
  if (order === "sorted" || order === "insertion") return order === "insertion";
  throw new TypeError(`the order of ${combinator} must be "sorted" or "insertion", got ${describe(order)}`);
}

/** A map, or with no `value` a set. */
export interface Keyed {
  readonly label: "map" | "set";
  readonly prefix: Schema<number>;
  readonly key: Schema;
  readonly value: Schema | undefined;
  /** Whether entries are written as they are iterated. */
  readonly keepsOrder: boolean;
}

/** A `Keyed` in one format. */
export interface Entries extends Keyed {
  /** By Rust's `Ord`, as they come, or by the keys' encoded bytes, which must then be read in that order too. */
  readonly order: "value" | "insertion" | "bytes";
  /** The `typeof` of keys that are their own sort keys. */
  readonly primitive: string | undefined;
  sortKey(key: unknown): SortKey;
}

export function duplicateKey(key: unknown): string {
  return typeof key === "object" && key !== null ? "duplicate key" : `duplicate key: ${describe(key)}`;
}
