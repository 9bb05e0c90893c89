import { type KeyedOptions, keepsOrder } from "../parts/maps/entries.js";
import { keyed } from "../parts/maps/keyed.js";
import { repeatedSchemaOf } from "../parts/nesting/call-snippets.js";
import { formatLength } from "../parts/numbers/count.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";

/**
 * Rust's `BTreeMap`, as a `Map`: a length, then the entries in the format's key order. Keys are
 * compared by content, and a repeat is an error in both directions. For a `HashMap` or `IndexMap`, give
 * `{ order: "insertion" }`; BCS sorts maps regardless, as its crate does.
 */
export function map<K, V, KeyInput = K, ValueInput = V, DecodedValue extends V = V>(
  keyType: Part<K, KeyInput, K>,
  valueType: Part<V, ValueInput, DecodedValue>,
  options?: KeyedOptions,
): Codec<Map<K, V>, ReadonlyMap<K | KeyInput, V | ValueInput>, Map<K, DecodedValue>> {
  const known = extras.reuse?.(map, keyType, valueType, options);
  if (known) return typed(known);
  const key = repeatedSchemaOf<K>(keyType, "the key of map");
  const value = repeatedSchemaOf<V>(valueType, "the value of map");
  const parts = { prefix: formatLength, key, value, keepsOrder: keepsOrder("map", options) };
  return typed(keyed({ kind: "map", key, value }, { label: "map", ...parts }));
}
