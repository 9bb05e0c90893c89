import { last } from "../collections.js";
import type { MacroForm } from "../macros/well-known.js";
import { isKeyword } from "../syntax/cursor.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import { mentionsIn } from "./mentions.js";

// The macros and traits that a template names. It is a piece of Rust with holes, as tokens or as a string.

/** In a path, a name that is filled in later: `#name`, `$name` or `{name}`. */
export const HOLE = "?";

/** The use of a macro in a template. */
export interface WrittenMacro {
  readonly form: MacroForm;
  readonly path: readonly string[];
  /** The names among its arguments. */
  readonly given: readonly string[];
  /** Whether it is outside all braces, where the names that it defines are the module's. */
  readonly isOutermost: boolean;
}

const PATH_KEYWORDS = ["crate", "self", "super"];
const SEGMENT = String.raw`(?:[#$]?\w{1,99}|\w{0,99}\{\w{0,99}\}\w{0,99})`;
const PATH = String.raw`(?<![\w#$])((?:${SEGMENT}\s?::\s?){0,9}${SEGMENT})`;
const CALL = new RegExp(String.raw`${PATH}\s?!(?=\s*[([{]([^;]{0,999})|\s*$)`, "g");
const ATTRIBUTE = /#\[([^\]]{1,999})\]/g;
const TRAIT = new RegExp(String.raw`${PATH}(?:<[^<>]{0,99}>)?\s+for\s`, "g");

/** The path that ends at `end`. */
function pathTo(tokens: readonly Token[], end: number): string[] {
  const path: string[] = [];
  for (let index = end; isName(tokens[index]); index -= 2) {
    const { text } = tokens[index];
    const isMarked = is(tokens[index - 1], "#") || is(tokens[index - 1], "$");
    if (!isMarked && path.length > 0 && isKeyword(text) && !PATH_KEYWORDS.includes(text)) break;
    path.unshift(!isMarked ? text : text === "crate" ? "$crate" : HOLE);
    if (isMarked) index--;
    if (!is(tokens[index - 1], "::")) break;
  }
  return path;
}

function pathIn(text: string): string[] {
  return text.split(/\s?::\s?/).map((name) => (/^(\w+|\$crate)$/.test(name) ? name : HOLE));
}

/** The call whose `!` is at `index`, if there is one. */
export function callAt(tokens: readonly Token[], index: number, isOutermost: boolean): WrittenMacro[] {
  const body = tokens[index + 1];
  if (!is(tokens[index], "!") || !(body?.kind === "group" || is(body, "#") || is(body, "$"))) return [];
  const path = pathTo(tokens, index - 1);
  if (path.length === 0 || isKeyword(last(path)) || last(path) === "macro_rules") return [];
  return [{ form: "call", path, given: mentionsIn([body]), isOutermost }];
}

/** The trait before the `for` at `index`. */
export function traitAt(tokens: readonly Token[], index: number): string[] {
  let end = index - 1;
  for (let depth = 0; end > 0 && (depth > 0 || is(tokens[end], ">")); end--)
    depth += is(tokens[end], ">") ? 1 : is(tokens[end], "<") ? -1 : 0;
  return pathTo(tokens, end);
}

/** The macros that the inside of an attribute may name. */
export function macrosInAttribute(tokens: readonly Token[], isOutermost: boolean): WrittenMacro[] {
  const spelled = (each: readonly Token[]): string =>
    each.map((token) => (token.kind === "group" ? `(${spelled(token.tokens)})` : token.text)).join("");
  const given = leavesOf(tokens).length > 1 ? mentionsIn(tokens) : [];
  return inAttribute(spelled(tokens), given, isOutermost);
}

function inAttribute(text: string, given: readonly string[], isOutermost: boolean): WrittenMacro[] {
  const derives = /\bderive\(([^()]*)\)/.exec(text)?.[1].split(",");
  const form = derives ? "derive" : "attribute";
  return (derives ?? [text.split(/[(=]/)[0]])
    .map((each) => each.trim().replace(/^::/, ""))
    .filter(Boolean)
    .map((each) => ({ form, path: pathIn(each), given: derives ? [] : given, isOutermost }));
}

/** `outermost` is the part of `text` outside braces. */
export function macrosInText(text: string, outermost: string): WrittenMacro[] {
  const calls = [...text.matchAll(CALL)].flatMap(([, written, body]): WrittenMacro[] => {
    const path = pathIn(written);
    // A sentence too may end in `!`.
    const isProse = body === undefined && !/::|[a-z]_/.test(written) && text.trim() !== `${written}!`;
    if (isProse || isKeyword(written)) return [];
    const isOutermost = outermost.includes(`${written.split("}").at(-1)}!`);
    return [{ form: "call", path, given: body?.match(/\w+/g) ?? [], isOutermost }];
  });
  const attributes = [...text.matchAll(ATTRIBUTE)].flatMap(([whole, inside]) =>
    inAttribute(inside, inside.match(/\w+/g) ?? [], outermost.includes(whole)),
  );
  return [...calls, ...attributes];
}

export function traitsInText(text: string): string[][] {
  return /\bimpl\b/.test(text) ? [...text.matchAll(TRAIT)].map(([, written]) => pathIn(written)) : [];
}
