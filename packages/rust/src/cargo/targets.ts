import { is, leavesOf } from "../syntax/tokens.js";
import type { Files } from "./files.js";
import { moduleFiles, tokensOf } from "./module-files.js";
import { basename, dirname, join, normalize, within } from "./paths.js";
import type { Table } from "./toml.js";

/** One of the crates that a package is compiled to. */
export interface Target {
  readonly kind: "lib" | keyof typeof FOLDERS;
  /** The path of its root module. */
  readonly root: string;
  /** Cargo does not build it without these. */
  readonly requiredFeatures: readonly string[];
}

const FOLDERS = { bin: "src/bin", example: "examples", test: "tests", bench: "benches" } as const;

const SWITCHES = {
  bin: "autobins",
  example: "autoexamples",
  test: "autotests",
  bench: "autobenches",
} as const;

/** The library that a manifest names, or else `src/lib.rs` if there is one. */
export function findLibrary(files: Files, toml: Table): Target | undefined {
  const named = toml.table("lib").string("path");
  const root = inPackage(toml, named ?? "src/lib.rs");
  const isFound = toml.has("lib") || toml.table("package").boolean("autolib") !== false;
  const exists = named !== undefined || (isFound && files.read(root) !== undefined);
  return exists ? { kind: "lib", root, requiredFeatures: [] } : undefined;
}

/** The binaries, examples, tests and benches: those that a manifest lists, and those that cargo finds. */
export function findPrograms(files: Files, toml: Table): Target[] {
  const main = inPackage(toml, "src/main.rs");
  const all = (Object.keys(FOLDERS) as (keyof typeof FOLDERS)[]).flatMap((kind) => {
    const folder = inPackage(toml, FOLDERS[kind]);
    const rootsOf = (name = "") => [`${folder}/${name}.rs`, `${folder}/${name}/main.rs`];
    const listed = toml.tables(kind).flatMap((entry) => {
      const [name, path] = [entry.string("name"), entry.string("path")];
      const isMain = kind === "bin" && name === toml.table("package").string("name");
      const roots =
        path === undefined ? [...(isMain ? [main] : []), ...rootsOf(name)] : [inPackage(toml, path)];
      return roots.map((root) => ({ kind, root, requiredFeatures: entry.strings("required-features") }));
    });
    const isFinding = toml.table("package").boolean(SWITCHES[kind]) !== false;
    const names = files.list(folder).map((name) => name.replace(/\.rs$/, ""));
    const found = isFinding ? [...(kind === "bin" ? [main] : []), ...names.sort().flatMap(rootsOf)] : [];
    return [...listed, ...found.map((root) => ({ kind, root, requiredFeatures: [] }))];
  });
  const byRoot = new Map<string, Target>();
  for (const target of all) if (!byRoot.has(target.root)) byRoot.set(target.root, target);
  return [...byRoot.values()]
    .filter(({ root }) => files.list(dirname(root)).includes(basename(root)))
    .sort((one, other) => Number(other.root === main) - Number(one.root === main));
}

/** Those of `targets` that `file` is a module of. */
export function targetsWith(
  files: Files,
  folder: string,
  targets: readonly Target[],
  file: string,
): Target[] {
  const reaches = ({ root }: Target): boolean => {
    for (const [path] of moduleFiles(files, root, folder)) if (path === file) return true;
    return false;
  };
  const sure = targets.filter(reaches);
  return sure.length > 0 ? sure : targets.filter(({ root }) => mayDeclare(files, root, file));
}

/** Whether a root names the top module that a file lies in, by a `mod` or to a macro that may make one. */
function mayDeclare(files: Files, root: string, file: string): boolean {
  const inSources = within(dirname(root), file);
  if (inSources === undefined) return false;
  const top = inSources.split("/")[0].replace(/\.rs$/, "");
  const declarations = (files.read(root) ?? "").matchAll(/\bmod\s+(?:r#)?([^\s;{]+)|\bpath\s*=\s*"([^"]+)"/g);
  const tokens = tokensOf(files, root) ?? [];
  const inCalls = leavesOf(tokens.filter((token, index) => is(tokens[index - 1], "!") && !is(token, "[")));
  return (
    [...declarations].some(([, name, path]) => name === top || (path && normalize(path) === inSources)) ||
    inCalls.some(({ text }) => text === top)
  );
}

function inPackage(toml: Table, path: string): string {
  return join(dirname(toml.file), path.replaceAll("\\", "/"));
}
