import { wrongType } from "../errors/serialization-error.js";
import { tagOf } from "../io/bytes.js";
import type { CodecLike } from "../io/traits.js";
import { type Codec, define } from "./codec.js";
import { readEntries, writeEntries } from "./keyed.js";
import { checkOrdered } from "./order.js";
import { schemaOf } from "./schema-of.js";

/**
 * Rust's `BTreeMap`, as a `Map`: a length, then the entries in the format's key order. Keys are
 * compared by content, and a repeat is an error in both directions.
 */
export function map<K, V>(keyType: CodecLike<K>, valueType: CodecLike<V>): Codec<Map<K, V>> {
  const key = schemaOf<K>(keyType, "the key of map");
  const value = schemaOf<V>(valueType, "the value of map");
  checkOrdered(key);
  return define<Map<K, V>>({
    shape: { kind: "map", key, value },
    children: [key, value],
    label: "map",
    minSize: ({ rules }) => rules.length.minSize,
    decode: (source) => readEntries(source, key, value).map((entries) => new Map(entries as [K, V][])),
    encode(target, entries) {
      if (tagOf(entries) !== "Map") throw wrongType(entries, "a Map");
      writeEntries(target, [...entries], key, value);
    },
  });
}
