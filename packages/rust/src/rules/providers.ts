import type { Crate, Release } from "../cargo/crate.js";
import { attempt, Fault } from "../fault.js";
import { releasesOf } from "../known/recognize.js";
import type { Module } from "../names/module.js";
import type { Resolver } from "../names/resolver.js";
import type { External, Namespace, Target } from "../names/targets.js";
import type { Path } from "../syntax/ast.js";

/** The releases of the first of `packages` that the path of a derive or a trait leads through. */
export function providersAt(
  resolver: Resolver,
  { module, path, namespace }: { module: Module; path: Path; namespace: Namespace },
  packages: readonly string[],
): Release[] {
  const among = (target: Target) =>
    releasesOf(target).filter((release) => packages.includes(release.package));
  // What a copy passes on is in its source, whatever its version says.
  const isEnough = (at: External) =>
    among(at).some(
      ({ copy, package: name }) => !copy || name === packages[0] || !at.dependency?.source.crate,
    );
  const end = attempt(() =>
    resolver.follow(resolver.resolve(module, path, namespace), namespace, path.span, isEnough),
  );
  return end instanceof Fault ? [] : among(end);
}

type Reach = Parameters<NonNullable<Crate["releasesOf"]>>[1];

/** The releases of the first of `packages` that the first of `places` has. */
export function firstReleases(
  places: readonly (readonly [Crate, Reach])[],
  packages: readonly string[],
): readonly Release[] {
  for (const [crate, reach] of places) {
    for (const name of packages) {
      const releases = crate.releasesOf?.(name, reach) ?? [];
      if (releases.length > 0) return releases;
    }
  }
  return [];
}
