import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { borsh, type CodecLike, type Format, winter } from "@bytetrail/core";
import { badUsage, printable, reasonOf } from "../failure.js";
import { encodingOf } from "../input/text.js";
import { isBuiltIn, isModulePath, loadType } from "../load-type.js";
import { nothingFound } from "../nothing-found.js";
import type { RustFlags } from "../rust-flags.js";
import { isFileModule, overrideImports } from "../rust-imports.js";
import { isIdlPath, loadSource, printNote } from "../rust-source.js";
import { loadRustType, splitSpecifier } from "../rust-type.js";
import { blocksUnder, filesImportedBy, generatedFor } from "./module-text.js";
import { type Side, sideOfModule } from "./module-types.js";

export interface SideFlags extends RustFlags {
  readonly format: Format | undefined;
}

/** Both arguments of `diff`. A `#Type` on one of them holds for both, and two types are compared whatever their names. */
export async function loadSides(
  specifiers: readonly [string, string],
  given: SideFlags,
): Promise<[Side, Side]> {
  const parts = specifiers.map(splitSpecifier);
  const flags = { ...given, format: given.format ?? formatOfModules(parts.map(({ path }) => path)) };
  const named = parts.find(({ type }) => type !== "")?.type;
  if (named === undefined && !specifiers.some(isBuiltIn))
    return [await loadAll(parts[0].path, flags), await loadAll(parts[1].path, flags)];

  const sides: Side[] = [];
  for (const { path, type } of parts) {
    const [codec, side] = await loadOne(path, type || named || "default", flags);
    sides.push({ ...side, types: new Map([[named ?? specifiers[0], codec]]) });
  }
  return [sides[0], sides[1]];
}

/** One type, and what its side says of it and of the types that it holds. */
async function loadOne(
  path: string,
  name: string,
  flags: SideFlags,
): Promise<[CodecLike, Omit<Side, "types">]> {
  const bare = { names: new Set<string>(), blocks: new Map() };
  if (isBuiltIn(path)) return [(await loadType(path, flags.format, { defaultFeatures: true })).type, bare];
  if (!isModulePath(path)) {
    // It refuses what cannot be named or generated, in the words of the other commands.
    const { type } = await loadRustType(`${path}#${name}`, flags.format, flags);
    const format = flags.format ?? (isIdlPath(path) ? borsh : winter);
    const { names, blocks, imports, types } = await loadGenerated(path, { ...flags, format }, [name]);
    return [types.get(name) ?? type, { names, blocks, imports }];
  }
  const side = await loadFile(path, flags);
  const type = side.types.get(name);
  if (type) return [type, { ...side, blocks: blocksUnder(name, side.blocks) }];
  throw badUsage(
    printable(`${path} exports no codec or class named "${name}"; it has ${[...side.names].join(", ")}`),
  );
}

async function loadAll(path: string, flags: SideFlags): Promise<Side> {
  return isModulePath(path) ? loadFile(path, flags) : loadGenerated(path, flags);
}

/** Beside a generated module, Rust source needs no `--format`. */
function formatOfModules(paths: readonly string[]): Format | undefined {
  const modules = paths.filter(isModulePath);
  return modules.length === 1 && !paths.some(isIdlPath) ? generatedFor(textOf(modules[0])) : undefined;
}

/** PowerShell saves the output of `git show` as UTF-16. */
function textOf(path: string): string {
  try {
    const bytes = readFileSync(path);
    return new TextDecoder(encodingOf(bytes)).decode(bytes);
  } catch (thrown) {
    throw badUsage(`cannot load ${printable(path)}: ${reasonOf(thrown)}`);
  }
}

async function loadFile(path: string, { format }: SideFlags): Promise<Side> {
  const text = textOf(path);
  const side = await sideOfModule(text, path);
  if (side.types.size === 0) throw badUsage(`${printable(path)} exports no codec or class`);
  if (!format && !generatedFor(text))
    printNote(`with no --format, a type of ${path} that has no native format is taken to be in winter`);
  return { ...side, imports: filesImportedBy(text, path) };
}

/** By way of the module that `generate` would write, so that the types have the names that they have there. */
async function loadGenerated(path: string, flags: SideFlags, wanted?: readonly string[]): Promise<Side> {
  const source = await loadSource(path, flags.format, flags);
  const format = flags.format ?? (isIdlPath(path) ? borsh : undefined);
  if (!format) throw badUsage("Rust source does not say which format it is written in; give --format");
  const overrides = overrideImports(flags, (module) => (isFileModule(module) ? resolve(module) : module));
  const rust = await import("@bytetrail/rust");
  const generated = rust.generate(source, { format, overrides, types: wanted });
  const { code, types, refusals } = generated;
  if (types.length + refusals.length === 0)
    throw badUsage(printable(nothingFound(rust, source, format, generated)));

  const causes = refusals.map(({ chain, message }) => [chain[0], message.split("\n")[0]] as const);
  return {
    ...(await sideOfModule(code, "generated.ts")),
    imports: filesImportedBy(code, "generated.ts"),
    refused: new Map(causes.filter(([name]) => name !== undefined)),
    unread: causes.flatMap(([name, cause]) => (name === undefined ? cause : [])),
  };
}
