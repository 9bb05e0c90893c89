import { is, isName, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";

// Rust allows only a few tokens after each kind of fragment, so its end shows without parsing all of it.

const TYPE_PREFIXES = words("mut const dyn impl fn for unsafe extern");
const TYPE_LINKS = words(":: < -> + !");
const AFTER_EXPRESSION = words("=> , ;");
const AFTER_PATTERN = words("=> , = if in ;");
const ITEM_KEYWORDS = words("pub struct enum type mod use trait let");

/** The kinds of fragment that one which another macro has matched can be matched as again. */
const ALSO_MATCHES: Readonly<Record<string, readonly string[]>> = {
  path: ["ty", "expr", "meta", "pat"],
  ty: ["path", "meta"],
  literal: ["expr", "pat"],
  expr: ["stmt"],
  block: ["expr", "stmt"],
  item: ["stmt"],
};

/** Where the `fragment` that starts at `start` ends, or `undefined` if none starts there. */
export function endOfFragment(fragment: string, tokens: readonly Token[], start: number): number | undefined {
  const first: Token | undefined = tokens[start];
  const earlier = first?.kind === "group" ? first.fragment : undefined;
  const one = (matches: boolean) => (matches ? start + 1 : undefined);
  if (fragment === "vis") return earlier === "vis" ? start + 1 : endOfVisibility(tokens, start);
  if (!first) return undefined;
  const fits = earlier === fragment || (ALSO_MATCHES[earlier ?? ""]?.includes(fragment) ?? false);
  const startsWith = (symbols: string) => fits || words(symbols).some((symbol) => is(first, symbol));
  const isWord = isName(first) && !ITEM_KEYWORDS.some((keyword) => is(first, keyword));

  switch (fragment) {
    case "tt":
      return start + 1;
    case "ident":
      return one(isName(first) && !is(first, "_"));
    case "lifetime":
      return one(first.kind === "lifetime");
    case "block":
      return one(startsWith("{"));
    case "literal":
      return is(first, "-") && isLiteral(tokens[start + 1]) ? start + 2 : one(fits || isLiteral(first));
    case "ty":
      return isWord || startsWith("( [ & * < ! ::") ? endOfType(tokens, start) : undefined;
    case "path":
      return isWord || startsWith("::") ? endOfType(tokens, start) : undefined;
    case "meta":
      return isWord || startsWith("::") ? endOfMeta(tokens, start) : undefined;
    case "item":
      return fits ? start + 1 : endOfItem(tokens, start);
    default: {
      const starts = isWord || isLiteral(first) || startsWith("( [ { & * - ! | < :: ..");
      const after = fragment.startsWith("pat") ? AFTER_PATTERN : AFTER_EXPRESSION;
      return starts ? endBefore(after, tokens, start) : undefined;
    }
  }
}

function isLiteral(token: Token | undefined): boolean {
  if (token?.kind === "group")
    return token.text === "" && token.tokens.length === 1 && isLiteral(token.tokens[0]);
  return ["number", "string", "char"].includes(token?.kind ?? "") || is(token, "true") || is(token, "false");
}

function endOfVisibility(tokens: readonly Token[], start: number): number {
  if (!is(tokens[start], "pub")) return start;
  const next: Token | undefined = tokens[start + 1];
  const isScoped = next?.kind === "group" && words("crate self super in").includes(next.tokens[0]?.text);
  return start + (isScoped ? 2 : 1);
}

function endOfType(tokens: readonly Token[], start: number): number {
  let end = start;
  for (let depth = 0; end < tokens.length; end++) {
    const token = tokens[end];
    if (
      depth === 0 &&
      end > start &&
      (isSeparator(token) || (canEndType(tokens[end - 1]) && !continuesType(tokens[end - 1], token)))
    )
      break;
    if (is(token, "<")) depth++;
    if (is(token, ">")) depth--;
  }
  return end;
}

function isSeparator(token: Token): boolean {
  return AFTER_EXPRESSION.some((text) => is(token, text));
}

function canEndType(token: Token): boolean {
  if (token.kind === "group" || is(token, ">") || is(token, "!")) return true;
  return isName(token) && !TYPE_PREFIXES.some((word) => is(token, word));
}

function continuesType(before: Token, token: Token): boolean {
  if (token.kind !== "group") return TYPE_LINKS.some((text) => is(token, text));
  return is(before, "!") || (is(token, "(") && /^Fn(Mut|Once)?$/.test(before.text));
}

/** A path, and then a group or a value if there is one. */
function endOfMeta(tokens: readonly Token[], start: number): number {
  let end = start + 1;
  while (end < tokens.length && (is(tokens[end], "::") || is(tokens[end - 1], "::"))) end++;
  if (is(tokens[end], "=")) return endBefore(AFTER_EXPRESSION, tokens, end);
  return tokens[end]?.kind === "group" ? end + 1 : end;
}

function endBefore(after: readonly string[], tokens: readonly Token[], start: number): number {
  let end = start + 1;
  while (end < tokens.length && !after.some((text) => is(tokens[end], text))) {
    end = is(tokens[end], "::") && is(tokens[end + 1], "<") ? endOfType(tokens, end + 1) : end + 1;
  }
  return end;
}

/** An item ends with its braces, unless those are part of a value or of a `use`. */
function endOfItem(tokens: readonly Token[], start: number): number | undefined {
  let needsSemicolon = false;
  for (let index = start, depth = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (is(token, "<")) depth++;
    if (is(token, ">")) depth--;
    needsSemicolon ||= depth === 0 && (is(token, "=") || is(token, "use"));
    if (is(token, ";") || (is(token, "{") && depth === 0 && !needsSemicolon)) return index + 1;
  }
  return undefined;
}
