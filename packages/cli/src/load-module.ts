import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { CodecLike } from "@bytetrail/core";
import type { Jiti } from "jiti";
import { badUsage, printable, reasonOf } from "./failure.js";

type Exports = Record<string, unknown>;

export function isType(value: unknown): value is CodecLike {
  return typeof (value as Partial<CodecLike> | null | undefined)?.readFrom === "function";
}

/** Runs a JavaScript or TypeScript file. */
export async function loadModule(file: string): Promise<Exports> {
  if (!existsSync(file)) throw badUsage(`cannot load ${printable(file)}: no such file`);
  return load(file, resolve(file), resolve(file));
}

/** Runs what a module in the current folder would get by importing `specifier`. */
export function loadImport(specifier: string): Promise<Exports> {
  return load(specifier, specifier, resolve("index.js"));
}

async function load(name: string, specifier: string, importer: string): Promise<Exports> {
  try {
    return await (await loaderFor(importer)).import(specifier);
  } catch (thrown) {
    throw badUsage(`cannot load ${printable(name)}: ${reasonOf(thrown).replace(/ Require stack:.*/, "")}`);
  }
}

/** It resolves the `paths` of the nearest tsconfig.json. One that cannot be read stops no module that needs none. */
async function loaderFor(path: string): Promise<Jiti> {
  const { createJiti } = await import("jiti");
  try {
    return createJiti(path, { fsCache: false, tsconfigPaths: true });
  } catch {
    return createJiti(path, { fsCache: false });
  }
}
