import { parseAttributes } from "../attributes.js";
import type { Cursor } from "../cursor.js";
import { is, isName } from "../tokens.js";
import type { Expression, FieldPattern, Pattern } from "./ast.js";
import { parseValuePath } from "./paths.js";

const RANGES = ["..", "..=", "..."];

/** A pattern with any alternatives. */
export function parsePattern(cursor: Cursor): Pattern {
  const { span } = cursor;
  cursor.eat("|");
  const patterns = [parseSinglePattern(cursor)];
  while (cursor.eat("|")) patterns.push(parseSinglePattern(cursor));
  return patterns.length === 1 ? patterns[0] : { kind: "or", span, patterns };
}

export function parseSinglePattern(cursor: Cursor): Pattern {
  return cursor.nesting.enter(cursor.span, () => parseForm(cursor));
}

export function isAtLiteral(cursor: Cursor): boolean {
  const kind = cursor.peek()?.kind;
  return kind === "number" || kind === "string" || kind === "char" || cursor.at("true") || cursor.at("false");
}

function parseForm(cursor: Cursor): Pattern {
  const { span } = cursor;
  if (cursor.eat("_")) return { kind: "wildcard", span };
  if (cursor.eat("&")) {
    cursor.eat("mut");
    return parseSinglePattern(cursor);
  }
  if (cursor.at("(")) return parseTuple(cursor.enter("("));
  if (cursor.at("[")) return { kind: "slice", span, patterns: cursor.enter("[").list(parsePattern) };
  if (RANGES.some((range) => cursor.at(range))) return parseRange(cursor, undefined);
  if (isAtBinding(cursor)) return parseBinding(cursor);

  const value = parseConstant(cursor);
  if (RANGES.some((range) => cursor.at(range))) return parseRange(cursor, value);
  if (value.kind !== "path" || !(cursor.at("(") || cursor.at("{"))) return { kind: "constant", span, value };
  const fields = cursor.at("(") ? cursor.enter("(").list(parsePosition) : cursor.enter("{").list(parseField);
  return { kind: "fields", span, path: value, fields };
}

function isAtBinding(cursor: Cursor): boolean {
  if (cursor.at("ref") || cursor.at("mut")) return true;
  const goesOn = ["::", "(", "{", "!", ...RANGES].some((text) => cursor.at(text, 1));
  return isName(cursor.peek()) && !isAtLiteral(cursor) && !goesOn;
}

function parseBinding(cursor: Cursor): Pattern & { kind: "binding" } {
  const { span } = cursor;
  cursor.eat("ref");
  const isMutable = cursor.eat("mut");
  const name = cursor.name();
  return {
    kind: "binding",
    span,
    name,
    isMutable,
    inner: cursor.eat("@") ? parseSinglePattern(cursor) : undefined,
  };
}

function parseConstant(cursor: Cursor): Expression {
  const { span } = cursor;
  if (cursor.eat("-"))
    return { kind: "unary", span, operator: "-", operand: { kind: "literal", span, token: cursor.next() } };
  if (isAtLiteral(cursor)) return { kind: "literal", span, token: cursor.next() };
  return { kind: "path", span, ...parseValuePath(cursor) };
}

function parseRange(cursor: Cursor, start: Expression | undefined): Pattern {
  const span = start?.span ?? cursor.span;
  const isInclusive = !is(cursor.next(), "..");
  const isOpen = cursor.done || [",", "|", "=>", "=", "if"].some((text) => cursor.at(text));
  if (isOpen && !start) return { kind: "rest", span };
  return { kind: "range", span, start, end: isOpen ? undefined : parseConstant(cursor), isInclusive };
}

function parseTuple(inside: Cursor): Pattern {
  const fields = inside.list(parsePosition);
  const isOnlyParentheses =
    fields.length === 1 && fields[0].pattern.kind !== "rest" && !is(inside.tokens.at(-1), ",");
  return isOnlyParentheses ? fields[0].pattern : { kind: "fields", span: inside.around, fields };
}

function parsePosition(cursor: Cursor): FieldPattern {
  return { pattern: parsePattern(cursor) };
}

function parseField(cursor: Cursor): FieldPattern {
  parseAttributes(cursor);
  const { span } = cursor;
  if (cursor.eat("..")) return { pattern: { kind: "rest", span } };
  if (!cursor.at(":", 1)) {
    const pattern = parseBinding(cursor);
    return { name: pattern.name, pattern };
  }
  const name = cursor.next().text;
  cursor.next();
  return { name, pattern: parsePattern(cursor) };
}
