import type { CodecLike, Deserializable, Encoder } from "../io/traits.js";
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

  const step: Deserializable<T> & Encoder<T> = {
    readFrom: (source) => source.read(resolve()),
    writeInto: (writer, value) => writer.writeAs(resolve(), value),
  };
  // Recursion need not pass through a struct, as in `vec(lazy(…))`, so each step is counted as a
  // hand-written type is. A target that really is hand-written counts itself.
  const counted = (): typeof step => (resolve().shape.kind === "custom" ? resolve() : step);
  return define<T>({
    shape: { kind: "lazy", resolve },
    opaque: true,
    minSize: (format) => resolve().minSerializedSize(format),
    decode: (source) => source.read(counted()),
    encode: (writer, value) => writer.writeAs(counted(), value),
  });
}
