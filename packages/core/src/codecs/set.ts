import { wrongType } from "../errors/serialization-error.js";
import { tagOf } from "../io/bytes.js";
import type { CodecLike } from "../io/traits.js";
import { type Codec, define } from "./codec.js";
import { readEntries, writeEntries } from "./keyed.js";
import { checkOrdered } from "./order.js";
import { schemaOf } from "./schema-of.js";

/**
 * Rust's `BTreeSet`, as a `Set`: a length, then the elements in Rust's order. Elements are compared
 * by content, and a repeat is an error in both directions.
 */
export function set<T>(type: CodecLike<T>): Codec<Set<T>> {
  const element = schemaOf<T>(type, "the element of set");
  checkOrdered(element);
  return define<Set<T>>({
    shape: { kind: "set", element },
    children: [element],
    label: "set",
    minSize: ({ rules }) => rules.length.minSize,
    decode: (source) =>
      readEntries(source, element).map((entries) => new Set(entries.map(([key]) => key as T))),
    encode(target, elements) {
      if (tagOf(elements) !== "Set") throw wrongType(elements, "a Set");
      writeEntries(
        target,
        Array.from(elements, (key) => [key, undefined]),
        element,
      );
    },
  });
}
