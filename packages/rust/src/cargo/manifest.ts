import { CrateError } from "./crate.js";
import { type Declaration, readDependencies } from "./declarations.js";
import type { Files } from "./files.js";
import { ancestors, dirname, join, within } from "./paths.js";
import { readToml, type Table } from "./toml.js";

/** What a package's `Cargo.toml` says, with whatever it inherits from its workspace filled in. */
export interface Manifest {
  readonly folder: string;
  readonly name: string;
  readonly version: string;
  readonly edition: number;
  /** The name by which other crates know the library, unless they rename it. */
  readonly libraryName: string;
  /** The root module of the library, or of the binary if there is no library. */
  readonly root: string | undefined;
  readonly isProcMacro: boolean;
  /** What each feature turns on, including the features that optional dependencies imply. */
  readonly features: ReadonlyMap<string, readonly string[]>;
  readonly dependencies: readonly Declaration[];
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
    root: findRoot(files, toml),
    isProcMacro: library.boolean("proc-macro") ?? library.boolean("proc_macro") ?? false,
    features: readFeatures(toml, dependencies),
    dependencies,
    workspaceRoot: () => workspace() ?? toml,
  };
}

function notAPackage(toml: Table): CrateError {
  if (!toml.has("workspace")) return toml.error("package", "is missing");
  const members = toml.table("workspace").strings("members");
  const listed = members.length > 0 ? `: ${members.join(", ")}` : "";
  return new CrateError(`${toml.file} is a workspace, not a crate; name one of its members${listed}`);
}

function findWorkspace(files: Files, toml: Table): Table | undefined {
  if (toml.has("workspace")) return toml;
  const folder = dirname(toml.file);
  const named = toml.table("package").string("workspace");
  for (const above of named === undefined ? ancestors(folder).slice(1) : [join(folder, named)]) {
    const candidate = readToml(files, join(above, "Cargo.toml"));
    if (candidate?.has("workspace") && !excludes(candidate, folder)) return candidate;
  }
  return undefined;
}

function excludes(root: Table, folder: string): boolean {
  const isUnder = (path: string): boolean =>
    within(join(dirname(root.file), path), `${folder}/`) !== undefined;
  const workspace = root.table("workspace");
  return workspace.strings("exclude").some(isUnder) && !workspace.strings("members").some(isUnder);
}

function inheritable(about: Table, key: string, workspace: () => Table | undefined): string | undefined {
  if (!about.isTable(key)) return about.string(key);
  const shared = workspace()?.table("workspace").table("package");
  if (!shared) throw about.error(key, "is inherited from a workspace, but the crate is in none");
  if (!shared.has(key)) throw about.error(key, `is inherited, but ${shared.file} does not declare it`);
  return shared.string(key);
}

function findRoot(files: Files, toml: Table): string | undefined {
  const inFolder = (path: string): string => join(dirname(toml.file), path.replaceAll("\\", "/"));
  const library = toml.table("lib").string("path");
  if (library !== undefined) return inFolder(library);
  const binaries = toml.tables("bin").flatMap((binary) => binary.string("path") ?? []);
  return ["src/lib.rs", "src/main.rs", ...(binaries.length === 1 ? binaries : [])]
    .map(inFolder)
    .find((path) => files.read(path) !== undefined);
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
