import type { MacroRules } from "../syntax/ast.js";
import type { Definition } from "./module.js";

/** The `macro_rules!` that come before a point in the source, the latest first. */
export interface MacroScope {
  readonly macro: Definition<MacroRules>;
  readonly outer: MacroScope | undefined;
  /** An unknown condition of the `#[macro_use]` module that it has come out of. */
  readonly doubt?: string;
}

/** The macro that a bare name finds above itself, with the unknown condition on which that choice rests. */
export function macroInScope(
  name: string,
  innermost: MacroScope | undefined,
): Definition<MacroRules> | undefined {
  const scope = nearest(name, innermost);
  if (!scope?.doubt || !nearest(name, scope.outer)) return scope?.macro;
  return { ...scope.macro, doubt: scope.doubt };
}

function nearest(name: string, innermost: MacroScope | undefined): MacroScope | undefined {
  let scope = innermost;
  while (scope && scope.macro.item.name !== name) scope = scope.outer;
  return scope;
}

/** The scope after a `#[macro_use]` module, from those at its end and `before` it. */
export function scopeAfter(
  end: MacroScope | undefined,
  before: MacroScope | undefined,
  doubt: string | undefined,
): MacroScope | undefined {
  if (doubt === undefined) return end;
  const added: MacroScope[] = [];
  for (let scope = end; scope && scope !== before; scope = scope.outer) added.push(scope);
  return added.reduceRight<MacroScope | undefined>((outer, { macro }) => ({ macro, outer, doubt }), before);
}
