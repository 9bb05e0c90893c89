import { last } from "../collections.js";
import { pathTo } from "../names/module.js";
import type { External, Target } from "../names/targets.js";
import type { Span } from "../syntax/source.js";
import { makeTy, type Ty, wrongArity } from "../types/ty.js";
import { findKnown, refuseOtherVersion } from "./table.js";

/** Whether the table answers for a path into another crate, so that it need not be followed. */
export function isInTable({ path }: External): boolean {
  return findKnown(path) !== undefined;
}

/** The type that the table has for `target`, if any. Throws where its row does not hold for that crate. */
export function knownType(target: Target, args: readonly Ty[], span: Span): Ty | undefined {
  const path = knownPathOf(target);
  const known = path && findKnown(path);
  if (!known) return undefined;
  const name = last(path);
  refuseOtherVersion(known, versionOf(target), path, span);
  if (args.length < known.arity) throw wrongArity(span, name, known.arity, args.length);
  return makeTy({ kind: "known", name, known }, span, args);
}

/** The path under which the table may know a target. It has no say about the main crate's own items. */
function knownPathOf(target: Target): readonly string[] | undefined {
  if (target.kind === "external") return target.path;
  if (target.kind === "module") {
    const { tree, path } = target.module;
    return tree.isMain ? undefined : [tree.name, ...path];
  }
  return target.definition.module.tree.isMain ? undefined : [...pathTo(target.definition), ...target.members];
}

function versionOf(target: Target): string | undefined {
  if (target.kind === "external") return target.dependency?.version;
  return (target.kind === "module" ? target.module : target.definition.module).tree.crate.version;
}
