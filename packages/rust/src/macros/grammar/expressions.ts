import { isName } from "../../syntax/tokens.js";
import { words } from "../../text.js";
import { skipAlternatives, skipPattern } from "./patterns.js";
import type { Reader } from "./reader.js";
import { skipQualifiedPath, skipType } from "./types.js";

const STARTS =
  words(`( [ { ! - * | || & && .. ... ..= < << :: # $block $expr $path async box break const continue do
  for gen if let loop match move return static try unsafe while yield`);
const ASSIGNMENTS = words("= += -= *= /= %= ^= &= |= <<= >>=");
const BINARY = [...words("+ - * / % ^ & | && || << >> < > <= >= == !="), ...ASSIGNMENTS];
const RANGES = words(".. ..=");
const BLOCKS = words("{ $block");

export function startsExpression(reader: Reader): boolean {
  return reader.atName || reader.atLiteral || reader.atLifetime || reader.at(...STARTS);
}

/** In a condition, a `{` after a path opens the block and not a struct. */
export function skipExpression(reader: Reader, isCondition = false): void {
  reader.nested(() => {
    let hasRange = false;
    do {
      if (reader.at(...RANGES)) {
        if (hasRange) throw reader.unsure();
        hasRange = true;
        reader.skip();
        if (!startsOperand(reader, isCondition)) {
          if (reader.at(...BINARY, "as")) throw reader.unsure();
          return;
        }
      }
      skipOperand(reader, isCondition);
      while (reader.eat("as")) skipType(reader, false);
      if (reader.at("...", "<-") || (hasRange && reader.at(...ASSIGNMENTS))) throw reader.unsure();
    } while (reader.eat(...BINARY) || reader.at(...RANGES));
  });
}

function startsOperand(reader: Reader, isCondition: boolean): boolean {
  return startsExpression(reader) && !(isCondition && reader.at("{"));
}

/** With its prefixes, and the calls, fields and indices after it. */
function skipOperand(reader: Reader, isCondition: boolean): void {
  do reader.skipAttributes();
  while (reader.eat("-", "!", "*") || eatBorrow(reader));
  skipPrimary(reader, isCondition);
  for (;;) {
    while (reader.eat("?", "(", "["));
    if (!reader.eat(".")) return;
    const member = reader.peek();
    const isIndex = member?.kind === "number" && !member.text.endsWith(".");
    if (!isIndex && !reader.atName && !reader.at("await")) throw reader.unsure();
    reader.skip();
    if (isName(member) && reader.eat("::")) reader.skipAngles();
  }
}

function eatBorrow(reader: Reader): boolean {
  if (!reader.eat("&", "&&")) return false;
  const start = reader.index;
  if (reader.eat("mut") || (reader.eat("raw") && reader.eat("const", "mut"))) return true;
  reader.index = start;
  return true;
}

function skipPrimary(reader: Reader, isCondition: boolean): void {
  if (reader.atLiteral || reader.at("(", "[", "_", "$expr")) reader.skip();
  else if (reader.atName || reader.at("::", "<", "<<", "$path")) {
    const isFragment = reader.at("$path");
    skipQualifiedPath(reader, "value");
    // rustc reads on after such a path only at the start of a statement.
    if (isFragment && (reader.at("!") || (reader.at("{") && !isCondition))) throw reader.unsure();
    if (reader.eat("!")) reader.expect("(", "[", "{");
    else if (!isCondition) reader.eat("{");
  } else if (reader.at("return", "break", "continue")) skipJump(reader, isCondition);
  else if (isCondition && reader.eat("let")) {
    skipAlternatives(reader);
    reader.expect("=");
    skipExpression(reader, true);
  } else if (!eatBlockLike(reader)) skipClosure(reader, isCondition);
}

function skipJump(reader: Reader, isCondition: boolean): void {
  const keyword = reader.text;
  reader.skip();
  if (keyword !== "return" && reader.atLifetime) reader.skip();
  if (keyword !== "continue" && startsOperand(reader, isCondition && keyword === "break"))
    skipExpression(reader);
}

/** Passes over an expression that ends with a block, and so can be a statement without a `;`. */
export function eatBlockLike(reader: Reader): boolean {
  if (reader.atLifetime) {
    reader.skip();
    reader.expect(":");
  }
  while (reader.eat("if")) {
    skipExpression(reader, true);
    reader.expect(...BLOCKS);
    if (!reader.eat("else")) return true;
  }
  if (reader.eat("for")) {
    skipAlternatives(reader);
    reader.expect("in");
    skipExpression(reader, true);
  } else if (reader.eat("while", "match")) skipExpression(reader, true);
  else if (!reader.eat("loop", "unsafe", "const")) return reader.eat(...BLOCKS);
  reader.expect(...BLOCKS);
  return true;
}

/** Or an `async` block. */
function skipClosure(reader: Reader, isCondition: boolean): void {
  const isAsync = reader.eat("async");
  reader.eat("move");
  if (isAsync && reader.eat(...BLOCKS)) return;
  if (!reader.eat("||")) {
    reader.expect("|");
    while (!reader.eat("|")) {
      reader.skipAttributes();
      skipPattern(reader);
      if (reader.eat(":")) skipType(reader);
      if (!reader.at("|")) reader.expect(",");
    }
  }
  if (reader.eat("->")) {
    skipType(reader);
    reader.expect(...BLOCKS);
  } else skipExpression(reader, isCondition);
}
