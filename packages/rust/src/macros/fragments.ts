import { isKeyword } from "../syntax/cursor.js";
import { endOfTree, is, isJoint, isName, type Token } from "../syntax/tokens.js";
import { words } from "../text.js";

// Rust allows only a few tokens after each kind of fragment, so its end shows without parsing all of it.

const TYPE_PREFIXES = words("mut const dyn impl fn for unsafe extern");
const TYPE_LINKS = words(":: -> + !");
const AFTER_EXPRESSION = words("=> , ;");
const AFTER_PATTERN = words("=> , = if in ;");
const TYPE_STARTS = words("( [ & * < ! :: for impl fn unsafe extern");
const PATTERN_STARTS = words("( [ & - < :: .. ..=");
const PREFIXES = words("- ! * & mut .. ..=");
const OPEN_ENDED = words("| async break continue for if loop match move return static unsafe while");
const EXPRESSION_STARTS = [...OPEN_ENDED, ...words("( [ { & * - ! < :: .. ..=")];
const BINARY_OPERATORS = words("+ - * / % ^ & | < > = == != .. ..=");

/** For some kinds of fragment, the other kinds that they can start with once a macro has matched those. */
const STARTS_WITH: Readonly<Record<string, readonly string[]>> = {
  ty: ["path"],
  path: ["ty"],
  meta: ["path", "ty"],
  expr: ["path", "literal", "block"],
  pat: ["path", "literal", "expr", "ty"],
};

/** Kinds that differ from one another only in what they take at their edges. */
const VARIANTS: Readonly<Record<string, string>> = { expr_2021: "expr", pat_param: "pat" };

/** Where the fragment of this `kind` that starts at `start` ends, or `undefined` if none starts there. */
export function endOfFragment(kind: string, tokens: readonly Token[], start: number): number | undefined {
  const first: Token | undefined = tokens[start];
  if (!first) return undefined;
  const plain = (name: string) => (Object.hasOwn(VARIANTS, name) ? VARIANTS[name] : name);
  const fragment = plain(kind);
  const earlier = plain((first.kind === "group" && first.fragment) || "");
  const fits =
    earlier === fragment || (Object.hasOwn(STARTS_WITH, fragment) && STARTS_WITH[fragment].includes(earlier));
  const one = (matches: boolean) => (matches ? start + 1 : undefined);
  const startsWith = (texts: readonly string[]) => fits || texts.some((text) => is(first, text));
  const isPath = isName(first) && (first.kind === "rawWord" || !isKeyword(first.text));

  switch (fragment) {
    case "tt":
      return endOfTree(tokens, start);
    case "ident":
      return one(isName(first) && !is(first, "_"));
    case "lifetime":
      return one(first.kind === "lifetime");
    case "vis":
      return fits ? start + 1 : endOfVisibility(tokens, start);
    case "block":
      return one(startsWith(["{"]));
    case "literal":
      return endOfLiteral(tokens, start);
    case "ty":
      return isPath || startsWith(TYPE_STARTS) ? endOfType(tokens, start) : undefined;
    case "path":
      return isPath || startsWith(["::"]) ? endOfType(tokens, start) : undefined;
    case "meta":
      return isName(first) || startsWith(["::"]) ? endOfMeta(tokens, start) : undefined;
    case "item":
      return fits ? start + 1 : endOfItem(tokens, start);
    case "expr":
      return (isPath && !is(first, "_")) || isLiteral(first) || startsWith(EXPRESSION_STARTS)
        ? endOfExpression(tokens, start)
        : undefined;
    case "pat":
      return isName(first) || isLiteral(first) || startsWith(PATTERN_STARTS)
        ? endBefore(kind === "pat" ? AFTER_PATTERN : [...AFTER_PATTERN, "|"], tokens, start)
        : undefined;
    default:
      return endBefore(AFTER_EXPRESSION, tokens, start);
  }
}

function endOfLiteral(tokens: readonly Token[], start: number): number | undefined {
  const at = is(tokens[start], "-") ? start + 1 : start;
  return isLiteral(tokens[at]) ? at + 1 : undefined;
}

/** An expression that a macro has matched is still a literal if it is nothing more. */
function isLiteral(token: Token | undefined): boolean {
  if (token?.kind === "group")
    return token.text === "" && endOfLiteral(token.tokens, 0) === token.tokens.length;
  return ["number", "string", "char"].includes(token?.kind ?? "") || is(token, "true") || is(token, "false");
}

/** Operands with operators between them. Control flow and closures are taken up to the next separator. */
function endOfExpression(tokens: readonly Token[], start: number): number {
  const isOneOf = (texts: readonly string[], index: number) => texts.some((text) => is(tokens[index], text));
  let end = start;
  for (;;) {
    while (isOneOf(PREFIXES, end)) end++;
    if (end >= tokens.length || isSeparator(tokens[end])) return end;
    if (isOneOf(OPEN_ENDED, end)) return endBefore(AFTER_EXPRESSION, tokens, end);
    end = endOfOperand(tokens, end);
    while (is(tokens[end], "as")) end = endOfType(tokens, end + 1);
    if (!isOneOf(BINARY_OPERATORS, end)) return end;
    end = endOfTree(tokens, end);
  }
}

/** A literal, a path or a group, with the calls, fields and indices after it. */
function endOfOperand(tokens: readonly Token[], start: number): number {
  let end = start;
  for (let wantsMore = true; end < tokens.length; ) {
    const token = tokens[end];
    const isLink = is(token, "::") || is(token, ".") || (is(token, "!") && tokens[end + 1]?.kind === "group");
    const isArguments = is(token, "(") || is(token, "[") || (is(token, "{") && isName(tokens[end - 1]));
    if (!wantsMore && !isLink && !isArguments && !is(token, "?")) break;
    end = is(token, "<") ? endOfType(tokens, end) : end + 1;
    wantsMore = isLink;
  }
  return end;
}

/** No visibility at all is one too, but only before what could follow it. */
function endOfVisibility(tokens: readonly Token[], start: number): number | undefined {
  const first = tokens[start];
  const canFollow =
    isName(first) || first.kind === "lifetime" || [...TYPE_STARTS, ",", ""].some((text) => is(first, text));
  if (!is(first, "pub")) return canFollow ? start : undefined;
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
  if (is(token, "<")) return isName(before);
  if (token.kind !== "group") return !isJoint(token) && TYPE_LINKS.some((text) => is(token, text));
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
