import { is, isName } from "../../syntax/tokens.js";
import { words } from "../../text.js";
import { eatBlockLike, skipExpression } from "./expressions.js";
import { skipAlternatives } from "./patterns.js";
import type { Reader } from "./reader.js";
import { skipPath, skipType } from "./types.js";

const KEYWORDS = words("pub $vis $item use type static extern fn mod struct enum trait impl");
const QUALIFIERS = words("const async unsafe safe default auto");

export function skipVisibility(reader: Reader): void {
  if (reader.eat("$vis") || !reader.eat("pub")) return;
  const scope = reader.peek();
  if (scope?.kind !== "group" || scope.text !== "(") return;
  // The brackets of `pub (crate::A, u8)` are a type.
  const [first, second] = scope.tokens;
  if (is(first, "in") || (!second && ["crate", "self", "super"].some((word) => is(first, word))))
    reader.skip();
}

/** What an attribute holds: a path, and then a group or a value if there is one. */
export function skipMeta(reader: Reader): void {
  if (reader.eat("$meta")) return;
  if (!reader.eat("unsafe")) skipPath(reader, "module");
  if (reader.eat("=")) skipExpression(reader);
  else reader.eat("(", "[", "{");
}

export function skipItem(reader: Reader): void {
  reader.skipAttributes();
  if (reader.eat("$item")) return;
  skipVisibility(reader);
  if (startsDeclaration(reader)) skipDeclaration(reader);
  else skipMacroItem(reader);
}

function skipMacroItem(reader: Reader): void {
  const defines = reader.at("macro_rules");
  skipPath(reader, "module");
  reader.expect("!");
  if (defines && isName(reader.peek())) reader.skip();
  if (reader.eat("{")) return;
  reader.expect("(", "[");
  reader.expect(";");
}

/** Whether an item starts here that is not a macro's. */
function startsDeclaration(reader: Reader): boolean {
  const next = reader.peek(1);
  if (reader.at("union")) return reader.isNameAt(1);
  if (reader.at("const")) return isName(next);
  if (reader.at("auto")) return is(next, "trait");
  if (reader.at("async") && reader.atName) return false;
  const isQualified = [...KEYWORDS, ...QUALIFIERS].some((word) => is(next, word));
  return reader.at(...KEYWORDS) || (reader.at(...QUALIFIERS) && isQualified);
}

/** An item ends with its braces, unless those are part of a value, a type or a `use`. */
function skipDeclaration(reader: Reader): void {
  while (!is(reader.peek(2), ":") && reader.eat(...QUALIFIERS));
  const hasBody = !reader.at("use", "type", "static", ...QUALIFIERS);
  while (!reader.eat(";") && !(hasBody && reader.eat("{", "$block"))) {
    if (hasBody && reader.at("<", "<<")) reader.skipAngles();
    else if (reader.atName && is(reader.peek(1), "!") && reader.peek(2)?.kind === "group") reader.index += 3;
    else reader.skip();
  }
}

/** Without the `;` after it, unless that belongs to an item. */
export function skipStatement(reader: Reader): void {
  reader.skipAttributes();
  if (reader.eat("$stmt", ";")) return;
  if (reader.eat("$vis") && !startsDeclaration(reader)) throw reader.unsure();
  if (reader.at("default", "safe") && isName(reader.peek(1))) throw reader.unsure();
  const definesMacro = reader.at("macro_rules") && isName(reader.peek(2));
  if (definesMacro || startsDeclaration(reader)) skipItem(reader);
  else if (reader.eat("let")) skipLet(reader);
  else skipExpressionStatement(reader);
}

function skipExpressionStatement(reader: Reader): void {
  const start = reader.index;
  const isOver = (eatBlockLike(reader) || eatBracedCall(reader)) && !reader.at(".", "?");
  if (isOver) return;
  reader.index = start;
  // A fragment such as `if a {}` ends its statement, whatever follows.
  if (reader.at("$expr") && reader.peek(1) && !is(reader.peek(1), ";") && !is(reader.peek(1), ",")) {
    const fragment = reader.peek();
    if (fragment?.kind === "group" && fragment.tokens.at(-1)?.kind === "group") throw reader.unsure();
  }
  skipExpression(reader);
}

function eatBracedCall(reader: Reader): boolean {
  if (!reader.atName && !reader.at("::", "$path")) return false;
  skipPath(reader, "value");
  return reader.eat("!") && reader.eat("{");
}

function skipLet(reader: Reader): void {
  skipAlternatives(reader);
  if (reader.eat(":")) skipType(reader);
  if (!reader.eat("=")) return;
  skipExpression(reader);
  if (reader.eat("else")) reader.expect("{", "$block");
}
