import type { Arbitrary } from "fast-check";
import { schemaOf } from "../../schema/schema-of.js";
import { formatFor } from "../../traits/native.js";
import { newWalkState, type Options } from "../../traits/options.js";
import type { CodecLike } from "../../traits/traits.js";
import { loadFastCheck } from "./fast-check.js";
import { writable } from "./filters.js";
import { Values } from "./values.js";

/**
 * A fast-check arbitrary of the values of a derived codec, or of a class with a `json` mapping, edges included.
 * Each can be written with `options`. It needs fast-check to be installed, which `verify` does not.
 *
 *     fc.assert(fc.property(arbitraryOf(order, borsh), (value) => verify(order, [value], borsh)));
 */
export function arbitraryOf<T>(codec: CodecLike<T>, options?: Options): Arbitrary<T> {
  const schema = schemaOf<T>(codec, "the first argument of arbitraryOf");
  const { maxDepth } = newWalkState(options);
  const format = formatFor(schema, options);
  const fc = loadFastCheck();
  const values = new Values(fc).of(schema, { format });
  return writable(fc, values, schema, { format, maxDepth }, []) as Arbitrary<T>;
}
