import { type Compiler, jit } from "../codecs/engine.js";
import { compile } from "./compile.js";

/** Found out at the first compilation, never at import: under a CSP each try is reported as a violation. */
let allowed: boolean | undefined;

const compileIfAllowed: Compiler = (schema, direction, format) => {
  try {
    allowed ??= new Function("return true")();
  } catch {
    allowed = false;
  }
  return allowed ? compile(schema, direction, format) : undefined;
};

/**
 * Chooses the engine. By default a codec that is used often is compiled to JavaScript, where that
 * is allowed. `jit: false` selects the interpreter, and then code generation is never tried.
 * Values, bytes and errors are the same either way.
 */
export function configure(settings: { readonly jit?: boolean }): void {
  if (settings.jit !== undefined) jit.compiler = settings.jit ? compileIfAllowed : undefined;
}
