import { depthExceeded } from "../errors/faults.js";
import type { Format } from "../formats/format.js";
import { spreadNative } from "../parts/layout/native.js";
import { fail, positionOf } from "../reading/input.js";
import { type Code, js } from "../schema/code.js";
import { type Codec, type Part, typed } from "../schema/codec.js";
import { define, type Schema } from "../schema/schema.js";
import { schemaOf } from "../schema/schema-of.js";
import type { Read, Write } from "../traits/derived.js";
import type { Deserializable } from "../traits/traits.js";
import { depthRefusal } from "../writing/output.js";

/** How many functions of `lazy` are running. */
let resolving = 0;

function targetOf<T>(get: () => Deserializable<T>): Schema<T> {
  resolving++;
  try {
    return schemaOf(get(), "the result of lazy");
  } finally {
    resolving--;
  }
}

/**
 * A codec that is looked up at first use, for a type that contains itself. TypeScript needs the
 * type spelled out: `const List: Codec<List> = struct("list", { next: option(lazy(() => List)) })`.
 */
export function lazy<T, Input = T, Decoded extends T = T>(
  get: () => Part<T, Input, Decoded>,
): Codec<T, Input, Decoded> {
  if (typeof get !== "function" || "readFrom" in get)
    throw new TypeError("lazy takes a function: lazy(() => codec)");
  let target: Schema<T> | undefined;
  const resolve = (): Schema<T> => {
    target ??= targetOf<T>(get);
    return target;
  };

  // Recursion need not pass through a struct, as in `vec(lazy(…))`, so each step counts as a
  // hand-written type does. A target that really is hand-written counts itself.
  const steps = (): number => (resolve().shape.kind === "custom" ? 0 : 1);

  /** A target that is not defined yet is no error until a value needs it. */
  function minSizeIn(format: Format): number {
    try {
      return resolve().minSerializedSize(format);
    } catch {
      return 0;
    }
  }

  const inline = (code: Code): string => js`
    if (state.calls < state.maxDepth) {
      state.calls += ${steps()};
      ${code.call(resolve())}
      state.calls -= ${steps()};
      state.tails?.leave?.(state.calls);
    } else {
      ${code.interpret()}
    }`;

  const schema = define<T>({
    shape: { kind: "wrapper", name: "lazy", inner: resolve, isSpawned: resolving > 0 },
    opaque: true,
    spread: spreadNative,
    wire: (format) => ({
      minSize: minSizeIn(format),
      reader(link) {
        let read: Read<T> | undefined;
        let step = 0;
        return (input) => {
          const state = input.walkState;
          if (state.calls >= state.maxDepth)
            return fail(input, depthExceeded(state.maxDepth, positionOf(input)));
          if (!read) [read, step] = [link(resolve()), steps()];
          state.calls += step;
          const value = read(input);
          state.calls -= step;
          state.tails?.leave?.(state.calls);
          return value;
        };
      },
      writer(link) {
        let write: Write | undefined;
        let step = 0;
        return (output, value) => {
          const state = output.walkState;
          if (state.calls >= state.maxDepth) throw depthRefusal(state);
          if (!write) [write, step] = [link(resolve()), steps()];
          state.calls += step;
          write(output, value);
          state.calls -= step;
        };
      },
      inlineRead: inline,
      inlineWrite: inline,
    }),
  });
  return typed(schema);
}
