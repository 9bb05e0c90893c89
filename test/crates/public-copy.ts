import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { WORK } from "./project.js";

const PRIVATE_ITEM = /^([ \t]*)(?:pub\([^)]*\) )?((?:struct|enum|mod) \w)/gm;
/** Cargo silences the lints of a crate from a registry, but not those of a copy. */
const FATAL_LINT = /^(#!\[(?:cfg_attr\(.*?)?)(?:deny|forbid)\(/gm;

/** The folder of a copy of a crate whose modules and types are all public, which changes none of their bytes. */
export function publicCopy(folder: string): string {
  const copy = join(WORK, "public", basename(folder));
  if (existsSync(copy)) return copy;
  cpSync(folder, copy, { recursive: true });
  for (const name of readdirSync(copy, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".rs")) continue;
    const source = readFileSync(join(copy, name), "utf8");
    writeFileSync(join(copy, name), source.replace(PRIVATE_ITEM, "$1pub $2").replace(FATAL_LINT, "$1allow("));
  }
  return copy;
}
