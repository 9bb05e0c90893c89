import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { CodecLike } from "@bytetrail/core";
import type { Jiti, JitiOptions } from "jiti";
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

/**
 * Runs `text` as if `file` held it. It gets the command's own bytetrail, so that it may lie outside any project, and
 * so that its codecs are never those of another release, whose layouts cannot be seen.
 */
export async function loadText(text: string, file: string): Promise<Exports> {
  const virtualModules = {
    bytetrail: await import("@bytetrail/core"),
    "bytetrail/std": await import("@bytetrail/std"),
    "bytetrail/miden": await import("@bytetrail/miden"),
  };
  const filename = resolve(file);
  const loader = await loaderFor(filename, { virtualModules, moduleCache: false });
  return explaining(file, async () =>
    loader.evalModule(text, { filename, async: true, forceTranspile: true }),
  );
}

function load(name: string, specifier: string, importer: string): Promise<Exports> {
  return explaining(name, async () => (await loaderFor(importer)).import(specifier));
}

async function explaining(name: string, run: () => Promise<unknown>): Promise<Exports> {
  try {
    return (await run()) as Exports;
  } catch (thrown) {
    throw badUsage(`cannot load ${printable(name)}: ${reasonOf(thrown).replace(/ Require stack:.*/, "")}`);
  }
}

/** A module may export a type named `Object`, as Sui's do. What jiti adds to it needs the global. */
const UNSHADOW = {
  visitor: { Program: ({ scope }: { scope: { rename(name: string): void } }) => scope.rename("Object") },
};

/** It resolves the `paths` of the nearest tsconfig.json. One that cannot be read stops no module that needs none. */
async function loaderFor(path: string, own?: JitiOptions): Promise<Jiti> {
  const { createJiti } = await import("jiti");
  const options = { ...own, fsCache: false, transformOptions: { babel: { plugins: [UNSHADOW] } } };
  try {
    return createJiti(path, { ...options, tsconfigPaths: true });
  } catch {
    return createJiti(path, options);
  }
}
