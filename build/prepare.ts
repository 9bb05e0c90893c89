// Builds the root's bundle, unless this script built it and nothing has changed since.
// npm runs `prepare` twice in the clone of a git URL: after installing there, and before packing.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FOLDERS, packageIn, ROOT } from "./packages.js";

const STAMP = join(ROOT, "node_modules/.cache/bytetrail/prepared");

/** What the build reads and what it writes. */
const WATCHED = [
  ...["package.json", "pnpm-lock.yaml", "tsconfig.json", "build", "dist"].map((name) => join(ROOT, name)),
  ...FOLDERS.flatMap((folder) => [join(folder, "package.json"), join(folder, "src")]),
];

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  return statSync(path).isFile() ? [path] : readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function fingerprint(): string {
  const hash = createHash("sha256");
  for (const file of WATCHED.flatMap(filesIn)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== fingerprint()) {
  const { build } = await import("./build.js");
  await build([packageIn(ROOT)], { types: true });
  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, fingerprint());
}
