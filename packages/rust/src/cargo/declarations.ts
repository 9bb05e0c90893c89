import { orNone } from "./crate.js";
import { dirname, join } from "./paths.js";
import { CRATES_IO } from "./sources.js";
import type { Table } from "./toml.js";
import { isRequirement } from "./versions.js";

/** One entry of a table of dependencies, of `[patch.…]` or of `[replace]`. */
export interface Declaration {
  /** The entry's key, by which features name it. */
  readonly key: string;
  /** One that is `unused` is for a target that does not exist. */
  readonly kind: "normal" | "dev" | "build" | "unused";
  readonly package: string;
  readonly renamed: boolean;
  readonly requirement: string;
  /** The folder of a path dependency. */
  readonly path: string | undefined;
  /** The URL of a git dependency. */
  readonly git: string | undefined;
  /** Whether it names a commit, a tag or a branch there. */
  readonly hasReference: boolean;
  /** The name or the URL of its registry. */
  readonly registry: string;
  readonly optional: boolean;
  readonly defaultFeatures: boolean;
  readonly features: readonly string[];
  /** The platform that it is limited to, such as `cfg(unix)`. */
  readonly target?: string;
}

/** A package that takes the place of the one of its name from `source`, which is a registry or a repository. */
export interface Patch {
  readonly source: string;
  readonly replacement: Declaration;
}

/** A condition that never holds. Crates use it to constrain the version of a package that they do not link. */
const NO_TARGET = /^cfg\(\s*any\(\s*\)\s*\)$/;

const SECTIONS = [
  ["normal", "dependencies"],
  ["dev", "dev-dependencies"],
  ["dev", "dev_dependencies"],
  ["build", "build-dependencies"],
  ["build", "build_dependencies"],
] as const;

/** Every dependency of a package. An invalid entry is an error only among those that its library links. */
export function readDependencies(manifest: Table, workspace: () => Table | undefined): Declaration[] {
  const readAll = (owner: Table, target?: string): Declaration[] =>
    SECTIONS.flatMap(([listed, name]) => {
      const kind = NO_TARGET.test(target ?? "") ? "unused" : listed;
      const section = owner.table(name);
      return section.keys().flatMap((key) => {
        const read = (): Declaration => ({ ...readOrInherit(section, key, workspace), kind, target });
        return kind === "normal" ? read() : (orNone(read) ?? []);
      });
    });
  const targets = manifest.table("target");
  return [
    ...readAll(manifest),
    ...targets.keys().flatMap((target) => readAll(targets.table(target), target)),
  ];
}

/** The `[patch]` tables of a workspace's root or of cargo's configuration, whose paths start at `base`. */
export function readPatches(owner: Table, base: string): Patch[] {
  const patches = owner.table("patch");
  return patches.keys().flatMap((source) => {
    const section = patches.table(source);
    return section.keys().map((key) => ({ source, replacement: readDeclaration(section, key, base) }));
  });
}

/** The entries of `[replace]`. Each has the version that it replaces, where its key gives one, as its requirement. */
export function readReplacements(manifest: Table): Declaration[] {
  const section = manifest.table("replace");
  return section.keys().map((key) => {
    // `name:1.0.0`, `name@1.0.0`, `url#name:1.0.0` or `url/name#1.0.0`.
    const [, name, version] = /([\w-]+)(?:\.git)?[:@#](\d[\w.+-]*)$/.exec(key) ?? [];
    const requirement = isRequirement(`=${version}`) ? `=${version}` : "*";
    return { ...readDeclaration(section, key), package: name ?? key, requirement };
  });
}

function readOrInherit(section: Table, key: string, workspace: () => Table | undefined): Declaration {
  if (!section.isTable(key) || !section.table(key).boolean("workspace")) return readDeclaration(section, key);

  const shared = workspace()?.table("workspace").table("dependencies");
  if (!shared) throw section.error(key, "is inherited from a workspace, but the crate is in none");
  if (!shared.has(key)) throw section.error(key, `is inherited, but ${shared.file} does not declare it`);
  const inherited = readDeclaration(shared, key);
  const own = section.table(key);
  return {
    ...inherited,
    optional: own.boolean("optional") ?? false,
    // A member can turn the default features back on, but not off.
    defaultFeatures: inherited.defaultFeatures || wantsDefaultFeatures(own) === true,
    features: [...inherited.features, ...own.strings("features")],
  };
}

function readDeclaration(section: Table, key: string, base = dirname(section.file)): Declaration {
  const details = section.isTable(key) ? section.table(key) : undefined;
  const requirement = (details ? details.string("version") : section.string(key)) ?? "*";
  if (!isRequirement(requirement)) {
    throw section.error(key, `has the invalid version requirement ${JSON.stringify(requirement)}`);
  }
  const path = details?.string("path");
  return {
    key,
    kind: "normal",
    package: details?.string("package") ?? key,
    renamed: details?.has("package") ?? false,
    requirement,
    path: path === undefined ? undefined : join(base, path.replaceAll("\\", "/")),
    git: details?.string("git"),
    hasReference: ["rev", "tag", "branch"].some((name) => details?.has(name)),
    registry: details?.string("registry") ?? details?.string("registry-index") ?? CRATES_IO,
    optional: details?.boolean("optional") ?? false,
    defaultFeatures: (details && wantsDefaultFeatures(details)) ?? true,
    features: details?.strings("features") ?? [],
  };
}

function wantsDefaultFeatures(details: Table): boolean | undefined {
  return details.boolean("default-features") ?? details.boolean("default_features");
}
