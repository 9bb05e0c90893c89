import { type Codec, type Part, typed } from "../schema/codec.js";
import { schemaOf } from "../schema/schema-of.js";
import { sameWire, wrapper } from "../schema/wrapper.js";
import type { JsonMapping } from "../traits/traits.js";

/**
 * `type`, with a JSON form of its own: that of the codec `as`, converted as in `transform`. `from` must
 * make the checks that reading makes. Where the JSON is a string, the dump shows it as the value.
 */
export function withJson<T, Plain, Input = T, Decoded extends T = T>(
  type: Part<T, Input, Decoded>,
  json: JsonMapping<NoInfer<T>, Plain>,
): Codec<T, Input, Decoded> {
  const inner = schemaOf<T>(type, "the first argument of withJson");
  schemaOf(json?.as, "as in withJson");
  const shape = { name: inner.definition.label ?? "withJson", json: json as JsonMapping<unknown> };
  return typed(wrapper<T>(inner, shape, { wire: (format) => sameWire(inner, format) }));
}
