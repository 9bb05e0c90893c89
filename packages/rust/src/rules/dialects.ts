import type { Crate } from "../cargo/crate.js";
import { cached } from "../collections.js";
import type { Module } from "../names/module.js";
import { pathOf } from "../syntax/attributes.js";
import type { Family } from "../types/family.js";
import type { Compilation } from "./compilation.js";
import type { RustDeclaration } from "./declaration.js";
import { Dialect, type Sighting } from "./dialect.js";
import { packagesOf } from "./editions.js";
import { firstReleases, providersAt } from "./providers.js";

/** Finds the release of the format's crate that writes each type. */
export class Dialects {
  readonly #sightings = new Map<Crate, Map<Family, Sighting>>();

  constructor(readonly compiler: Compilation) {}

  of({ ty, role }: RustDeclaration, family: Family): Dialect {
    const { compiler } = this;
    const { resolver, implementations, format } = compiler;
    const packages = packagesOf(format.name);
    const definition = role !== "alias" && ty.kind === "item" ? ty.definition : undefined;
    const { module } = definition ?? { module: resolver.main.root };
    // serde's traits belong to no format. Any other trait is of one release, whatever else the crate has.
    const { derives = [], impls = [] } =
      definition && family !== "serde" ? implementations.of(definition, family) : {};
    const releases = [
      ...derives.flatMap(({ attribute }) =>
        providersAt(resolver, { module, path: pathOf(attribute), namespace: "macro" }, packages),
      ),
      ...impls.flatMap(({ item: { trait: path }, module }) =>
        path ? providersAt(resolver, { module, path, namespace: "type" }, packages) : [],
      ),
    ];
    const sighting =
      releases.length > 0 ? { releases, isSure: true } : this.#around(module, family, packages);
    return new Dialect(compiler, family, sighting);
  }

  /** A serde type is written by the program that holds it, so the main crate comes before the type's own. */
  #around({ tree: { crate } }: Module, family: Family, packages: readonly string[]): Sighting {
    const main = this.compiler.resolver.main.crate;
    const ofMain = [
      [main, "linked"],
      [main, "declared"],
    ] as const;
    const own = [crate, "linked"] as const;
    const places = family === "serde" ? [...ofMain, own] : [own, ...ofMain];
    const known = cached(this.#sightings, crate, () => new Map<Family, Sighting>());
    return cached(known, family, () => {
      const releases = firstReleases([...places, [main, "nearby"]], packages);
      return {
        releases,
        isSure: family === "serde" && firstReleases([[main, "linked"]], packages).length > 0,
      };
    });
  }
}
