import { type DeserializationError, fault } from "../../errors/deserialization-error.js";
import { invalid } from "../../errors/wording.js";
import { fail, positionOf } from "../../reading/input.js";
import { type Code, js } from "../../schema/code.js";
import type { Schema } from "../../schema/schema.js";
import { schemaOf } from "../../schema/schema-of.js";
import type { Input, Read } from "../../traits/derived.js";
import type { Deserializable } from "../../traits/traits.js";

// What option and fixedOption have in common.

const AMBIGUOUS = "option cannot tell Some(null) from None: use option(tuple(…)), which has the same bytes";

/** The codec of Some's value. `place` says where it was given. */
export function someOf<T>(type: Deserializable<T>, place: string): Schema<T> {
  const inner = schemaOf(type, place);
  if (inner.definition.nullable) throw new TypeError(AMBIGUOUS);
  return inner;
}

/** For what cannot be seen when the codec is built, such as a `transform` that gives null. */
export function someOfNull(offset?: number): DeserializationError {
  return fault("InvalidValue", AMBIGUOUS, offset);
}

export function invalidFlag(flag: number | bigint, offset: number): DeserializationError {
  return fault("InvalidOptionTag", invalid("value", flag, "an option tag (0 or 1)"), offset);
}

export function readSome<T>(input: Input, read: Read<T>): T {
  const start = positionOf(input);
  return read(input) ?? fail(input, input.failure ?? someOfNull(start));
}

export function inlineReadSome(code: Code, inner: Schema, out: string): string {
  if (inner.plain) return code.part(inner, out);
  const start = code.local("start");
  return js`
    const ${start} = input.base + at;
    ${code.part(inner, out)}
    if (${out} === null || ${out} === undefined) {
      ${code.fail(`${code.constant(someOfNull)}(${start})`)}
    }`;
}
