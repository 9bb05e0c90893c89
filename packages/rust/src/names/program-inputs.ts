import { orNone } from "../cargo/crate.js";
import type { Files } from "../cargo/files.js";
import { join } from "../cargo/paths.js";
import { textIn } from "../syntax/literals.js";
import { is, leavesOf, type Token, textOf } from "../syntax/tokens.js";

// The text that a procedural macro or a build script takes from outside its own source.

const READERS = /^(read_to_string|read_to_end|read_dir|OpenOptions|BufReader|TcpStream)$/;
const READING_PATHS = /^(fs::(read|\*)|File::(open|options)|Command::new)$/;
const VARIABLES = /^(env|option_env|var|var_os)$/;

interface Folders {
  /** That of the file in which the tokens are. */
  readonly here: string;
  readonly packageFolder: string;
}

/** The text of each `include_str!` and `include_bytes!`; `undefined` for one that cannot be found. */
export function includedTexts(
  tokens: readonly Token[],
  files: Files,
  folders: Folders,
): (string | undefined)[] {
  return groupsIn(tokens).flatMap(({ name, inside }) => {
    if (name !== "include_str" && name !== "include_bytes") return [];
    const parts = leavesOf(inside)
      .filter(({ kind }) => kind === "string")
      .map(textIn);
    const path =
      parts[0] === "CARGO_MANIFEST_DIR"
        ? join(folders.packageFolder, `./${parts.slice(1).join("")}`)
        : join(folders.here, parts.join(""));
    return [parts.length === 0 ? undefined : orNone(() => files.read(path))];
  });
}

/** Whether a program reads variables of the environment other than cargo's. */
export function readsVariables(tokens: readonly Token[]): boolean {
  return groupsIn(tokens).some(
    ({ name, inside }) => VARIABLES.test(name) && inside.length > 0 && !inside[0].text.startsWith('"CARGO'),
  );
}

/** Whether it reads files, the output of commands, or what its own build script has made. */
export function readsFiles(tokens: readonly Token[]): boolean {
  const groups = groupsIn(tokens);
  const reads = (token: Token, index: number, all: readonly Token[]): boolean =>
    READERS.test(token.text) ||
    (is(token, "::") && READING_PATHS.test(`${all[index - 1]?.text}::${all[index + 1]?.text}`));
  const importsReader = ({ name, inside }: Group): boolean =>
    name === "fs" && inside.some((token) => is(token, "read"));
  return (
    groups.some((group) => group.inside[0]?.text === '"OUT_DIR"' || importsReader(group)) ||
    [running(tokens), ...groups.map(({ inside }) => inside)].some((each) => each.some(reads))
  );
}

/** What is in a pair of brackets, and the name of the function, macro or module before them. */
interface Group {
  readonly name: string;
  readonly inside: readonly Token[];
}

/** The groups at any depth that are part of the program, as attributes, tests and quoted code are not. */
function groupsIn(tokens: readonly Token[], found: Group[] = []): Group[] {
  const kept = running(tokens);
  for (const [index, token] of kept.entries()) {
    if (token.kind !== "group" || is(kept[index - 1], "#")) continue;
    const isMarked = is(kept[index - 1], "!") || is(kept[index - 1], "::");
    const name = kept[index - (isMarked ? 2 : 1)]?.text ?? "";
    if (isMarked && /^(parse_)?quote(_spanned)?$/.test(name)) continue;
    found.push({
      name: is(kept[index - 2], ".") || is(kept[index - 2], "fn") ? "" : name,
      inside: running(token.tokens),
    });
    groupsIn(token.tokens, found);
  }
  return found;
}

/** These tokens without the items that are only for tests. */
export function running(tokens: readonly Token[]): Token[] {
  let isTest = false;
  return tokens.filter((token, index) => {
    const wasTest = isTest;
    isTest = wasTest
      ? !is(token, "{") && !is(token, ";")
      : is(tokens[index - 1], "#") && ["[test]", "[cfg(test)]"].includes(textOf([token]));
    return !wasTest;
  });
}
