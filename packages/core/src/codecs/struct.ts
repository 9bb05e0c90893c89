import { err, ok } from "neverthrow";
import { wrongType } from "../errors/serialization-error.js";
import type { CodecLike } from "../io/traits.js";
import { writeMember } from "../io/writing.js";
import { type Codec, define, type Infer } from "./codec.js";
import { fieldLink, writePart } from "./inline.js";
import { membersOf } from "./schema-of.js";

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * A Rust struct, as a plain object: the fields in the order given, with no prefix. `name` is for
 * error messages. Writing takes any object that has the fields, a class instance too.
 */
export function struct<Fields extends Record<string, CodecLike>>(
  name: string,
  types: Fields,
): Codec<{ -readonly [Name in keyof Fields]: Infer<Fields[Name]> }> {
  const fields = membersOf("struct", name, types);
  return define<unknown>({
    shape: { kind: "struct", name, fields },
    children: fields.map((field) => field.schema),
    label: name,
    nests: true,
    minSize: (format) => fields.reduce((sum, field) => sum + field.schema.minSerializedSize(format), 0),
    decode(source) {
      const value: Record<string, unknown> = {};
      for (const field of fields) {
        const result = source.read(field.schema);
        if (result.isErr()) return err(result.error.inField(field.name));
        value[field.name] = result.value;
      }
      return ok(value);
    },
    encode(target, value) {
      if (!isRecord(value)) throw wrongType(value, "an object");
      for (const field of fields) writeMember(target, field.name, field.schema, value[field.name]);
    },

    inlineRead(code, out) {
      const values = fields.map(code.local);
      const reads = fields.map(
        ({ name, schema }, index) =>
          `let ${values[index]};${code.part(schema, values[index], fieldLink(code, name))}`,
      );
      const properties = fields.map(({ name }, index) => `${JSON.stringify(name)}:${values[index]}`);
      return ["true", `${reads.join("")}${out}={${properties}};`];
    },
    inlineWrite: (code, value) => [
      `${code.constant(isRecord)}(${value})`,
      fields
        .map(({ name, schema }) =>
          writePart(code, schema, `${value}[${JSON.stringify(name)}]`, fieldLink(code, name)),
        )
        .join(""),
    ],
  }) as Codec<never>;
}
