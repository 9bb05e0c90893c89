import { orNone, type Release } from "./crate.js";
import type { Declaration } from "./declarations.js";
import { Activation, unifyFeatures } from "./features.js";
import type { Files } from "./files.js";
import type { Locator } from "./locator.js";
import { identifier, type Manifest } from "./manifest.js";
import { once } from "./once.js";
import type { Target } from "./targets.js";
import { exactly } from "./versions.js";
import { hasFirstResolver, memberFolders } from "./workspace.js";

/** The packages that one target needs, and the features that cargo's resolver turns on in them. */
export class Graph {
  private readonly sharesFeatures: boolean;
  private readonly anyTarget = once(() => this.unify(() => true));
  private readonly everyTarget = once(() => this.unify(({ target }) => target === undefined));

  constructor(
    private readonly files: Files,
    private readonly locator: Locator,
    private readonly root: Activation,
    private readonly target: Target,
  ) {
    this.sharesFeatures = hasFirstResolver(root.manifest.workspaceRoot());
  }

  /** What is on in a package when it is built for some platform or other. */
  onAnyTarget(manifest: Manifest): Activation {
    return this.isUntouched(manifest)
      ? this.root
      : (this.anyTarget().get(manifest) ?? new Activation(manifest));
  }

  onEveryTarget(manifest: Manifest): Activation {
    const isSame = this.sharesFeatures || this.isUntouched(manifest);
    return (!isSame && this.everyTarget().get(manifest)) || this.onAnyTarget(manifest);
  }

  /** The libraries at a path that a package's build script can call. */
  buildHelpers(manifest: Manifest): Manifest[] {
    const reached = new Set([manifest]);
    for (const dependent of reached) {
      const wanted = dependent === manifest ? "build" : "normal";
      for (const declaration of dependent.dependencies.filter(({ kind, path }) => kind === wanted && path))
        reached.add(this.locator.locate(dependent, declaration).manifest ?? manifest);
    }
    return [...reached].slice(1);
  }

  /** The releases of a package in the lock file, or else those that the workspace and its path dependencies ask for. */
  nearby(name: string): Release[] {
    const { locator } = this;
    const locked = locator.lockFile.versionsOf((other) => identifier(other) === name);
    if (locked.length > 0) return locked.map((version) => ({ package: name, versions: exactly(version) }));

    const inFolder = (folder: string) => orNone(() => locator.places.manifestIn(folder)) ?? [];
    const { manifest: root } = this.root;
    const members = orNone(() => memberFolders(this.files, root.workspaceRoot())) ?? [];
    const local = new Set([root, ...members.flatMap(inFolder)]);
    const releases: Release[] = [];
    for (const manifest of local) {
      for (const declaration of manifest.dependencies.filter(({ kind }) => kind === "normal")) {
        if (identifier(declaration.package) === name) releases.push(locator.releaseOf(manifest, declaration));
        else for (const next of [declaration.path ?? []].flat().flatMap(inFolder)) local.add(next);
      }
    }
    return releases.map(({ copy, ...release }) => release);
  }

  /** Only a dev-dependency can lead back to the root, and turn on more in it. */
  private isUntouched(manifest: Manifest): boolean {
    const leadsBack = (entry: Declaration) =>
      entry.kind === "dev" && entry.path && this.counts(manifest, entry);
    return manifest === this.root.manifest && !manifest.dependencies.some(leadsBack);
  }

  private counts(dependent: Manifest, { kind }: Declaration): boolean {
    if (kind !== "dev") return kind === "normal" || this.sharesFeatures;
    return dependent === this.root.manifest && (this.sharesFeatures || linksDevDependencies(this.target));
  }

  private unify(isOnTarget: (declaration: Declaration) => boolean): Map<Manifest, Activation> {
    return unifyFeatures(this.root, (dependent, declaration) => {
      if (!isOnTarget(declaration) || !this.counts(dependent, declaration)) return undefined;
      const { manifest } = this.locator.locate(dependent, declaration);
      // Macros are built for the compiler, with features of their own.
      return manifest?.isProcMacro && !this.sharesFeatures ? undefined : manifest;
    });
  }
}

export function linksDevDependencies({ kind }: Target): boolean {
  return kind !== "lib" && kind !== "bin";
}
