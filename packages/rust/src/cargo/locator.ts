import { cached } from "../collections.js";
import { Config } from "./config.js";
import { CrateError, type Release } from "./crate.js";
import { type Declaration, type Patch, readPatches, readReplacements } from "./declarations.js";
import type { Files } from "./files.js";
import { LockFile } from "./lock-file.js";
import { identifier, type Manifest } from "./manifest.js";
import { dirname, join } from "./paths.js";
import { FETCH, type Location, Places } from "./places.js";
import { isSameSource } from "./sources.js";
import { allows, exactly, onlyVersion } from "./versions.js";

/** Finds the sources of the dependencies in one build, by its root's lock file, patches and configuration. */
export class Locator {
  readonly config: Config;
  readonly lockFile: LockFile;
  readonly places: Places;
  private readonly locations = new Map<Declaration, Location>();
  private readonly patches: readonly Patch[];
  private readonly replacements: readonly Declaration[];

  constructor(files: Files, root: Manifest) {
    const workspace = root.workspaceRoot();
    const top = dirname(workspace.file);
    this.config = new Config(files, root.folder);
    this.lockFile = new LockFile(files, join(top, "Cargo.lock"));
    this.places = new Places(files, this.config, this.lockFile, root);
    this.patches = [...this.config.patches, ...readPatches(workspace, top)];
    this.replacements = readReplacements(workspace);
  }

  /** A dependency with a bad manifest counts as missing, which harms only the types that need it. */
  locate(dependent: Manifest, declaration: Declaration): Location {
    return cached(this.locations, declaration, () => {
      try {
        return (
          this.overridden(declaration) ??
          this.patched(dependent, declaration) ??
          this.replaced(dependent, declaration) ??
          this.places.find(dependent, declaration)
        );
      } catch (error) {
        if (!(error instanceof CrateError)) throw error;
        return { missing: error.message, copy: () => ({ from: "a source that cannot be read" }) };
      }
    });
  }

  releaseOf(dependent: Manifest, declaration: Declaration): Release {
    const { package: name, requirement, target } = declaration;
    const { version, copy } = this.locate(dependent, declaration);
    return {
      package: identifier(name),
      versions: version ? exactly(version) : requirement,
      target,
      copy: copy?.(),
    };
  }

  private overridden(declaration: Declaration): Location | undefined {
    const [folder] = this.config.overrides.flatMap(
      (top) => this.places.unpacked.below(top, declaration.package) ?? [],
    );
    return folder === undefined ? undefined : this.places.atPath(folder, declaration);
  }

  private patched(dependent: Manifest, declaration: Declaration): Location | undefined {
    const { package: name, path, git, registry, requirement } = declaration;
    if (path !== undefined) return undefined;
    const urlOf = (source: string) => this.config.registries.get(source) ?? source;
    const isUsed = (version: string) =>
      (requirement === "*" || allows(requirement, version)) && !this.lockFile.ignoresPatch(name, version);
    return this.patches
      .filter(({ replacement }) => replacement.package === name)
      .filter(({ source }) => isSameSource(urlOf(source), urlOf(git ?? registry)))
      .filter(
        ({ replacement: { key } }, index, all) => all.findIndex((it) => it.replacement.key === key) === index,
      )
      .map(({ replacement }) => this.places.find(dependent, replacement))
      .find(({ version }) => version === undefined || isUsed(version));
  }

  /** A `[replace]` holds for one version, so it matters which one cargo takes. */
  private replaced(dependent: Manifest, declaration: Declaration): Location | undefined {
    const { package: name, path, requirement } = declaration;
    const entries = path === undefined ? this.replacements.filter((entry) => entry.package === name) : [];
    if (entries.length === 0) return undefined;
    const version = this.lockFile.pinned(dependent, declaration)?.version ?? onlyVersion(requirement);
    const entry = entries.find(({ requirement: replaced }) =>
      version ? allows(replaced, version) : replaced === "*" || allows(requirement, replaced.slice(1)),
    );
    if (!entry || version) return entry && this.places.find(dependent, entry);
    const missing = `no lock file says whether the \`[replace]\` of \`${name}\` holds; ${FETCH}`;
    return { missing, copy: () => ({ from: "a `[replace]`" }) };
  }
}
