import type { Files } from "./files.js";
import { join } from "./paths.js";
import { readToml } from "./toml.js";
import { isVersion } from "./versions.js";

/** How far below the top of a git repository its packages are looked for. */
const MAX_PACKAGE_DEPTH = 5;

/** The sources that cargo has unpacked in its home. Nothing is ever fetched. */
export class Unpacked {
  private registry: Map<string, Map<string, string>> | undefined;
  private readonly checkouts = new Map<string, Map<string, string>>();

  constructor(private readonly files: Files) {}

  /** The folder of each unpacked version of a registry package. */
  versions(name: string): ReadonlyMap<string, string> {
    this.registry ??= this.listRegistry();
    return this.registry.get(name) ?? new Map();
  }

  /** The folder of a package in the checkout of a git commit. */
  checkedOut(name: string, commit: string): string | undefined {
    let packages = this.checkouts.get(commit);
    if (!packages) {
      // A checkout is named by the first digits of its commit.
      const tops = this.twoBelow("git/checkouts").filter((entry) => commit.startsWith(entry.name));
      packages = this.listPackages(tops.map(({ folder }) => folder));
      this.checkouts.set(commit, packages);
    }
    return packages.get(name);
  }

  private listRegistry(): Map<string, Map<string, string>> {
    const packages = new Map<string, Map<string, string>>();
    for (const entry of this.twoBelow("registry/src")) {
      const [, name, version] = /^([\w-]+?)-(\d+\.\d+\.\d+.*)$/.exec(entry.name) ?? [];
      if (name === undefined || !isVersion(version)) continue;
      packages.set(name, (packages.get(name) ?? new Map()).set(version, entry.folder));
    }
    return packages;
  }

  /** Cargo keeps a folder for each registry or repository, and in that one for each package or commit. */
  private twoBelow(path: string): { name: string; folder: string }[] {
    if (this.files.cargoHome === undefined) return [];
    return this.inside(join(this.files.cargoHome, path)).flatMap(({ folder }) => this.inside(folder));
  }

  private inside(parent: string): { name: string; folder: string }[] {
    return [...this.files.list(parent)].sort().map((name) => ({ name, folder: join(parent, name) }));
  }

  private listPackages(tops: string[]): Map<string, string> {
    const packages = new Map<string, string>();
    let level = tops;
    for (let depth = 0; depth <= MAX_PACKAGE_DEPTH; depth++) {
      for (const folder of level) {
        const name = this.packageName(folder);
        if (name !== undefined && !packages.has(name)) packages.set(name, folder);
      }
      level = level
        .flatMap((folder) => this.inside(folder))
        .filter(({ name }) => !/^(?:\..*|src|target|node_modules)$/.test(name))
        .map(({ folder }) => folder);
    }
    return packages;
  }

  private packageName(folder: string): string | undefined {
    try {
      return readToml(this.files, join(folder, "Cargo.toml"))?.table("package").string("name");
    } catch {
      // Repositories hold templates and test data that are not manifests. Cargo passes over them too.
      return undefined;
    }
  }
}
