import { err, type Result } from "neverthrow";
import { adopt } from "../errors/deserialization-error.js";
import { adoptThrown } from "../errors/serialization-error.js";
import { notAResult } from "../io/reading.js";
import type { CodecLike, ReadResult } from "../io/traits.js";
import { checked } from "./checked.js";
import { type Codec, define } from "./codec.js";
import { writePart } from "./inline.js";
import { schemaOf } from "./schema-of.js";

/**
 * A newtype: the bytes of `type`, with values of your own. The error of `from` may be anything, and
 * stays in the chain as a cause. As a key it is ordered by what `into` returns.
 */
export function transform<Wire, T>(
  type: CodecLike<Wire>,
  conversion: { from(wire: Wire): Result<T, unknown>; into(value: T): NoInfer<Wire> },
): Codec<T> {
  const inner = schemaOf<Wire>(type, "the first argument of transform");
  if (typeof conversion?.from !== "function" || typeof conversion.into !== "function") {
    throw new TypeError("transform takes a codec and the functions { from, into }");
  }

  function accept(wire: unknown, offset?: number): ReadResult<T> {
    try {
      const result = conversion.from(wire as Wire);
      if (typeof result?.isOk !== "function") return err(notAResult("from", result, offset));
      return result.isOk() ? (result as ReadResult<T>) : err(adopt("ValidationFailed", result.error, offset));
    } catch (thrown) {
      return err(adopt("Custom", thrown, offset));
    }
  }

  function into(value: unknown): Wire {
    try {
      return conversion.into(value as T);
    } catch (thrown) {
      throw adoptThrown(thrown);
    }
  }

  return define<T>({
    ...checked(inner, accept),
    shape: { kind: "transform", inner, accept, into },
    encode: (target, value) => target.writeAs(inner, into(value)),
    inlineWrite: (code, value) => [
      "true",
      code.attempt(`r=${code.constant(into)}(${value})`) + writePart(code, inner, "r", ""),
    ],
  });
}
