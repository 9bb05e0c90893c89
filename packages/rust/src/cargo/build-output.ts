import { isKeyword } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";

/** The standard macros that neither return from their caller nor leave a line of output open. */
const PLAIN_MACROS = words(`println eprintln eprint format format_args concat stringify env option_env cfg vec
  matches include_str include_bytes assert assert_eq assert_ne panic unreachable unimplemented todo`);

/** The ways of safe Rust to end a process, and those into code that cannot be read. */
const ENDS_PROCESS = words("exit exec unsafe");

const PLAIN_ATTRIBUTES = words("allow warn deny expect doc");

/**
 * The lines that a build script prints whenever it succeeds: those of the `println!` statements of `main`, up to
 * the first thing that might end it without an error. `files` are the script and then its modules.
 */
export function alwaysPrinted(files: readonly (readonly Token[])[], hasLibraries: boolean): string[] {
  const leaves = files.flatMap(leavesOf);
  const macros = PLAIN_MACROS.filter((name) => !redefines(leaves, name));
  const callsReturn = !hasLibraries && !leaves.some((_, index) => mayEndProcess(leaves, index));
  const body = bodyOfMain(files[0] ?? []);
  const lines: string[] = [];
  for (const [index, token] of body.entries()) {
    const [before, name, mark] = [3, 2, 1].map((distance) => body[index - distance]);
    const isPlain = callsReturn ? staysInFunction(body, index, macros) : callsNothing(body, index, macros);
    if (!isPlain) break;
    const isStatement = !before || is(before, ";") || is(before, "{");
    if (!isStatement || !is(name, "println") || !is(mark, "!") || token.kind !== "group") continue;
    if (token.tokens[0]?.kind === "string") lines.push(...textIn(token.tokens[0]).split("\n"));
  }
  return lines;
}

/** Empty unless there is one `main`, which no condition or macro can replace. */
function bodyOfMain(script: readonly Token[]): readonly Token[] {
  const starts = script.flatMap((token, index) =>
    is(token, "main") && is(script[index - 1], "fn") ? index : [],
  );
  if (starts.length !== 1) return [];
  const above = script.slice(0, starts[0]);
  const head = above.slice(above.findLastIndex((token) => is(token, ";") || is(token, "{")) + 1);
  const isPlain = head.every(
    (token, index) =>
      token.kind !== "group" || !is(head[index - 1], "#") || PLAIN_ATTRIBUTES.includes(token.tokens[0]?.text),
  );
  const body = script.slice(starts[0]).find((token) => is(token, "{"));
  return isPlain && body?.kind === "group" ? body.tokens : [];
}

function redefines(leaves: readonly Token[], name: string): boolean {
  return leaves.some(
    (token, index) =>
      is(token, name) && (is(leaves[index - 2], "macro_rules") || is(leaves[index - 1], "as")),
  );
}

/** An `exit(1)` fails the build, so that no crate is compiled without the lines after it. */
function mayEndProcess(leaves: readonly Token[], index: number): boolean {
  const [token, argument, after] = leaves.slice(index, index + 3);
  const isOperator = after?.kind === "symbol" && !is(after, ";") && !is(after, ",");
  const fails = is(token, "exit") && /^[1-9]\d?$/.test(argument?.text ?? "") && !isOperator;
  return !fails && ENDS_PROCESS.includes(token.text);
}

/** Whether the token at `index` is no `return`, and no call of a macro that could hide one, and holds none. */
function staysInFunction(tokens: readonly Token[], index: number, macros: readonly string[]): boolean {
  const token = tokens[index];
  if (token.kind !== "group") return !is(token, "return");
  const name: Token | undefined = tokens[index - 2];
  const isMacro = is(tokens[index - 1], "!") && isName(name) && !isKeyword(name.text);
  if (isMacro && !macros.includes(name.text)) return false;
  return token.tokens.every((_, inner) => staysInFunction(token.tokens, inner, macros));
}

/** Whether the token at `index` is part of a statement that only gives literals to standard macros. */
function callsNothing(tokens: readonly Token[], index: number, macros: readonly string[]): boolean {
  const token = tokens[index];
  if (token.kind === "group")
    return token.tokens.every((_, inner) => callsNothing(token.tokens, inner, macros));
  if (isName(token)) return macros.includes(token.text) && is(tokens[index + 1], "!");
  return token.kind !== "symbol" || ["!", ",", ";"].includes(token.text);
}
