import type { Format } from "../formats/format.js";
import { chosenFormat, type Options, type WalkState } from "./options.js";

/** A format that a codec is bound to. */
export interface Binding {
  readonly format: Format;
  /** Calls `run` with the format in force, for the slow paths and hand-written types inside it too. */
  during<Args extends unknown[], T>(state: WalkState, run: (...args: Args) => T, ...args: Args): T;
}

/** Throws a `TypeError` if the codec has two native formats, and its bytes depend on which is taken. */
export type FindNative = () => Binding | undefined;

/** By this method, a codec of any release tells the format that it takes where none is chosen. */
export function nativeOf(type: object | undefined): Binding | undefined {
  return (type as { "~native"?: FindNative } | undefined)?.["~native"]?.();
}

/** The native format of `type`, if that is to take the place of the one in `state`. */
export function nativeIn(state: WalkState, type: object | undefined): Binding | undefined {
  return state.isFormatOpen ? nativeOf(type) : undefined;
}

/** The format in force, for a user, who may then rely on it. */
export function tellFormat(state: WalkState): Format {
  state.isFormatTold ||= state.isFormatOpen;
  return state.format;
}

/** The format that `options` choose or else the native one of `type`. Without either, bytes are in `winter`. */
export function formatFor(type: object, options: Options | undefined): Format | undefined {
  return chosenFormat(options) ?? nativeOf(type)?.format;
}

/** `options`, with that format. */
export function optionsFor(type: object, options: Options | undefined): Options {
  return { ...options, format: formatFor(type, options) };
}

export function bindingOf(format: Format): Binding {
  const { maxDepth: limit = Infinity } = format.rules;
  return {
    format,
    during(state, run, ...args) {
      const { format: outer, isFormatOpen, maxDepth } = state;
      state.format = format;
      state.isFormatOpen = false;
      state.maxDepth = Math.min(maxDepth, limit);
      try {
        return run(...args);
      } finally {
        state.format = outer;
        state.isFormatOpen = isFormatOpen;
        state.maxDepth = maxDepth;
      }
    },
  };
}
