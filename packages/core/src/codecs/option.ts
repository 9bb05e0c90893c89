import { err, ok } from "neverthrow";
import { type DeserializationError, fault } from "../errors/deserialization-error.js";
import { invalid } from "../errors/wording.js";
import type { CodecLike } from "../io/traits.js";
import { type Codec, define, type Schema } from "./codec.js";
import { schemaOf } from "./schema-of.js";

const AMBIGUOUS = "option cannot tell Some(null) from None: use option(tuple(…)), which has the same bytes";

function isNullable({ shape }: Schema): boolean {
  if (shape.kind === "refine" || shape.kind === "sized") return isNullable(shape.inner);
  return shape.kind === "option" || shape.kind === "unit";
}

/** For what `isNullable` cannot see, such as a `transform` that gives null. */
export function someOfNull(offset?: number): DeserializationError {
  return fault("InvalidValue", AMBIGUOUS, offset);
}

/**
 * Rust's `Option<T>`: the byte 0, or 1 and the value. None is `null`; `undefined` writes None too.
 * For `Option<Option<T>>` use `option(tuple(option(t)))`, which has the same bytes.
 */
export function option<T>(type: CodecLike<T>): Codec<T | null> {
  const inner = schemaOf<T>(type, "the argument of option");
  if (isNullable(inner)) throw new TypeError(AMBIGUOUS);
  return define<T | null>({
    shape: { kind: "option", inner },
    children: [inner],
    minSize: () => 1,
    decode(source) {
      const start = source.position;
      const tag = source.readU8();
      if (tag.isErr()) return err(tag.error);
      if (tag.value === 0) return ok(null);
      if (tag.value !== 1) {
        return err(fault("InvalidOptionTag", invalid("value", tag.value, "an option tag (0 or 1)"), start));
      }
      const some = source.read(inner);
      return some.isOk() && (some.value ?? null) === null ? err(someOfNull(start + 1)) : some;
    },
    encode(target, value) {
      const isSome = value !== null && value !== undefined;
      target.writeBool(isSome);
      if (isSome) target.writeAs(inner, value);
    },

    inlineRead(code, out) {
      const start = code.local();
      const some = `let ${start}=s.base+p;${code.part(inner, out)}`;
      const check = inner.plain
        ? ""
        : `if(${out}==null)${code.fail(`${code.constant(someOfNull)}(${start})`)}`;
      return ["p<end&&b[p]<=1", `if(b[p++]===0)${out}=null;else{${some}${check}}`];
    },
    inlineWrite: (code, value) => [
      "p<end",
      `if(${value}==null)b[p++]=0;else{b[p++]=1;${code.part(inner, value)}}`,
    ],
  });
}
