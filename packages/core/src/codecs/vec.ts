import { err } from "neverthrow";
import { readElements } from "../io/elements.js";
import type { CodecLike } from "../io/traits.js";
import { writeMember } from "../io/writing.js";
import { type Codec, define } from "./codec.js";
import { checkArray, forbidsElement, readCollectionLength, writeCollectionLength } from "./collection.js";
import { peekUint, putUint } from "./inline.js";
import { inlineReadList, inlineWriteList } from "./list-snippets.js";
import { schemaOf } from "./schema-of.js";

/** Rust's `Vec<T>`: a length, then the elements. For `Vec<u8>`, `bytes` has the same bytes and is faster. */
export function vec<T>(type: CodecLike<T>): Codec<T[]> {
  const element = schemaOf<T>(type, "the element of vec");
  return define<T[]>({
    shape: { kind: "vec", element },
    children: [element],
    label: "vec",
    minSize: ({ rules }) => rules.length.minSize,
    decode(source) {
      const length = readCollectionLength(source, element);
      return length.isOk() ? readElements(source, element, length.value) : err(length.error);
    },
    encode(target, value) {
      checkArray(value);
      const { length } = value;
      writeCollectionLength(target, element, length);
      for (let index = 0; index < length; index++) writeMember(target, index, element, value[index]);
    },

    inlineRead(code, out) {
      if (forbidsElement(code.format, element)) return undefined;
      return inlineReadList(code, out, element, peekUint(code, code.format.rules.length));
    },
    inlineWrite(code, value) {
      if (forbidsElement(code.format, element)) return undefined;
      return inlineWriteList(
        code,
        value,
        element,
        putUint(code, code.format.rules.length, `${value}.length`),
      );
    },
  });
}
