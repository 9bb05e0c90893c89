import { type KeyedOptions, keepsOrder } from "../parts/maps/entries.js";
import { keyed } from "../parts/maps/keyed.js";
import { repeatedSchemaOf } from "../parts/nesting/call-snippets.js";
import { formatLength } from "../parts/numbers/count.js";
import type { Codec, Part } from "../schema/codec.js";
import { typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";
import type { CodecLike } from "../traits/traits.js";

/**
 * Rust's `BTreeSet`, as a `Set`: a length, then the elements in Rust's order. Elements are compared
 * by content, and a repeat is an error in both directions. For a `HashSet` or `IndexSet`, give
 * `{ order: "insertion" }`.
 */
export function set<T, Input = T>(
  type: Part<T, Input, T>,
  options?: KeyedOptions,
): Codec<Set<T>, ReadonlySet<T | Input>>;
/** So that `types.map(set)` still compiles. */
export function set<T>(type: CodecLike<T>): Codec<Set<T>>;
export function set<T>(type: CodecLike<T>, options?: KeyedOptions): Codec<Set<T>> {
  const known = extras.reuse?.(set, type, options);
  if (known) return typed(known);
  const key = repeatedSchemaOf<T>(type, "the element of set");
  const parts = { prefix: formatLength, key, value: undefined, keepsOrder: keepsOrder("set", options) };
  return keyed({ kind: "set", element: key }, { label: "set", ...parts });
}
