import { type DeserializationError, fault } from "../errors/deserialization-error.js";
import { invalid } from "../errors/wording.js";
import { fail, positionOf, settle } from "../reading/input.js";
import { js } from "../schema/code.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import type { Input } from "../traits/derived.js";
import type { CodecLike } from "../traits/traits.js";
import { putBool } from "../writing/output.js";

const AMBIGUOUS = "option cannot tell Some(null) from None: use option(tuple(…)), which has the same bytes";

/** For what cannot be seen when the codec is built, such as a `transform` that gives null. */
export function someOfNull(offset?: number): DeserializationError {
  return fault("InvalidValue", AMBIGUOUS, offset);
}

/** Whether the value is Some. */
function readFlag(input: Input): boolean {
  const flag = input.at < input.end ? input.bytes[input.at++] : settle(input, input.reader.readU8());
  if (!(flag > 1)) return flag === 1;
  const reason = invalid("value", flag, "an option tag (0 or 1)");
  return fail(input, fault("InvalidOptionTag", reason, positionOf(input) - 1));
}

/**
 * Rust's `Option<T>`: the byte 0, or 1 and the value. None is `null`; `undefined` writes None too.
 * For `Option<Option<T>>` use `option(tuple(option(t)))`, which has the same bytes.
 */
export function option<T>(type: CodecLike<T>): Codec<T | null> {
  const inner = schemaOf<T>(type, "the argument of option");
  if (inner.definition.nullable) throw new TypeError(AMBIGUOUS);
  return define<T | null>({
    shape: { kind: "option", inner },
    children: [inner],
    nullable: true,
    wire: () => ({
      minSize: 1,
      reader(link) {
        const read = link(inner);
        return (input) => {
          if (!readFlag(input)) return null;
          const start = positionOf(input);
          return read(input) ?? fail(input, input.failure ?? someOfNull(start));
        };
      },
      writer(link) {
        const write = link(inner);
        return (output, value) => {
          const isSome = value !== null && value !== undefined;
          putBool(output, isSome);
          if (isSome) write(output, value);
        };
      },
      inlineRead(code, out) {
        const start = code.local("start");
        const checked = (read: string): string => js`
          const ${start} = input.base + at;
          ${read}
          if (${out} === null || ${out} === undefined) {
            ${code.fail(`${code.constant(someOfNull)}(${start})`)}
          }`;
        const some = code.part(inner, out);
        return js`
          if (at >= end || bytes[at] > 1) {
            ${code.interpret()}
          } else if (bytes[at++] === 0) {
            ${out} = null;
          } else {
            ${inner.plain ? some : checked(some)}
          }`;
      },
      inlineWrite: (code, value) => js`
        if (at >= end) {
          ${code.interpret()}
        } else if (${value} === null || ${value} === undefined) {
          bytes[at++] = 0;
        } else {
          bytes[at++] = 1;
          ${code.part(inner, value)}
        }`,
    }),
  });
}
