import { listWire } from "../parts/lists/list.js";
import { repeatedSchemaOf } from "../parts/nesting/call-snippets.js";
import { type Codec, type ListInput, type Part, typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";
import { define } from "../schema/schema.js";
import { checkLength } from "../schema/schema-of.js";

/** Rust's `[T; N]`: exactly `length` elements, with no prefix. */
export function array<T, Input = T, Decoded extends T = T>(
  type: Part<T, Input, Decoded>,
  length: number,
): Codec<T[], ListInput<T | Input>, Decoded[]> {
  const known = extras.reuse?.(array, type, length);
  if (known) return typed(known);
  const element = repeatedSchemaOf<T>(type, "the element of array");
  checkLength("array", length);
  const schema = define<T[]>({
    shape: { kind: "array", element, length },
    children: [element],
    label: "array",
    wire: (format) => listWire("array", element, length, format),
  });
  return typed(schema);
}
