import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { CodecLike, Format } from "@bytetrail/core";
import { badUsage, printable } from "./failure.js";
import { isType, loadImport } from "./load-module.js";
import { programHint } from "./program-hint.js";
import type { Override, RustFlags } from "./rust-flags.js";
import { isFileModule } from "./rust-imports.js";
import { isIdlPath, linesOf, loadSource, printNote } from "./rust-source.js";
import type { LoadedType } from "./settings.js";

type OverrideCodec = CodecLike | ((...parameters: never[]) => CodecLike);

/** Whether a `<type>` argument is `path#Type`, or Rust source or an IDL that still lacks its `#Type`. */
export function isRustType(specifier: string): boolean {
  return (
    /#|\.rs$|Cargo\.toml$/.test(specifier) ||
    isIdlPath(specifier) ||
    existsSync(join(specifier, "Cargo.toml"))
  );
}

/** The codec of `file.rs#Type`, `crate#Type` or `idl.json#Type`. A type that cannot be generated is bad usage. */
export async function loadRustType(
  specifier: string,
  format: Format | undefined,
  flags: RustFlags,
): Promise<LoadedType> {
  const { path, type } = splitSpecifier(specifier);
  const example = isIdlPath(path) ? "ProgramAccount" : "Order";
  if (type === "") throw badUsage(printable(`name a type of ${path}, as in ${path}#${example}`));
  const source = await loadSource(path, format, flags);
  const overrides = await Promise.all(
    (flags.override ?? []).map(async (override) => [override.key, await loadOverride(override)] as const),
  );
  const { codecFor } = await import("@bytetrail/rust");
  const codec = codecFor(source, type, {
    format,
    overrides: Object.fromEntries(overrides),
    onNote: printNote,
  });
  if (codec.isErr()) throw badUsage(linesOf(codec.error).join("\n"));
  return { type: codec.value, identify: (bytes) => programHint(path, format, flags, bytes) };
}

/** Either side may hold a `#` of its own, as `c#/lib.rs#r#type` does. */
export function splitSpecifier(specifier: string): { path: string; type: string } {
  const marks = [...specifier.matchAll(/#|$/g)].map(({ index }) => index);
  const mark = marks.findLast((index) => existsSync(specifier.slice(0, index))) ?? marks[0];
  return { path: specifier.slice(0, mark) || ".", type: specifier.slice(mark + 1) };
}

async function loadOverride({ module, name }: Override): Promise<OverrideCodec> {
  const exported = (await loadImport(isFileModule(module) ? resolve(module) : module))[name];
  if (isType(exported) || typeof exported === "function") return exported as OverrideCodec;
  throw badUsage(printable(`${module} exports no codec, class or function named "${name}"`));
}
