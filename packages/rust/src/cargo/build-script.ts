import { textIn } from "../syntax/literals.js";
import { leavesOf, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";
import { alwaysPrinted } from "./build-output.js";
import type { Files } from "./files.js";
import type { Manifest } from "./manifest.js";
import { moduleFiles } from "./module-files.js";

const DIRECTIVE = /cargo::?rustc-cfg=(.*)/g;
const READS_FILES = words("read_to_string include_str File");

/** The `cfg`s that a package's build script gives to its crates, as far as they can be told without running it. */
export class BuildScript {
  private readonly certain: readonly string[];
  /** Each may have one `{`, which stands for any text. */
  private readonly possible: readonly string[];

  /** `helpers` are the packages that the script calls, which can print in its name. */
  constructor(files: Files, manifest: Manifest, helpers: readonly Manifest[]) {
    const read = (root: string | undefined, { folder }: Manifest) =>
      root === undefined ? [] : Array.from(moduleFiles(files, root, folder), ([, tokens]) => tokens);
    const own = read(manifest.buildScript, manifest);
    const leaves = [...own, ...helpers.flatMap((helper) => read(helper.library?.root, helper))].flatMap(
      leavesOf,
    );
    const hasLibraries = manifest.dependencies.some(({ kind }) => kind === "build");
    this.certain = alwaysPrinted(own, hasLibraries)
      .filter((line) => /^cargo::?rustc-cfg=/.test(line))
      .flatMap(cfgsIn);
    this.possible = possibleIn(leaves);
  }

  sets(cfg: string): "always" | "maybe" | undefined {
    if (this.certain.includes(cfg)) return "always";
    const fits = (form: string): boolean => {
      const [start, end] = form.split("{");
      return end === undefined ? cfg === start : cfg.startsWith(start) && cfg.endsWith(end);
    };
    return this.possible.some(fits) ? "maybe" : undefined;
  }
}

/** A `cfg` as it is compared: `feature="wide"`. */
export function compact(cfg: string): string {
  return cfg.replace(/\s+/g, "");
}

function cfgsIn(text: string): string[] {
  return Array.from(text.matchAll(DIRECTIVE), ([, cfg]) => compact(cfg));
}

/** Where a whole `cfg` is left to a placeholder, it is one of the script's strings, unless it comes from a file. */
function possibleIn(leaves: readonly Token[]): string[] {
  const texts = leaves.filter(({ kind }) => kind === "string").map(textIn);
  const printed = texts.flatMap(cfgsIn).map(formOf);
  const isOpen = printed.includes("{");
  if (isOpen && leaves.some(({ text }) => READS_FILES.includes(text))) return ["{"];
  // A library such as autocfg prints what it is given.
  const pieces = texts.map(compact).filter((text) => isOpen || text.startsWith("feature="));
  return [...printed, ...pieces.map(formOf)].filter((form) => form !== "{");
}

/** A `cfg` with a `{` for its placeholders and all between them, or where it plainly goes on in another string. */
function formOf(cfg: string): string {
  if (/^(feature(="?)?)?$/.test(cfg)) return `${cfg}{`;
  const ending = /\}([\w-]*")$/.exec(cfg)?.[1] ?? "";
  return cfg.replace(/\{.*/s, cfg.startsWith('feature="') ? `{${ending}` : "{");
}
