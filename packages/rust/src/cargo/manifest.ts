import { CrateError, orNone } from "./crate.js";
import { type Declaration, readDependencies } from "./declarations.js";
import type { Files } from "./files.js";
import { dirname, join } from "./paths.js";
import { findLibrary, findPrograms, type Target } from "./targets.js";
import { readToml, type Table } from "./toml.js";
import { findWorkspace, inheritable } from "./workspace.js";

/** What a package's `Cargo.toml` says, with whatever it inherits from its workspace filled in. */
export interface Manifest {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly edition: number;
  /** The name by which other crates know the library, unless they rename it. */
  readonly libraryName: string;
  readonly library: Target | undefined;
  /** The path of its `build.rs`, which need not exist. */
  readonly buildScript: string | undefined;
  readonly isProcMacro: boolean;
  /** What each feature turns on, including the features that optional dependencies imply. */
  readonly features: ReadonlyMap<string, readonly string[]>;
  readonly dependencies: readonly Declaration[];
  /** Its crates other than the library. */
  programs(): Target[];
  /** The URL at which it says that it is developed. */
  repository(): string | undefined;
  /** The manifest at the root of its workspace, which is its own if it is in none. */
  workspaceRoot(): Table;
}

/** A package's name as source code spells it. */
export function identifier(name: string): string {
  return name.replaceAll("-", "_");
}

/** The package in `folder`, or `undefined` if there is no manifest. Throws a `CrateError` if it is invalid. */
export function readManifest(files: Files, folder: string): Manifest | undefined {
  const toml = readToml(files, join(folder, "Cargo.toml"));
  if (!toml) return undefined;
  if (!toml.has("package")) throw notAPackage(toml);

  let found: Table | undefined;
  const workspace = (): Table | undefined => (found ??= findWorkspace(files, toml));
  const about = toml.table("package");
  const name = about.string("name");
  if (name === undefined) throw about.error("name", "is missing");
  const edition = inheritable(about, "edition", workspace) ?? "2015";
  if (!/^20\d\d$/.test(edition)) throw about.error("edition", 'must be a year, such as "2021"');
  const library = toml.table("lib");
  const dependencies = readDependencies(toml, workspace);
  return {
    folder,
    name,
    version: inheritable(about, "version", workspace) ?? "0.0.0",
    edition: Number(edition),
    libraryName: library.string("name") ?? identifier(name),
    library: findLibrary(files, toml),
    buildScript: findBuildScript(toml),
    isProcMacro: library.boolean("proc-macro") ?? library.boolean("proc_macro") ?? false,
    features: readFeatures(toml, dependencies),
    dependencies,
    programs: () => findPrograms(files, toml),
    repository: () => orNone(() => inheritable(about, "repository", workspace)),
    workspaceRoot: () => workspace() ?? toml,
  };
}

function notAPackage(toml: Table): CrateError {
  if (!toml.has("workspace")) return toml.error("package", "is missing");
  const members = toml.table("workspace").strings("members");
  const listed = members.length > 0 ? `: ${members.join(", ")}` : "";
  return new CrateError(`${toml.file} is a workspace, not a crate; name one of its members${listed}`);
}

function findBuildScript(toml: Table): string | undefined {
  const about = toml.table("package");
  if (orNone(() => about.boolean("build")) === false) return undefined;
  return join(dirname(toml.file), orNone(() => about.string("build")) ?? "build.rs");
}

function readFeatures(toml: Table, dependencies: readonly Declaration[]): Map<string, readonly string[]> {
  const section = toml.table("features");
  const features = new Map(section.keys().map((name) => [name, section.strings(name)]));
  const mentioned = new Set([...features.values()].flat());
  for (const { key, optional } of dependencies) {
    if (optional && !mentioned.has(`dep:${key}`) && !features.has(key)) features.set(key, [`dep:${key}`]);
  }
  return features;
}
