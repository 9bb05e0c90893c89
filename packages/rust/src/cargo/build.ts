import type { Crate, Dependency, Source } from "./crate.js";
import type { Declaration } from "./declarations.js";
import { Activation, unifyFeatures } from "./features.js";
import type { Files } from "./files.js";
import { type Location, Locator } from "./locator.js";
import { identifier, type Manifest } from "./manifest.js";
import { within } from "./paths.js";
import { lowestAllowed } from "./versions.js";

/** The crates that cargo would compile for one root. No dependency's manifest is read until one is asked for. */
export class Build {
  private readonly crates = new Map<Manifest, Crate>();
  private readonly locator: Locator;
  private readonly onAnyTarget = once(() => this.unify(() => true));
  private readonly onEveryTarget = once(() => this.unify(({ target }) => target === undefined));

  constructor(
    private readonly files: Files,
    private readonly root: Activation,
  ) {
    this.locator = new Locator(files, root.manifest);
  }

  /** The crate of a package, given the path of its root module. */
  crate(manifest: Manifest, root: string, focus?: string): Crate {
    const known = this.crates.get(manifest);
    if (known) return known;
    const { name, version, edition, folder } = manifest;
    const activation = once(() => this.activation(manifest, this.onAnyTarget));
    const targetFeatures = once(() => {
      const everywhere = this.activation(manifest, this.onEveryTarget, activation()).features;
      return new Set([...activation().features].filter((feature) => !everywhere.has(feature)));
    });
    const dependencies = new Map<string, Dependency | undefined>();
    const crate: Crate = {
      name,
      version,
      edition,
      folder,
      root,
      focus,
      files: this.files,
      display: (path) => this.display(manifest, path),
      declaredFeatures: new Set(manifest.features.keys()),
      get features() {
        return activation().features;
      },
      get targetFeatures() {
        return targetFeatures();
      },
      dependency: (externName) => {
        if (!dependencies.has(externName))
          dependencies.set(externName, this.dependency(activation(), externName));
        return dependencies.get(externName);
      },
    };
    this.crates.set(manifest, crate);
    return crate;
  }

  private display(manifest: Manifest, path: string): string {
    const inside = within(manifest.folder, path);
    if (inside === undefined || manifest === this.root.manifest) return inside ?? path;
    return `${manifest.name}-${manifest.version}/${inside}`;
  }

  private activation(
    manifest: Manifest,
    all: () => Map<Manifest, Activation>,
    fallback?: Activation,
  ): Activation {
    if (manifest === this.root.manifest) return this.root;
    return all().get(manifest) ?? fallback ?? new Activation(manifest);
  }

  private unify(counts: (declaration: Declaration) => boolean): Map<Manifest, Activation> {
    return unifyFeatures(this.root, (dependent, declaration) =>
      counts(declaration) ? this.locator.locate(dependent, declaration).manifest : undefined,
    );
  }

  private dependency(dependent: Activation, externName: string): Dependency | undefined {
    const named = this.declarationsOf(dependent, externName);
    if (named.length === 0) return undefined;
    const linked = named.filter((declaration) => dependent.isLinked(declaration));
    const { package: name, requirement } = linked[0] ?? named[0];
    const location =
      linked.length > 0 ? this.locateAll(dependent.manifest, linked) : turnedOff(dependent, named[0]);
    const source = this.source(location);
    const requested = new Set(linked.flatMap((declaration) => dependent.requestsOf(declaration)));
    return {
      package: identifier(name),
      requirement,
      version: (location.manifest ?? location).version ?? lowestAllowed(requirement),
      get features() {
        return source.crate?.features ?? requested;
      },
      source,
    };
  }

  /** A library may have another name than its package, and only its own manifest says so. */
  private declarationsOf(dependent: Activation, externName: string): Declaration[] {
    const { manifest } = dependent;
    const byKey = manifest.dependencies.filter(({ key }) => identifier(key) === externName);
    if (byKey.length > 0) return byKey;
    return manifest.dependencies
      .filter((declaration) => !declaration.renamed && dependent.isLinked(declaration))
      .filter(
        (declaration) => this.locator.locate(manifest, declaration).manifest?.libraryName === externName,
      );
  }

  /** One name can be declared for several targets, which must then agree. */
  private locateAll(dependent: Manifest, declarations: Declaration[]): Location {
    const locations = declarations.map((declaration) => this.locator.locate(dependent, declaration));
    if (new Set(locations.map(({ manifest }) => manifest)).size === 1) return locations[0];
    const targets = declarations.map(({ target }) => target ?? "every target").join(" and ");
    return { missing: `\`${declarations[0].key}\` is not the same crate for ${targets}` };
  }

  private source(location: Location): Source {
    if (!location.manifest) return { missing: location.missing };
    const { manifest, note } = location;
    if (manifest.root === undefined) return { missing: `${manifest.folder} has no src/lib.rs` };
    return { crate: this.crate(manifest, manifest.root), note };
  }
}

function turnedOff({ manifest }: Activation, { key }: Declaration): Location {
  const enablers = [...manifest.features].filter(([, implied]) => implied.includes(`dep:${key}`));
  const remedy = enablers.length > 0 ? `; turn on its feature \`${enablers[0][0]}\`` : "";
  return { missing: `\`${key}\` is an optional dependency of \`${manifest.name}\` that is off${remedy}` };
}

function once<T extends object>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
