import type { Declaration } from "./declarations.js";
import type { Files } from "./files.js";
import type { Manifest } from "./manifest.js";
import { CRATES_IO, isSameSource } from "./sources.js";
import { readToml } from "./toml.js";
import { allows } from "./versions.js";

/** One `[[package]]` of a `Cargo.lock`. */
export interface Locked {
  readonly name: string;
  readonly version: string;
  /** `registry+<url>` or `git+<url>#<commit>`; path dependencies have none. */
  readonly source: string | undefined;
  readonly replaced: boolean;
  /** Each is `name`, `name version` or `name version (source)`, as short as is unambiguous. */
  readonly dependencies: readonly string[];
}

/** The versions that cargo chose. A missing file pins nothing. */
export class LockFile {
  private readonly byName = new Map<string, Locked[]>();
  private readonly unusedPatches: readonly string[];

  constructor(files: Files, path: string) {
    const toml = readToml(files, path);
    const unused = toml?.table("patch").tables("unused") ?? [];
    this.unusedPatches = unused.map((entry) => `${entry.string("name")} ${entry.string("version")}`);
    for (const entry of toml?.tables("package") ?? []) {
      const name = entry.string("name") ?? "";
      const locked = {
        name,
        version: entry.string("version") ?? "",
        source: entry.string("source"),
        replaced: entry.has("replace"),
        dependencies: entry.strings("dependencies"),
      };
      this.byName.set(name, [...this.named(name), locked]);
    }
  }

  /** The package pinned for a dependency of `dependent`, if the manifest still allows it. */
  pinned(dependent: Manifest, declaration: Declaration): Locked | undefined {
    const allowed = this.named(declaration.package).filter((locked) => fits(locked, declaration));
    const linked = this.linked(dependent, declaration).filter((locked) => allowed.includes(locked));
    // Cargo sorts the file by version, so the last is the newest.
    return linked.at(-1) ?? allowed.at(-1);
  }

  /** Whether cargo took a registry dependency from elsewhere, as a configuration out of sight can say. */
  isDiverted(dependent: Manifest, declaration: Declaration): boolean {
    const linked = this.linked(dependent, declaration).filter(({ version }) =>
      allows(declaration.requirement, version),
    );
    return linked.length > 0 && linked.every((locked) => locked.replaced || !fits(locked, declaration));
  }

  /** Whether cargo has seen a patch of this version, and kept to the version that it had chosen before. */
  ignoresPatch(name: string, version: string): boolean {
    return this.unusedPatches.includes(`${name} ${version}`);
  }

  /** The versions of a package in the whole workspace. */
  versionsOf(isIt: (name: string) => boolean): string[] {
    return [...this.byName].flatMap(([name, all]) => (isIt(name) ? all.map(({ version }) => version) : []));
  }

  private linked(dependent: Manifest, declaration: Declaration): Locked[] {
    const edges = this.named(dependent.name)
      .filter(({ version }) => version === dependent.version)
      .flatMap(({ dependencies }) => dependencies);
    return this.named(declaration.package).filter((locked) => edges.some((edge) => leadsTo(edge, locked)));
  }

  private named(name: string): readonly Locked[] {
    return this.byName.get(name) ?? [];
  }
}

function fits({ source, version }: Locked, { git, registry, requirement }: Declaration): boolean {
  if (source === undefined || source.startsWith("git+") !== (git !== undefined)) return false;
  if (git === undefined && isSameSource(source, CRATES_IO) !== isSameSource(registry, CRATES_IO))
    return false;
  return requirement === "*" || allows(requirement, version);
}

function leadsTo(edge: string, locked: Locked): boolean {
  const [name, version = locked.version, source] = edge.split(" ");
  const sameSource = source === undefined || (locked.source ?? "").startsWith(source.slice(1, -1));
  return name === locked.name && version === locked.version && sameSource;
}
