import { attempt, Fault } from "../fault.js";
import { SourceFile } from "../source.js";
import { tokenize } from "../syntax/lexer.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import { CrateError } from "./crate.js";
import type { Files } from "./files.js";
import { dirname, join } from "./paths.js";

/** Links can make a tree of folders endless. */
const MAX_FILES = 20_000;

/** Where the names of files start from: those of `mod a;`, and those in a `#[path]`. */
interface Place {
  readonly folder: string;
  readonly pathBase: string;
}

/**
 * The files that a root leads to through `mod` and `include!`, each with its tokens. Conditions are not
 * looked at and macros are not expanded, so that this can be asked before there is a crate.
 */
export function* moduleFiles(
  files: Files,
  root: string,
  packageFolder: string,
): Generator<[string, Token[]]> {
  const places = new Map([[root, at(dirname(root))]]);
  const reach = (path: string, place: Place): void => {
    if (!places.has(path) && places.size < MAX_FILES) places.set(path, place);
  };

  function scan(tokens: readonly Token[], file: string, place: Place): void {
    let paths: string[] = [];
    for (const [index, token] of tokens.entries()) {
      const [first, second] = [tokens[index - 2], tokens[index - 1]];
      const name = is(first, "mod") && isName(second) ? second.text : undefined;
      const named = () => paths.map((path) => join(place.pathBase, path));
      if (name !== undefined && is(token, ";")) {
        const folder = join(place.folder, name);
        for (const path of named()) reach(path, at(dirname(path)));
        reach(`${folder}.rs`, { folder, pathBase: place.folder });
        reach(`${folder}/mod.rs`, at(folder));
      } else if (token.kind === "group" && is(second, "#")) paths.push(...pathsIn(token.tokens));
      else if (token.kind === "group" && is(first, "include") && is(second, "!")) {
        const path = includedPath(token.tokens, dirname(file), packageFolder);
        reach(path, at(dirname(path)));
      } else if (token.kind === "group") {
        scan(token.tokens, file, name === undefined ? place : at(named()[0] ?? join(place.folder, name)));
      }
      if (is(token, ";") || is(token, "{")) paths = [];
    }
  }

  // A map's iterator reaches what is added on the way.
  for (const [file, place] of places) {
    const tokens = tokensOf(files, file);
    if (!tokens) continue;
    yield [file, tokens];
    scan(tokens, file, place);
  }
}

/** `undefined` if there is no such file, and none if it cannot be read. */
export function tokensOf(files: Files, path: string): Token[] | undefined {
  try {
    const text = files.read(path);
    const tokens = text === undefined ? undefined : attempt(() => tokenize(new SourceFile(path, text)));
    return tokens instanceof Fault ? [] : tokens;
  } catch (error) {
    if (error instanceof CrateError) return [];
    throw error;
  }
}

function at(folder: string): Place {
  return { folder, pathBase: folder };
}

function pathsIn(attribute: readonly Token[]): string[] {
  const leaves = leavesOf(attribute);
  return leaves.filter((leaf, index) => leaf.kind === "string" && is(leaves[index - 2], "path")).map(textIn);
}

function includedPath(argument: readonly Token[], folder: string, packageFolder: string): string {
  const parts = leavesOf(argument)
    .filter(({ kind }) => kind === "string")
    .map(textIn);
  return parts[0] === "CARGO_MANIFEST_DIR"
    ? join(packageFolder, `./${parts.slice(1).join("")}`)
    : join(folder, parts.join(""));
}
