import { describe } from "../errors/text.js";
import type { Schema } from "../schema/schema.js";
import type { SortKey } from "../schema/sort-keys.js";

/** A map, or with no `value` a set. */
export interface Keyed {
  readonly label: "map" | "set";
  readonly prefix: Schema<number>;
  readonly key: Schema;
  readonly value: Schema | undefined;
}

/** A `Keyed` in one format. */
export interface Entries extends Keyed {
  /** By Rust's `Ord`, or by the keys' encoded bytes, which must then be read in that order too. */
  readonly order: "value" | "bytes";
  /** The `typeof` of keys that are their own sort keys. */
  readonly primitive: string | undefined;
  sortKey(key: unknown): SortKey;
}

export function duplicateKey(key: unknown): string {
  return typeof key === "object" && key !== null ? "duplicate key" : `duplicate key: ${describe(key)}`;
}
