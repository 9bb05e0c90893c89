import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

/** The folders of the workspace's packages. */
export const FOLDERS = readdirSync(join(ROOT, "packages"), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => join(ROOT, "packages", name));

/** The source file behind each name that a package can be imported by. */
export const SOURCES: Record<string, [string]> = readJson(ROOT, "tsconfig.json").compilerOptions.paths;

interface Manifest {
  name: string;
  private?: boolean;
  bin?: object;
  exports?: Record<string, string | { import: { default: string } }>;
  dependencies?: object;
  peerDependencies?: object;
}

/** What to build in one folder. */
export interface Package {
  readonly folder: string;
  readonly isPublished: boolean;
  /** The source of each subpath, by the name of its files in `dist`. */
  readonly entries: Record<string, string>;
  /** The packages that stay imports. All else is bundled. */
  readonly dependencies: string[];
  readonly hasCommand: boolean;
}

export function packageIn(folder: string): Package {
  const manifest: Manifest = readJson(folder, "package.json");
  const entries: Record<string, string> = {};
  for (const [subpath, target] of Object.entries(manifest.exports ?? {})) {
    if (typeof target === "string") continue;
    const name = manifest.name + subpath.slice(1);
    if (!SOURCES[name]) throw new Error(`${name} is exported, but is not among the paths of tsconfig.json`);
    entries[basename(target.import.default, ".js")] = join(ROOT, SOURCES[name][0]);
  }
  return {
    folder,
    isPublished: !manifest.private,
    entries,
    dependencies: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    hasCommand: manifest.bin !== undefined,
  };
}

function readJson(folder: string, name: string) {
  return JSON.parse(readFileSync(join(folder, name), "utf8"));
}
