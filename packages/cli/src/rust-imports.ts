import { existsSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve, sep } from "node:path";
import type { GenerateOptions } from "@bytetrail/rust";
import { badUsage, printable } from "./failure.js";
import type { RustFlags } from "./rust-flags.js";
import { printNote } from "./rust-source.js";

/** Any other module is a package, such as `bytetrail/std`. */
export function isFileModule(module: string): boolean {
  return module.startsWith(".") || isAbsolute(module) || /^[^@#~].*\.[cm]?[jt]sx?$/.test(module);
}

/** How the generated module imports an override, whose path was given from the current folder. */
export function importSpecifier(module: string, outFile: string | undefined): string {
  if (!isFileModule(module)) return module;
  const folder = resolve(dirname(outFile ?? "."));
  const found = [resolve(module), resolve(folder, module)].find(exists);
  if (!found) printNote(`${module} does not exist yet, and the generated module imports it`);
  const file = found ?? resolve(module);
  if (outFile !== undefined && file === resolve(outFile)) {
    throw badUsage(`${printable(outFile)} holds an override, and the output would replace it`);
  }
  const path = relative(folder, file).replaceAll(sep, "/");
  // TypeScript finds `mine.ts` by the name that it will have once compiled, under any `moduleResolution`.
  return (path.startsWith("../") ? path : `./${path}`).replace(/\.([cm]?)tsx?$/, ".$1js");
}

function exists(file: string): boolean {
  return [file, `${file}.ts`, file.replace(/js$/, "ts")].some((path) => existsSync(path));
}

/** The overrides as `generate` takes them. `specifier` says how the module is to import one. */
export function overrideImports(
  { override = [] }: RustFlags,
  specifier: (module: string) => string,
): GenerateOptions["overrides"] {
  return Object.fromEntries(
    override.map(({ key, module, name }) => [key, { module: specifier(module), name }]),
  );
}
