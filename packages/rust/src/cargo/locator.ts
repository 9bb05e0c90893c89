import { CrateError } from "./crate.js";
import { type Declaration, readPatches } from "./declarations.js";
import type { Files } from "./files.js";
import { LockFile } from "./lock-file.js";
import { type Manifest, readManifest } from "./manifest.js";
import { dirname, join } from "./paths.js";
import { Unpacked } from "./unpacked.js";
import { allows, newestAllowed } from "./versions.js";

/** Where a dependency was found, or why it was not, with its version if the lock file has it. */
export type Location =
  | { readonly manifest: Manifest; readonly note?: string }
  | { readonly manifest?: undefined; readonly missing: string; readonly version?: string };

const FETCH = "run `cargo fetch` in the crate";

/** Finds the sources of the dependencies in one build, by its root's lock file and patches. */
export class Locator {
  private readonly manifests = new Map<string, Manifest | undefined>();
  private readonly locations = new Map<Declaration, Location>();
  private readonly unpacked: Unpacked;
  private readonly lockFile: LockFile;
  private readonly patches: ReturnType<typeof readPatches>;

  constructor(
    private readonly files: Files,
    root: Manifest,
  ) {
    const workspace = root.workspaceRoot();
    this.manifests.set(root.folder, root);
    this.unpacked = new Unpacked(files);
    this.lockFile = new LockFile(files, join(dirname(workspace.file), "Cargo.lock"));
    this.patches = readPatches(workspace);
  }

  /** A dependency with a bad manifest counts as missing, which harms only the types that need it. */
  locate(dependent: Manifest, declaration: Declaration): Location {
    let location = this.locations.get(declaration);
    if (location) return location;
    try {
      location = this.patched(dependent, declaration) ?? this.unpatched(dependent, declaration);
    } catch (error) {
      if (!(error instanceof CrateError)) throw error;
      location = { missing: error.message };
    }
    this.locations.set(declaration, location);
    return location;
  }

  private patched(dependent: Manifest, declaration: Declaration): Location | undefined {
    const { path, git, requirement } = declaration;
    if (path !== undefined) return undefined;
    return this.patches
      .filter(({ replacement }) => replacement.package === declaration.package)
      .filter(({ source }) => repository(source) === repository(git ?? "crates-io"))
      .map(({ replacement }) => this.unpatched(dependent, replacement))
      .find(({ manifest }) => !manifest || requirement === "*" || allows(requirement, manifest.version));
  }

  private unpatched(dependent: Manifest, declaration: Declaration): Location {
    if (declaration.path !== undefined) return this.inFolder(declaration.path, declaration);
    if (declaration.git !== undefined) return this.inGit(dependent, declaration);
    return this.inRegistry(dependent, declaration);
  }

  private inGit(dependent: Manifest, declaration: Declaration): Location {
    const locked = this.lockFile.pinned(dependent, declaration);
    const commit = locked?.source?.split("#")[1];
    const folder = commit && this.unpacked.checkedOut(declaration.package, commit);
    if (folder) return this.inFolder(folder, declaration);
    const missing = `cargo has not checked out the git dependency \`${declaration.package}\`; ${FETCH}`;
    return { missing, version: locked?.version };
  }

  private inRegistry(dependent: Manifest, declaration: Declaration): Location {
    const { package: name, requirement } = declaration;
    if (this.lockFile.isDiverted(dependent, declaration)) {
      return {
        missing: `the lock file takes \`${name}\` from a source that no \`[patch]\` in the manifest names`,
      };
    }
    const folders = this.unpacked.versions(name);
    const locked = this.lockFile.pinned(dependent, declaration)?.version;
    const version = locked && folders.has(locked) ? locked : newestAllowed(requirement, [...folders.keys()]);
    const folder = version && folders.get(version);
    if (!folder) {
      const missing = `cargo has not unpacked the source of \`${name}\` ${locked ?? requirement}; ${FETCH}`;
      return { missing, version: locked };
    }
    const location = this.inFolder(folder, declaration);
    if (version === locked || !location.manifest) return location;
    const reason = locked ? `the lock file's ${locked} is not unpacked` : "no lock file pins it";
    return {
      ...location,
      note: `read \`${name}\` ${version}, the newest at hand for "${requirement}": ${reason}`,
    };
  }

  private inFolder(folder: string, { package: name }: Declaration): Location {
    if (!this.manifests.has(folder)) this.manifests.set(folder, readManifest(this.files, folder));
    const manifest = this.manifests.get(folder);
    if (!manifest) return { missing: `\`${name}\` should be in ${folder}, which has no Cargo.toml` };
    if (manifest.name !== name) return { missing: `${folder} holds \`${manifest.name}\`, not \`${name}\`` };
    return { manifest };
  }
}

/** A URL without the endings that cargo ignores when it compares two. */
function repository(url: string): string {
  return url.toLowerCase().replace(/(?:\.git)?\/?$/, "");
}
