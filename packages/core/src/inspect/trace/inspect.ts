import { asBytes, type BytesLike } from "../../bytes/bytes.js";
import type { DeserializationError } from "../../errors/deserialization-error.js";
import type { Deserializable } from "../../traits/traits.js";
import type { Span } from "./span.js";
import { type InspectOptions, trace } from "./trace.js";

/**
 * The tree of what was read, up to the failure if there is one, and the error that `fromBytes` gives.
 * It keeps a span for every read; for large inputs, `explain` keeps only those that it shows.
 */
export function inspect(
  type: Deserializable<unknown>,
  bytes: BytesLike,
  options?: InspectOptions,
): { root: Span; error: DeserializationError | undefined } {
  return trace(type, asBytes(bytes), options, () => () => true);
}
