import { err, type Result } from "neverthrow";
import { adopt, type ReadResult } from "../errors/deserialization-error.js";
import { adoptThrown } from "../errors/serialization-error.js";
import { checkedWire } from "../parts/checked.js";
import { notAResult } from "../reading/read-value.js";
import { js } from "../schema/code.js";
import type { Codec } from "../schema/codec.js";
import { schemaOf } from "../schema/schema-of.js";
import { wrapper } from "../schema/wrapper.js";
import type { CodecLike } from "../traits/traits.js";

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

  return wrapper<T>(
    inner,
    { name: "transform", accept, into },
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
