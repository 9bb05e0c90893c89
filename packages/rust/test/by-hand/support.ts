import { formats } from "@bytetrail/core";
import { codecFor } from "@bytetrail/rust";
import { expressionOf } from "../support.js";

/**
 * The expression of `A` in the module, or else its refusal as `«code» reason`, where the code is what the
 * refusal points at, as far as the next space or bracket.
 */
export function outcomeOf(source, format) {
  const result = codecFor(source, "A", { format: formats[format] });
  if (result.isOk()) return expressionOf(source, "A", { format }).replace(/([([]) | ([)\]])/g, "$1$2");
  const { place, reason } = result.error;
  const [code] = /^.[^\s({;]*/.exec(source.split("\n")[place.line - 1].slice(place.column - 1));
  return `«${code}» ${reason.replace(/^.*? (by hand|is not known): /, "")}`;
}
