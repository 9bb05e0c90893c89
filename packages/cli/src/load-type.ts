import type { CodecLike, Format } from "@bytetrail/core";
import { PartialMerkleTree, poseidon2, rpo256 } from "@bytetrail/merkle";
import { User } from "@bytetrail/user";
import { badUsage, printable } from "./failure.js";
import { isType, loadModule } from "./load-module.js";
import { hasRustFlags, type RustFlags } from "./rust-flags.js";
import { isRustType, loadRustType } from "./rust-type.js";
import type { LoadedType } from "./settings.js";

const BUILT_IN = new Map<string, CodecLike>([
  ["user", User],
  ["tree:rpo256", PartialMerkleTree.codec(rpo256)],
  ["tree:poseidon2", PartialMerkleTree.codec(poseidon2)],
]);

export function isBuiltIn(specifier: string): boolean {
  return BUILT_IN.has(specifier);
}

export function isModulePath(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

/**
 * A built-in type, `module#Export`, `crate#Type` or `idl.json#Type`. Without `#`, it is the module's default export.
 * `format` is the one that was asked for, if any.
 */
export async function loadType(
  specifier: string,
  format: Format | undefined,
  flags: RustFlags,
): Promise<LoadedType> {
  const builtIn = BUILT_IN.get(specifier);
  const [, file, name = "default"] = /^(.*\.[cm]?[jt]sx?)(?:#(.*))?$/s.exec(specifier) ?? [];
  if (!builtIn && file === undefined && isRustType(specifier)) return loadRustType(specifier, format, flags);
  if (hasRustFlags(flags)) {
    throw badUsage(
      "--features, --no-default-features and --override are only for a type from Rust source or an IDL",
    );
  }
  if (builtIn) return { type: builtIn };
  if (file === undefined) {
    throw badUsage(
      `unknown type "${printable(specifier)}", expected ${[...BUILT_IN.keys()].join(", ")}, ./module.ts#Export, ./crate#Type or ./idl.json#Type`,
    );
  }

  const exports = await loadModule(file);
  const type = exports[name];
  if (isType(type)) return { type };
  const types = Object.keys(exports).filter((key) => isType(exports[key]));
  throw badUsage(
    printable(`${file} exports no codec or class named "${name}"; it has ${types.join(", ") || "none"}`),
  );
}
