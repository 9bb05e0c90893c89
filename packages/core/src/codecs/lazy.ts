import { err } from "neverthrow";
import { depthExceeded } from "../errors/faults.js";
import type { CodecLike } from "../io/traits.js";
import { depthRefusal } from "../io/writing.js";
import { type Codec, define, type Schema } from "./codec.js";
import { schemaOf } from "./schema-of.js";

/**
 * A codec that is looked up at first use, for a type that contains itself. TypeScript needs the
 * type spelled out: `const List: Codec<List> = struct("list", { next: option(lazy(() => List)) })`.
 */
export function lazy<T>(get: () => CodecLike<T>): Codec<T> {
  if (typeof get !== "function" || "readFrom" in get)
    throw new TypeError("lazy takes a function: lazy(() => codec)");
  let target: Schema<T> | undefined;
  const resolve = (): Schema<T> => {
    target ??= schemaOf<T>(get(), "the result of lazy");
    return target;
  };

  // Recursion need not pass through a struct, as in `vec(lazy(…))`, so each step counts as a
  // hand-written type does. A target that really is hand-written counts itself.
  const levels = (): number => (resolve().shape.kind === "custom" ? 0 : 1);
  return define<T>({
    shape: { kind: "lazy", resolve },
    opaque: true,
    minSize: (format) => resolve().minSerializedSize(format),
    decode(source) {
      const state = source.walkState;
      const { calls } = state;
      if (calls >= state.maxDepth) return err(depthExceeded(state.maxDepth, source.position));
      state.calls += levels();
      const result = source.read(resolve());
      state.calls = calls;
      return result;
    },
    encode(writer, value) {
      const state = writer.walkState;
      const { calls } = state;
      if (calls >= state.maxDepth) throw depthRefusal(writer);
      state.calls += levels();
      try {
        writer.writeAs(resolve(), value);
      } finally {
        state.calls = calls;
      }
    },
  });
}
