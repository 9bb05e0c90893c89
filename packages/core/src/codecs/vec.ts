import { lengthIn } from "../parts/lists/collection.js";
import { listWire } from "../parts/lists/list.js";
import { repeatedSchemaOf } from "../parts/nesting/call-snippets.js";
import { formatLength } from "../parts/numbers/count.js";
import { type Codec, type ListInput, type Part, typed } from "../schema/codec.js";
import type { Prefix } from "../schema/definition.js";
import { extras } from "../schema/extras.js";
import { define, type Schema } from "../schema/schema.js";

function vecAfter<T>(prefix: Prefix, element: Schema<T>): Schema<T[]> {
  return define<T[]>({
    shape: { kind: "vec", element },
    children: [element],
    label: "vec",
    length: { prefix, replace: (other) => vecAfter(other, element) },
    wire: (format) => listWire("vec", element, lengthIn(format, prefix, element), format),
  });
}

/** Rust's `Vec<T>`: a length, then the elements. For `Vec<u8>`, `bytes` has the same bytes and is faster. */
export function vec<T, Input = T, Decoded extends T = T>(
  type: Part<T, Input, Decoded>,
): Codec<T[], ListInput<T | Input>, Decoded[]> {
  const known = extras.reuse?.(vec, type);
  if (known) return typed(known);
  return typed(vecAfter(formatLength, repeatedSchemaOf<T>(type, "the element of vec")));
}
