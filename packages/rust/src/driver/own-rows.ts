import { last } from "../collections.js";
import { findKnown } from "../known/table.js";
import type { Span } from "../source.js";
import type { Type } from "../syntax/ast.js";
import type { Ty } from "../types/ty.js";
import type { Compiler } from "./compiler.js";

/**
 * The table has no say about the main crate, which may be a fork. But where that is a crate of the table as cargo
 * has unpacked it, its types are those that its users get.
 */
export function ownRow(
  { resolver: { main }, lowering }: Compiler,
  name: string,
  args: readonly Ty[],
  span: Span,
): Ty | undefined {
  const { isPublished, version } = main.crate;
  const path = [main.name, name];
  const row = isPublished ? findKnown(path) : undefined;
  if (!row?.yieldsName || row.arity !== args.length) return undefined;
  const dependency = {
    package: main.name,
    requirement: "*",
    version,
    features: new Set<string>(),
    source: { crate: main.crate },
  };
  return lowering.catalogue.type({ kind: "external", path, dependency }, args, span);
}

/** The same for a type that is asked for. `lower` gives its arguments. */
export function ownRowAt(compiler: Compiler, type: Type, lower: (argument: Type) => Ty): Ty | undefined {
  if (type.kind !== "path" || !compiler.resolver.main.crate.isPublished) return undefined;
  const args = type.args.map((arg) => ownRowAt(compiler, arg, lower) ?? lower(arg));
  return ownRow(compiler, last(type.path.names), args, type.span);
}
