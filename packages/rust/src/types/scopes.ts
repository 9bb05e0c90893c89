import type { CallSite } from "../names/macro-calls.js";
import type { Definition } from "../names/module.js";
import { type Scope, scopeOf, type Ty } from "./ty.js";

/** The scope inside an item, in which the macros above that item can be called. */
export function scopeIn(
  { module, context, doubt }: Definition,
  bindings: Iterable<readonly [string, Ty]> = [],
): Scope & CallSite {
  return { ...scopeOf(module, bindings), context, doubt };
}
