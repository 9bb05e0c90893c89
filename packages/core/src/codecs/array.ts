import { listWire } from "../parts/list.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";
import { checkLength, schemaOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

/** Rust's `[T; N]`: exactly `length` elements, with no prefix. */
export function array<T>(type: CodecLike<T>, length: number): Codec<T[]> {
  const element = schemaOf<T>(type, "the element of array");
  checkLength("array", length);
  return define<T[]>({
    shape: { kind: "array", element, length },
    children: [element],
    label: "array",
    wire: (format) => listWire("array", element, length, format),
  });
}
