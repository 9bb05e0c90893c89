import { formatLength } from "../parts/count.js";
import { keyed } from "../parts/keyed.js";
import type { Codec } from "../schema/codec.js";
import { schemaOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

/**
 * Rust's `BTreeMap`, as a `Map`: a length, then the entries in the format's key order. Keys are
 * compared by content, and a repeat is an error in both directions.
 */
export function map<K, V>(keyType: CodecLike<K>, valueType: CodecLike<V>): Codec<Map<K, V>> {
  const key = schemaOf<K>(keyType, "the key of map");
  const value = schemaOf<V>(valueType, "the value of map");
  return keyed({ kind: "map", key, value }, { label: "map", prefix: formatLength, key, value });
}
