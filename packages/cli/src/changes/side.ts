import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { borsh, type CodecLike, type Format } from "@bytetrail/core";
import { badUsage, printable, reasonOf } from "../failure.js";
import { encodingOf } from "../input/text.js";
import { isBuiltIn, isModulePath, loadType } from "../load-type.js";
import { nothingFound } from "../nothing-found.js";
import type { RustFlags } from "../rust-flags.js";
import { isFileModule } from "../rust-imports.js";
import { isIdlPath, loadSource, printNote } from "../rust-source.js";
import { loadRustType, splitSpecifier } from "../rust-type.js";
import { generatedFor, typesOfModule } from "./module-types.js";

/** The old or the new types. */
export interface Side {
  readonly types: ReadonlyMap<string, CodecLike>;
  /** Why a type cannot be generated, by its name. */
  readonly refused?: ReadonlyMap<string, string>;
  /** Why some of the source cannot be read, so that types may be missing. */
  readonly unread?: readonly string[];
}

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
    const codec = await loadOne(path, type || named || "default", flags);
    sides.push({ types: new Map([[named ?? specifiers[0], codec]]) });
  }
  return [sides[0], sides[1]];
}

async function loadOne(path: string, name: string, flags: SideFlags): Promise<CodecLike> {
  if (isBuiltIn(path)) return (await loadType(path, flags.format, { defaultFeatures: true })).type;
  if (!isModulePath(path)) return (await loadRustType(`${path}#${name}`, flags.format, flags)).type;
  const { types } = await loadFile(path, flags);
  const type = types.get(name);
  if (type) return type;
  throw badUsage(
    printable(`${path} exports no codec or class named "${name}"; it has ${[...types.keys()].join(", ")}`),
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
  const types = await typesOfModule(text, path);
  if (types.size === 0) throw badUsage(`${printable(path)} exports no codec or class`);
  if (!format && !generatedFor(text))
    printNote(`with no --format, a type of ${path} that has no native format is taken to be in winter`);
  return { types };
}

/** By way of the module that `generate` would write, so that the types have the names that they have there. */
async function loadGenerated(path: string, flags: SideFlags): Promise<Side> {
  const source = await loadSource(path, flags.format, flags);
  const format = flags.format ?? (isIdlPath(path) ? borsh : undefined);
  if (!format) throw badUsage("Rust source does not say which format it is written in; give --format");
  const overrides = Object.fromEntries(
    (flags.override ?? []).map(({ key, module, name }) => [
      key,
      { module: isFileModule(module) ? resolve(module) : module, name },
    ]),
  );
  const rust = await import("@bytetrail/rust");
  const generated = rust.generate(source, { format, overrides });
  const { code, types, refusals } = generated;
  if (types.length + refusals.length === 0)
    throw badUsage(printable(nothingFound(rust, source, format, generated)));

  const causes = refusals.map(({ chain, message }) => [chain[0], message.split("\n")[0]] as const);
  return {
    types: await typesOfModule(code, "generated.ts"),
    refused: new Map(causes.filter(([name]) => name !== undefined)),
    unread: causes.flatMap(([name, cause]) => (name === undefined ? cause : [])),
  };
}
