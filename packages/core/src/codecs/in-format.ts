import { describe } from "../errors/text.js";
import type { Format } from "../formats/format.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import type { Run } from "../schema/engine.js";
import type { Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import { sameWire, wrapper } from "../schema/wrapper.js";
import type { Input, Output, Read } from "../traits/derived.js";

/** Runs `run` with `format` in force, for the slow paths and hand-written types inside it. */
function switching(run: Run, format: Format): Run {
  const { maxDepth: limit = Infinity } = format.rules;
  return (window, value) => {
    const state = (window as Input | Output).walkState;
    const { format: outer, maxDepth } = state;
    state.format = format;
    state.maxDepth = Math.min(maxDepth, limit);
    try {
      return run(window, value);
    } finally {
      state.format = outer;
      state.maxDepth = maxDepth;
    }
  };
}

/** `type`, always in `format`, whatever the options say. So a forgotten option cannot write other bytes. */
export function inFormat<T, Input = T, Decoded extends T = T>(
  format: Format,
  type: Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  if (format?.rules === undefined) {
    throw new TypeError(`inFormat takes an exported format such as borsh first, got ${describe(format)}`);
  }
  const inner = schemaOf<T>(type, "the second argument of inFormat");
  const { length } = inner.definition;
  const schema = wrapper<T>(
    inner,
    { name: "inFormat" },
    {
      format,
      ...(length && {
        length: { ...length, replace: (prefix) => inFormat(format, length.replace(prefix)) as Schema<T> },
      }),
      wire(outer) {
        if (outer.name === format.name) return sameWire(inner, format);
        return {
          minSize: inner.minSerializedSize(format),
          sameAs: [inner, format],
          reader: (link) => switching(link(inner, format) as Run, format) as Read<T>,
          writer: (link) => switching(link(inner, format) as Run, format),
        };
      },
    },
  );
  return typed(schema);
}
