import { enclosed } from "../errors/serialization-error.js";
import { checkArray } from "../parts/lists/collection.js";
import { failIn } from "../reading/input.js";
import { js } from "../schema/code.js";
import { type Codec, type DecodedOf, type Infer, type InputOf, typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";
import { define, minSizeOfAll } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import type { CodecLike } from "../traits/traits.js";

/** Rust's `(A, B, …)`: the elements in order, with no prefix. */
export function tuple<Types extends CodecLike[]>(
  ...types: Types
): Codec<
  { [I in keyof Types]: Infer<Types[I]> },
  { readonly [I in keyof Types]: InputOf<Types[I]> },
  { [I in keyof Types]: DecodedOf<Types[I]> }
> {
  const known = extras.reuse?.(tuple, ...types);
  if (known) return typed(known);
  const elements = types.map((type, index) => schemaOf(type, `element ${index} of tuple`));
  const schema = define<unknown>({
    shape: { kind: "tuple", elements },
    children: elements,
    label: "tuple",
    wire: (format) => ({
      minSize: minSizeOfAll(elements, format),
      reader(link) {
        const reads = elements.map((element) => link(element));
        return (input) => {
          const values = new Array<unknown>(reads.length);
          for (let index = 0; index < reads.length; index++) {
            values[index] = reads[index](input);
            if (input.failure) return failIn(input, "tuple", index);
          }
          return values;
        };
      },
      writer(link) {
        const writes = elements.map((element) => link(element));
        return (output, value) => {
          let index: number | undefined;
          try {
            checkArray(value, writes.length);
            for (index = 0; index < writes.length; index++) writes[index](output, value[index]);
          } catch (thrown) {
            throw enclosed(thrown, "tuple", index);
          }
        };
      },
      inlineRead(code, out) {
        const values = elements.map(() => code.local("element"));
        return js`
          ${elements.map((element, index) => `let ${values[index]};\n${code.part(element, values[index], `${index}`)}`)}
          ${out} = [${values.join(", ")}];`;
      },
      inlineWrite: (code, value) => js`
        if (Array.isArray(${value}) && ${value}.length === ${elements.length}) {
          ${elements.map((element, index) => code.part(element, `${value}[${index}]`, `${index}`))}
        } else {
          ${code.interpret()}
        }`,
    }),
  });
  return typed(schema);
}
