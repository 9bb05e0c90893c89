import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { CodecLike } from "@bytetrail/core";
import { PartialMerkleTree, poseidon2, rpo256 } from "@bytetrail/merkle";
import { User } from "@bytetrail/user";
import type { Jiti } from "jiti";
import { badUsage, printable, reasonOf } from "./failure.js";

const BUILT_IN = new Map<string, CodecLike>([
  ["user", User],
  ["tree:rpo256", PartialMerkleTree.codec(rpo256)],
  ["tree:poseidon2", PartialMerkleTree.codec(poseidon2)],
]);

function isType(value: unknown): value is CodecLike {
  return typeof (value as Partial<CodecLike> | null | undefined)?.readFrom === "function";
}

/** A built-in type, or `module#Export`. Without `#`, it is the module's default export. */
export async function loadType(specifier: string): Promise<CodecLike> {
  const builtIn = BUILT_IN.get(specifier);
  if (builtIn) return builtIn;
  const [, file, name = "default"] = /^(.*\.[cm]?[jt]sx?)(?:#(.*))?$/s.exec(specifier) ?? [];
  if (file === undefined) {
    throw badUsage(
      `unknown type "${printable(specifier)}", expected ${[...BUILT_IN.keys()].join(", ")} or ./module.ts#Export`,
    );
  }

  const exports = await loadModule(file);
  const type = exports[name];
  if (isType(type)) return type;
  const types = Object.keys(exports).filter((key) => isType(exports[key]));
  throw badUsage(
    printable(`${file} exports no codec or class named "${name}"; it has ${types.join(", ") || "none"}`),
  );
}

async function loadModule(file: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw badUsage(`cannot load ${printable(file)}: no such file`);
  try {
    return await (await loaderFor(resolve(file))).import(resolve(file));
  } catch (thrown) {
    throw badUsage(`cannot load ${printable(file)}: ${reasonOf(thrown).replace(/ Require stack:.*/, "")}`);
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
