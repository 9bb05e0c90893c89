import { addTo, cached } from "../collections.js";
import type { Files } from "./files.js";
import { basename, dirname, join } from "./paths.js";
import { readToml } from "./toml.js";
import { isVersion } from "./versions.js";

/** The folders in which cargo's releases have unpacked the packages of crates.io. */
const OF_CRATES_IO = /^(index\.crates\.io-|github\.com-(1ecc6299db9ec823|1285ae84e5963aae)$)/;

/** How far below the top of a git repository its packages are looked for. */
const MAX_PACKAGE_DEPTH = 5;

export function isFromCratesIo(folder: string): boolean {
  const registry = dirname(folder);
  return OF_CRATES_IO.test(basename(registry)) && dirname(registry).endsWith("/registry/src");
}

/** The sources that cargo has unpacked in its home. Nothing is ever fetched. */
export class Unpacked {
  private registries: Map<string, { registry: string; version: string; folder: string }[]> | undefined;
  private readonly searched = new Map<string, Map<string, string>>();

  constructor(private readonly files: Files) {}

  /**
   * The folder of each unpacked version of a package, from the registries whose hosts `accepts` takes.
   * It is given `undefined` for crates.io.
   */
  versions(name: string, accepts: (host: string | undefined) => boolean): ReadonlyMap<string, string> {
    this.registries ??= this.listRegistries();
    const isDefault = ({ registry }: { registry: string }) => OF_CRATES_IO.test(registry);
    const found = (this.registries.get(name) ?? [])
      .filter((entry) => accepts(isDefault(entry) ? undefined : entry.registry.replace(/-[\da-f]+$/, "")))
      .sort((one, other) => Number(isDefault(one)) - Number(isDefault(other)));
    return new Map(found.map(({ version, folder }) => [version, folder]));
  }

  /** The folder of a package in the checkout of a git commit. */
  checkedOut(name: string, commit: string): string | undefined {
    // A checkout is named by the first digits of its commit.
    const tops = () => this.twoBelow("git/checkouts").filter((entry) => commit.startsWith(entry.name));
    return cached(this.searched, `#${commit}`, () =>
      this.listPackages(tops().map(({ folder }) => folder)),
    ).get(name);
  }

  /** The folder of a package that is in `top` or below it. */
  below(top: string, name: string): string | undefined {
    return cached(this.searched, top, () => this.listPackages([top])).get(name);
  }

  private listRegistries(): NonNullable<Unpacked["registries"]> {
    const packages = new Map();
    for (const { name: entry, folder } of this.twoBelow("registry/src")) {
      const [, name, version] = /^([\w-]+?)-(\d+\.\d+\.\d+.*)$/.exec(entry) ?? [];
      if (name !== undefined && isVersion(version))
        addTo(packages, name, { registry: basename(dirname(folder)), version, folder });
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
