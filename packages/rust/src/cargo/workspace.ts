import type { Files } from "./files.js";
import { ancestors, dirname, join, within } from "./paths.js";
import { readToml, type Table } from "./toml.js";

/** The manifest at the root of a package's workspace, if it is in one. */
export function findWorkspace(files: Files, toml: Table): Table | undefined {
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

/** A text of `[package]`, which may be left to `[workspace.package]`. */
export function inheritable(
  about: Table,
  key: string,
  workspace: () => Table | undefined,
): string | undefined {
  if (!about.isTable(key)) return about.string(key);
  const shared = workspace()?.table("workspace").table("package");
  if (!shared) throw about.error(key, "is inherited from a workspace, but the crate is in none");
  if (!shared.has(key)) throw about.error(key, `is inherited, but ${shared.file} does not declare it`);
  return shared.string(key);
}

/**
 * Whether a workspace has cargo's first resolver, under which a package has the same features wherever it
 * is used: on any target, in build scripts, in macros and in tests. Only the root manifest has a say.
 */
export function hasFirstResolver(root: Table): boolean {
  const about = root.table("package");
  const named = root.table("workspace").string("resolver") ?? about.string("resolver");
  return named === undefined
    ? Number(inheritable(about, "edition", () => root) ?? 2015) < 2021
    : named === "1";
}

/** The folders that a workspace's `members` name, with each `*` filled in. */
export function memberFolders(files: Files, root: Table): string[] {
  const below = (folders: string[], part: string): string[] => {
    const [start, ...others] = part.split("*");
    const fits = (name: string) => name.startsWith(start) && name.endsWith(others[others.length - 1]);
    return folders.flatMap((folder) =>
      (others.length === 0 ? [part] : files.list(folder).filter(fits)).map((name) => join(folder, name)),
    );
  };
  const top = dirname(root.file);
  const members = root.table("workspace").strings("members");
  return [top, ...members.flatMap((member) => member.split("/").reduce(below, [top]))];
}
