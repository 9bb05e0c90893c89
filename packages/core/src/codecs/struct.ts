import { enclosed, wrongType } from "../errors/serialization-error.js";
import { enterLevel, failIn } from "../reading/input.js";
import { js, literal } from "../schema/code.js";
import type { Codec, Infer } from "../schema/codec.js";
import { define, minSizeOfAll, type Schema } from "../schema/schema.js";
import { isRecord, membersOf } from "../schema/schema-of.js";
import type { Field } from "../schema/shape.js";
import type { CodecLike } from "../traits/traits.js";
import { openLevel } from "../writing/output.js";

/** The fields of a struct, as a plain object. Errors call it `name`. */
function record(name: string, fields: readonly Field[]): Schema {
  const names = fields.map((field) => field.name);
  const children = fields.map((field) => field.schema);
  return define<unknown>({
    shape: { kind: "struct", name, fields },
    children,
    label: name,
    nests: true,
    wire: (format) => ({
      minSize: minSizeOfAll(children, format),
      reader(link) {
        const reads = children.map((child) => link(child));
        return (input) => {
          if (!enterLevel(input)) return failIn(input, name);
          const value: Record<string, unknown> = {};
          for (let index = 0; index < reads.length; index++) {
            value[names[index]] = reads[index](input);
            if (input.failure) return failIn(input, name, names[index]);
          }
          input.walkState.depth--;
          return value;
        };
      },
      writer(link) {
        const writes = children.map((child) => link(child));
        return (output, value) => {
          let field: string | undefined;
          try {
            openLevel(output);
            if (!isRecord(value)) throw wrongType(value, "an object");
            for (let index = 0; index < writes.length; index++) {
              field = names[index];
              writes[index](output, value[field]);
            }
            output.walkState.depth--;
          } catch (thrown) {
            throw enclosed(thrown, name, field);
          }
        };
      },
      inlineRead(code, out) {
        const keys = names.map(literal);
        const values = names.map(code.local);
        return js`
          ${children.map((child, index) => `let ${values[index]};\n${code.part(child, values[index], keys[index])}`)}
          ${out} = { ${keys.map((key, index) => `${key}: ${values[index]}`).join(", ")} };`;
      },
      inlineWrite: (code, value) => js`
        if (${code.constant(isRecord)}(${value})) {
          ${names.map(literal).map((key, index) => code.part(children[index], `${value}[${key}]`, key))}
        } else {
          ${code.interpret()}
        }`,
    }),
  });
}

/**
 * A Rust struct, as a plain object: the fields in the order given, with no prefix. `name` is for
 * error messages. Writing takes any object that has the fields, a class instance too.
 */
export function struct<Fields extends Record<string, CodecLike>>(
  name: string,
  types: Fields,
): Codec<{ -readonly [Name in keyof Fields]: Infer<Fields[Name]> }> {
  return record(name, membersOf("struct", name, types)) as Codec<unknown> as Codec<never>;
}
