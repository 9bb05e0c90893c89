import { err, type Result } from "neverthrow";
import { adopt, caught, type ReadResult } from "../errors/deserialization-error.js";
import { adoptThrown } from "../errors/serialization-error.js";
import { checkedWire } from "../parts/nesting/checked.js";
import { notAResult } from "../reading/read-value.js";
import { js } from "../schema/code.js";
import type { Codec, Part } from "../schema/codec.js";
import { schemaOf } from "../schema/schema-of.js";
import { ruleOf, wrapper } from "../schema/wrapper.js";

/** What `into` gives is inferred as a constant, so that `[x, y]` is a tuple. That also makes it read-only. */
type Constant<T> =
  T | (T extends (...parameters: never) => unknown ? never : { readonly [Key in keyof T]: Constant<T[Key]> });

/**
 * A newtype: the bytes of `type`, with values of your own. The error of `from` may be anything, and
 * stays in the chain as a cause. As a key it is ordered by what `into` returns.
 */
export function transform<
  Wire,
  T,
  Input = Wire,
  Decoded extends Wire = Wire,
  const Written extends Input | Constant<Wire> = Wire,
>(
  type: Part<Wire, Input, Decoded>,
  conversion: { from(wire: NoInfer<Decoded>): Result<T, unknown>; into(value: T): Written },
): Codec<T> {
  const inner = schemaOf<Wire>(type, "the first argument of transform");
  if (typeof conversion?.from !== "function" || typeof conversion.into !== "function") {
    throw new TypeError("transform takes a codec and the functions { from, into }");
  }

  function accept(wire: unknown, offset?: number): ReadResult<T> {
    try {
      const result = conversion.from(wire as Decoded);
      if (typeof result?.isOk !== "function") return err(notAResult("from", result, offset));
      return result.isOk() ? (result as ReadResult<T>) : err(adopt("ValidationFailed", result.error, offset));
    } catch (thrown) {
      return err(caught(thrown, offset));
    }
  }

  function into(value: unknown): unknown {
    try {
      return conversion.into(value as T);
    } catch (thrown) {
      throw adoptThrown(thrown);
    }
  }

  return wrapper<T>(
    inner,
    { name: "transform", rule: ruleOf(conversion), accept, into },
    {
      opaque: true,
      wire: (format) => ({
        ...checkedWire(inner, accept, format),
        writer(link) {
          const write = link(inner);
          return (output, value) => write(output, into(value));
        },
        inlineWrite(code, value) {
          const converted = code.local("converted");
          return js`
          const ${converted} = ${code.constant(into)}(${value});
          ${code.part(inner, converted)}`;
        },
      }),
    },
  );
}
