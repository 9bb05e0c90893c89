import type { Format } from "../formats/format.js";
import { chosenFormat, type Options, type WalkState } from "./options.js";

/**
 * The method by which a codec of any release tells the format that it takes where none is chosen.
 * @internal
 */
export const NATIVE: unique symbol = Symbol.for("bytetrail.native");

/** Throws a `TypeError` if the codec has two, and its bytes depend on which is taken. */
export type FindNative = () => Format | undefined;

export function nativeOf(type: object | undefined): Format | undefined {
  return (type as { [NATIVE]?: FindNative } | undefined)?.[NATIVE]?.();
}

/** The format that `options` choose or else the native one of `type`. Without either, bytes are in `winter`. */
export function formatFor(type: object, options: Options | undefined): Format | undefined {
  return chosenFormat(options) ?? nativeOf(type);
}

/** Calls `run` with `format` in force, for the slow paths and hand-written types inside it too. */
export function inForce<Args extends unknown[], T>(
  state: WalkState,
  format: Format,
  run: (...args: Args) => T,
  ...args: Args
): T {
  const { format: outer, isFormatOpen, maxDepth } = state;
  state.format = format;
  state.isFormatOpen = false;
  state.maxDepth = Math.min(maxDepth, format.rules.maxDepth ?? maxDepth);
  try {
    return run(...args);
  } finally {
    state.format = outer;
    state.isFormatOpen = isFormatOpen;
    state.maxDepth = maxDepth;
  }
}
