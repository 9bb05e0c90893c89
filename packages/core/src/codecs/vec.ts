import { lengthIn } from "../parts/collection.js";
import { formatLength } from "../parts/count.js";
import { listWire } from "../parts/list.js";
import type { Codec } from "../schema/codec.js";
import { define, type Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

function vecAfter<T>(prefix: Schema<number>, element: Schema<T>): Schema<T[]> {
  return define<T[]>({
    shape: { kind: "vec", element },
    children: [element],
    label: "vec",
    wire: (format) => listWire("vec", element, lengthIn(format, prefix, element), format),
  });
}

/** Rust's `Vec<T>`: a length, then the elements. For `Vec<u8>`, `bytes` has the same bytes and is faster. */
export function vec<T>(type: CodecLike<T>): Codec<T[]> {
  return vecAfter(formatLength, schemaOf<T>(type, "the element of vec"));
}
