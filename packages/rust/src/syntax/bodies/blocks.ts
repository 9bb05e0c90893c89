import { words } from "../../text.js";
import type { Attribute } from "../ast.js";
import { parseAttributes, parseInnerAttributes } from "../attributes.js";
import { Cursor } from "../cursor.js";
import { parseVisibility } from "../data.js";
import { parseItem } from "../items.js";
import { isName, type Token } from "../tokens.js";
import { parseType } from "../types.js";
import type { Block, Braces, Statement } from "./ast.js";
import { parseBraces, parseExpression, parseStatementExpression } from "./expressions.js";
import { parsePattern } from "./patterns.js";

const ITEM_STARTS = words("pub struct enum type use impl fn mod trait static extern macro_rules");

const BLOCKS = new WeakMap<readonly Token[], Block>();

/** Reads the statements of one block, and leaves the blocks inside it as tokens. */
export function parseBlock({ tokens, span }: Braces): Block {
  const known = BLOCKS.get(tokens);
  if (known) return known;
  const cursor = new Cursor(tokens, span);
  const statements: Statement[] = [];
  const items: Token[][] = [];
  parseInnerAttributes(cursor);
  while (!cursor.done) {
    if (cursor.eat(";")) continue;
    const start = cursor.index;
    const attributes = parseAttributes(cursor);
    if (isAtItem(cursor)) {
      parseItem(cursor, { span: cursor.span, attributes, visibility: parseVisibility(cursor) });
      cursor.eat(";");
      items.push(cursor.since(start));
    } else statements.push(parseStatement(cursor, attributes));
  }
  const block = { statements, items: items.flat() };
  BLOCKS.set(tokens, block);
  return block;
}

function isAtItem(cursor: Cursor): boolean {
  if (cursor.at("const") || cursor.at("unsafe")) return !cursor.at("{", 1);
  if (cursor.at("union") || cursor.at("async")) return isName(cursor.peek(1)) && !cursor.at("as", 1);
  return ITEM_STARTS.some((word) => cursor.at(word));
}

function parseStatement(cursor: Cursor, attributes: readonly Attribute[]): Statement {
  const { span } = cursor;
  if (!cursor.eat("let")) {
    const { value, endsInBlock } = parseStatementExpression(cursor);
    const hasSemicolon = cursor.eat(";");
    if (!hasSemicolon && !endsInBlock && !cursor.done) throw cursor.expected("`;`");
    return { kind: "expression", span, attributes, value, hasSemicolon };
  }
  const pattern = parsePattern(cursor);
  const type = cursor.eat(":") ? parseType(cursor) : undefined;
  const value = cursor.eat("=") ? parseExpression(cursor) : undefined;
  const otherwise = cursor.eat("else") ? parseBraces(cursor) : undefined;
  cursor.expect(";");
  return { kind: "let", span, attributes, pattern, type, value, otherwise };
}
