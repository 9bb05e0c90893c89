import { formatLength } from "../parts/count.js";
import { keyed } from "../parts/keyed.js";
import type { Codec } from "../schema/codec.js";
import { schemaOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

/**
 * Rust's `BTreeSet`, as a `Set`: a length, then the elements in Rust's order. Elements are compared
 * by content, and a repeat is an error in both directions.
 */
export function set<T>(type: CodecLike<T>): Codec<Set<T>> {
  const element = schemaOf<T>(type, "the element of set");
  return keyed(
    { kind: "set", element },
    { label: "set", prefix: formatLength, key: element, value: undefined },
  );
}
