import { err, ok } from "neverthrow";
import { caught, fault, type ReadResult } from "../errors/deserialization-error.js";
import { adoptThrown, refusal } from "../errors/serialization-error.js";
import { checkedWire } from "../parts/nesting/checked.js";
import { js } from "../schema/code.js";
import type { Codec, Part } from "../schema/codec.js";
import { schemaOf } from "../schema/schema-of.js";
import { ruleOf, wrapper } from "../schema/wrapper.js";
import type { CodecLike } from "../traits/traits.js";

/** `type`, with values that must pass `predicate` in both directions. `message` is the error's reason. */
export function refine<T, Narrow extends T>(
  type: CodecLike<T>,
  predicate: (value: T) => value is Narrow,
  message: string,
): Codec<Narrow>;
export function refine<T, Input = T, Decoded extends T = T>(
  type: Part<T, Input, Decoded>,
  predicate: (value: T) => boolean,
  message: string,
): Codec<T, never, Decoded>;
export function refine<T>(type: CodecLike<T>, predicate: (value: T) => boolean, message: string): Codec<T> {
  const inner = schemaOf<T>(type, "the first argument of refine");
  if (typeof predicate !== "function" || typeof message !== "string") {
    throw new TypeError("refine takes a codec, a predicate and a message");
  }

  function passes(value: T): boolean {
    const verdict: unknown = predicate(value);
    if (verdict instanceof Promise) throw new TypeError("the predicate of refine must not be async");
    return Boolean(verdict);
  }

  function accept(value: unknown, offset?: number): ReadResult<T> {
    try {
      return passes(value as T) ? ok(value as T) : err(fault("ValidationFailed", message, offset));
    } catch (thrown) {
      return err(caught(thrown, offset));
    }
  }

  function verify(value: unknown): void {
    try {
      if (!passes(value as T)) throw refusal("ValidationFailed", message);
    } catch (thrown) {
      throw adoptThrown(thrown);
    }
  }

  return wrapper<T>(
    inner,
    { name: "refine", rule: ruleOf(predicate), accept },
    {
      opaque: true,
      wire: (format) => ({
        ...checkedWire(inner, accept, format),
        // The value is written first, so that the predicate only ever sees one of the right type.
        writer(link) {
          const write = link(inner);
          return (output, value) => {
            write(output, value);
            verify(value);
          };
        },
        inlineWrite: (code, value) => js`
        ${code.part(inner, value)}
        ${code.constant(verify)}(${value});`,
      }),
    },
  );
}
