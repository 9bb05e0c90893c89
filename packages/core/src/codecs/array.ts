import { readElements } from "../io/elements.js";
import type { CodecLike } from "../io/traits.js";
import { writeMember } from "../io/writing.js";
import { type Codec, define } from "./codec.js";
import { checkArray } from "./collection.js";
import { inlineReadList, inlineWriteList } from "./list-snippets.js";
import { checkLength, schemaOf } from "./schema-of.js";

/** Rust's `[T; N]`: exactly `length` elements, with no prefix. */
export function array<T>(type: CodecLike<T>, length: number): Codec<T[]> {
  const element = schemaOf<T>(type, "the element of array");
  checkLength("array", length);
  return define<T[]>({
    shape: { kind: "array", element, length },
    children: [element],
    label: "array",
    minSize: (format) => length * element.minSerializedSize(format),
    decode: (source) => readElements(source, element, length),
    encode(target, value) {
      checkArray(value, length);
      for (let index = 0; index < length; index++) writeMember(target, index, element, value[index]);
    },

    inlineRead: (code, out) => inlineReadList(code, out, element, `(n=${length},q=p,true)`),
    inlineWrite: (code, value) => inlineWriteList(code, value, element, [`${value}.length===${length}`, ""]),
  });
}
