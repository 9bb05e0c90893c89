import type { Result } from "neverthrow";
import { defineField } from "./chained-error.js";
import { DeserializationError } from "./deserialization-error.js";
import { describe } from "./text.js";

/**
 * The value of `result`, or else throws its error. A `DeserializationError`, which has no stack of its own,
 * is given that of this call.
 */
export function orThrow<T>(result: Result<T, unknown>): T {
  if (typeof result?.isOk !== "function")
    throw new TypeError(`orThrow takes a Result, got ${describe(result)}`);
  if (result.isOk()) return result.value;
  const { error } = result;
  if (error instanceof DeserializationError && Object.isExtensible(error)) {
    // Node prints an uncaught error without running its getters.
    defineField(error, "path", error.path);
    if (Error.captureStackTrace) Error.captureStackTrace(error, orThrow);
    else error.stack = new Error(error.message).stack;
  }
  throw error;
}
