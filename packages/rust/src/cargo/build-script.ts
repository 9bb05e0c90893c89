import { textIn } from "../syntax/literals.js";
import { is, leavesOf, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";
import type { Files } from "./files.js";
import type { Manifest } from "./manifest.js";
import { moduleFiles } from "./module-files.js";

const DIRECTIVE = /cargo::?rustc-cfg=(.*)/g;
const READS_FILES = words("read_to_string include_str File");
const LEAVES_EARLY = words("return exit");

/** The `cfg`s that a package's build script gives to its crates, as far as they can be told without running it. */
export class BuildScript {
  private readonly certain: readonly string[];
  /** Each may end in a `{`, which stands for any text. */
  private readonly possible: readonly string[];

  /** `helpers` are the packages that the script calls, which can print in its name. */
  constructor(files: Files, manifest: Manifest, helpers: readonly Manifest[]) {
    const read = (root: string | undefined, { folder }: Manifest) =>
      root === undefined ? [] : Array.from(moduleFiles(files, root, folder), ([, tokens]) => tokens);
    const own = read(manifest.buildScript, manifest);
    const leaves = [...own, ...helpers.flatMap((helper) => read(helper.library?.root, helper))].flatMap(
      leavesOf,
    );
    this.certain = printedFirst(own[0] ?? []).flatMap(cfgsIn);
    this.possible = possibleIn(leaves);
  }

  sets(cfg: string): "always" | "maybe" | undefined {
    if (this.certain.includes(cfg)) return "always";
    const fits = (form: string) => (form.endsWith("{") ? cfg.startsWith(form.slice(0, -1)) : cfg === form);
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

/** A `cfg` up to its first placeholder, or to where it plainly goes on in another string. */
function formOf(cfg: string): string {
  return /^(feature(="?)?)?$/.test(cfg) ? `${cfg}{` : cfg.replace(/\{.*/s, "{");
}

/** The strings that `main` prints in statements of their own, before anything can end it. */
function printedFirst(script: readonly Token[]): string[] {
  const starts = script.flatMap((token, index) =>
    is(token, "main") && is(script[index - 1], "fn") ? index : [],
  );
  const body = starts.length === 1 ? script.slice(starts[0]).find((token) => is(token, "{")) : undefined;
  const tokens = body?.kind === "group" ? body.tokens : [];
  const texts: string[] = [];
  for (const [index, token] of tokens.entries()) {
    if (leavesOf([token]).some(({ text }) => LEAVES_EARLY.includes(text))) break;
    const [before, name, mark] = [3, 2, 1].map((distance) => tokens[index - distance]);
    const isStatement = !before || is(before, ";") || is(before, "{");
    if (!isStatement || !is(name, "println") || !is(mark, "!") || token.kind !== "group") continue;
    if (token.tokens[0]?.kind === "string") texts.push(textIn(token.tokens[0]));
  }
  return texts;
}
