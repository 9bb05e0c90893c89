import type { Crate, Dependency, Release } from "../cargo/crate.js";
import { exactly, reaches } from "../cargo/versions.js";
import { last } from "../collections.js";
import { Fault } from "../fault.js";
import { type Definition, pathTo } from "../names/module.js";
import type { External, Target } from "../names/targets.js";
import type { Span } from "../source.js";
import type { Struct } from "../syntax/ast.js";
import { quote } from "../text.js";
import type { Family } from "../types/family.js";
import type { Known } from "../types/known.js";
import { makeTy, type Ty, wrongArity } from "../types/ty.js";
import { isOfProtocol, isOriginal, packageOf, releaseText } from "./packages.js";
import { findKnown, rowsAt } from "./table.js";

/** Whether the table answers for a path into another crate, so that it need not be followed. */
export function isInTable(external: External, families: readonly Family[]): boolean {
  const known = findFor(external.path, external, families);
  return known !== undefined && holdsFor(known, releasesOf(external));
}

/** The type that the table has for `target`, if any. Throws where its crate's version is not one that is known. */
export function knownType(
  target: Target,
  args: readonly Ty[],
  span: Span,
  families: readonly Family[],
): Ty | undefined {
  const path = knownPathOf(target);
  const first = path && findFor(path, target, families);
  if (!first) return undefined;
  const name = last(path);
  const releases = releasesOf(target);
  if (!holdsFor(first, releases)) {
    const isCandidate = first.wraps && target.kind === "item" && target.definition.item.kind === "struct";
    if (!isCandidate || args.length > 0) return undefined;
    return makeTy({ kind: "known", name, known: first, copy: target.definition as Definition<Struct> }, span);
  }
  const known = rowFor(path, releases, span);
  if (args.length < known.arity) throw wrongArity(span, name, known.arity, args.length);
  return makeTy({ kind: "known", name, known }, span, args);
}

/** A type is read from source, as it is without a yielding row, in a format or a version that the row is not about. */
function findFor(path: readonly string[], target: Target, families: readonly Family[]): Known | undefined {
  const known = findKnown(path);
  if (!known?.yieldsName) return known;
  const hasSource = target.kind !== "external" || target.dependency?.source.crate !== undefined;
  const isOtherVersion = hasSource && releasesOf(target).some((release) => !rowIn(path, release));
  return !isOtherVersion && known.families.some((family) => families.includes(family)) ? known : undefined;
}

function rowIn(path: readonly string[], { versions }: Release): Known | undefined {
  const has = (range = "*") => reaches(versions, range);
  return has(packageOf(path[0]).versions) ? rowsAt(path).find((row) => has(row.versions)) : undefined;
}

export function arityOf(target: Target, families: readonly Family[]): number | undefined {
  const path = knownPathOf(target);
  return path && findFor(path, target, families)?.arity;
}

/** Which code a path leads into. None for the standard library, and for what a lone file uses. */
export function releasesOf(target: Target): readonly Release[] {
  if (target.kind === "external") return target.dependency ? ofDependency(target.dependency) : [];
  return [ofCrate((target.kind === "module" ? target.module : target.definition.module).tree.crate)];
}

function ofDependency({ releases, package: name, version }: Dependency): readonly Release[] {
  return releases ?? (version === undefined ? [] : [{ package: name, versions: exactly(version) }]);
}

function ofCrate({ release, name, version }: Crate): Release {
  return release ?? { package: name.replaceAll("-", "_"), versions: exactly(version) };
}

/** A copy of a package has its own source read, unless only the table can say what its code does. */
function holdsFor({ wraps }: Known, releases: readonly Release[]): boolean {
  return releases.every((release) => isOriginal(release) || (!wraps && isOfProtocol(release)));
}

function rowFor(path: readonly string[], releases: readonly Release[], span: Span): Known {
  const rows = rowsAt(path);
  const subject = `the layout of ${quote(path.join("::"))}`;
  const [{ since }] = rows;
  if (releases.length === 0 && since !== undefined)
    throw new Fault(span, `${subject} is known only from version ${since} of its crate on`);

  const [row = rows[0], ...others] = releases.map((release) => {
    const fitting = rowIn(path, release);
    if (!fitting) throw new Fault(span, `${subject} is not known for ${releaseText(release)}`);
    return fitting;
  });
  if (others.every((other) => other === row)) return row;
  throw new Fault(
    span,
    `${subject} differs between ${releases.map(releaseText).join(" and ")}, which targets choose from`,
  );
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
