import { dirname, join } from "./paths.js";
import type { Table } from "./toml.js";
import { isRequirement } from "./versions.js";

/** One entry of `[dependencies]`, `[target.….dependencies]` or `[patch.…]`. */
export interface Declaration {
  /** The entry's key, by which features name it. */
  readonly key: string;
  readonly package: string;
  readonly renamed: boolean;
  readonly requirement: string;
  /** The folder of a path dependency. */
  readonly path: string | undefined;
  /** The URL of a git dependency. */
  readonly git: string | undefined;
  readonly optional: boolean;
  readonly defaultFeatures: boolean;
  readonly features: readonly string[];
  /** The platform that it is limited to, such as `cfg(unix)`. */
  readonly target?: string;
}

/** A condition that never holds. Crates use it to constrain the version of a package that they do not link. */
const NO_TARGET = /^cfg\(\s*any\(\s*\)\s*\)$/;

/** What the library links against on any target: neither `dev-dependencies` nor `build-dependencies`. */
export function readDependencies(manifest: Table, workspace: () => Table | undefined): Declaration[] {
  const readAll = (owner: Table): Declaration[] => {
    const section = owner.table("dependencies");
    return section.keys().map((key) => readOrInherit(section, key, workspace));
  };
  const targets = manifest.table("target");
  const forTargets = targets
    .keys()
    .filter((target) => !NO_TARGET.test(target))
    .flatMap((target) => readAll(targets.table(target)).map((declaration) => ({ ...declaration, target })));
  return [...readAll(manifest), ...forTargets];
}

/** The replacements in the `[patch]` tables of a workspace's root, with the registry or URL that each is for. */
export function readPatches(manifest: Table): { source: string; replacement: Declaration }[] {
  const patches = manifest.table("patch");
  return patches.keys().flatMap((source) => {
    const section = patches.table(source);
    return section.keys().map((key) => ({ source, replacement: readDeclaration(section, key) }));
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

function readDeclaration(section: Table, key: string): Declaration {
  const details = section.isTable(key) ? section.table(key) : undefined;
  const requirement = (details ? details.string("version") : section.string(key)) ?? "*";
  if (!isRequirement(requirement)) {
    throw section.error(key, `has the invalid version requirement ${JSON.stringify(requirement)}`);
  }
  const path = details?.string("path");
  return {
    key,
    package: details?.string("package") ?? key,
    renamed: details?.has("package") ?? false,
    requirement,
    path: path === undefined ? undefined : join(dirname(section.file), path.replaceAll("\\", "/")),
    git: details?.string("git"),
    optional: details?.boolean("optional") ?? false,
    defaultFeatures: (details && wantsDefaultFeatures(details)) ?? true,
    features: details?.strings("features") ?? [],
  };
}

function wantsDefaultFeatures(details: Table): boolean | undefined {
  return details.boolean("default-features") ?? details.boolean("default_features");
}
