import { err, ok } from "neverthrow";
import type { CodecLike } from "../io/traits.js";
import { writeMember } from "../io/writing.js";
import { type Codec, define, type Infer } from "./codec.js";
import { checkArray } from "./collection.js";
import { writePart } from "./inline.js";
import { schemaOf } from "./schema-of.js";

/** Rust's `(A, B, …)`: the elements in order, with no prefix. */
export function tuple<Types extends CodecLike[]>(
  ...types: Types
): Codec<{ [I in keyof Types]: Infer<Types[I]> }> {
  const elements = types.map((type, index) => schemaOf(type, `element ${index} of tuple`));
  return define<unknown>({
    shape: { kind: "tuple", elements },
    children: elements,
    label: "tuple",
    minSize: (format) => elements.reduce((sum, element) => sum + element.minSerializedSize(format), 0),
    decode(source) {
      const values: unknown[] = [];
      for (const element of elements) {
        const result = source.read(element);
        if (result.isErr()) return err(result.error.inIndex(values.length));
        values.push(result.value);
      }
      return ok(values);
    },
    encode(target, value) {
      checkArray(value, elements.length);
      for (const [index, element] of elements.entries()) writeMember(target, index, element, value[index]);
    },

    inlineRead(code, out) {
      const values = elements.map(code.local);
      const reads = elements.map(
        (element, index) => `let ${values[index]};${code.part(element, values[index], `.inIndex(${index})`)}`,
      );
      return ["true", `${reads.join("")}${out}=[${values}];`];
    },
    inlineWrite: (code, value) => [
      `Array.isArray(${value})&&${value}.length===${elements.length}`,
      elements
        .map((element, index) => writePart(code, element, `${value}[${index}]`, `.inIndex(${index})`))
        .join(""),
    ],
  }) as Codec<never>;
}
