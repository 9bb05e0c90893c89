import { type Compiler, jit } from "../schema/engine.js";
import { compile } from "./compile.js";

/** Set when the host refuses eval, which it may begin to do at any time. Under a CSP each try is a reported violation. */
let isForbidden = false;

/** Whatever goes wrong, the interpreter gives the same results. */
const compileIfPossible: Compiler = (schema, direction, format) => {
  try {
    return isForbidden ? undefined : compile(schema, direction, format);
  } catch (thrown) {
    isForbidden = (thrown as Error | undefined)?.name === "EvalError";
    return undefined;
  }
};

/**
 * Chooses the engine. By default a codec that is used often is compiled to JavaScript, where that
 * is allowed. `jit: false` selects the interpreter, and then code generation is never tried.
 * Values, bytes and errors are the same either way.
 */
export function configure(settings: { readonly jit?: boolean }): void {
  if (settings.jit !== undefined) jit.compiler = settings.jit ? compileIfPossible : undefined;
}
