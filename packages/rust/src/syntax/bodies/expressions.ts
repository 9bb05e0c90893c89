import type { Type } from "../ast.js";
import { parseAttributes } from "../attributes.js";
import { Cursor } from "../cursor.js";
import { type Group, is, isJoint, isName } from "../tokens.js";
import { parseCall, parseType } from "../types.js";
import type { Arm, Expression, ExpressionForm, FieldValue, Input, ValuePath } from "./ast.js";
import { isAssignment, levelOf, operatorAt } from "./operators.js";
import { parseTurbofish, parseValuePath } from "./paths.js";
import { isAtLiteral, parsePattern, parseSinglePattern } from "./patterns.js";

/** In a `condition`, braces after a path open the block that follows, and not a struct's fields. */
type Setting = "plain" | "condition";

const BLOCK_STARTS = ["{", "if", "match", "for", "while", "loop", "unsafe", "const"];

export function parseExpression(cursor: Cursor): Expression {
  return parseFrom(cursor, 0, "plain");
}

/** As a statement or a match's arm, what ends in a block is over there, unless a method or a `?` follows. */
export function parseStatementExpression(cursor: Cursor): { value: Expression; endsInBlock: boolean } {
  const isMacroBlock = cursor.at("!", 1) && cursor.at("{", 2);
  if (!isAtBlockStart(cursor) && !isMacroBlock) return { value: parseExpression(cursor), endsInBlock: false };
  const value = parseOperand(cursor, "plain");
  if (!cursor.at(".") && !cursor.at("?")) return { value, endsInBlock: true };
  return { value: parseOperators(cursor, parseSuffixes(cursor, value), 0, "plain"), endsInBlock: false };
}

export function parseBraces(cursor: Cursor): Expression {
  const group = cursor.expect("{") as Group;
  return { kind: "block", span: group, tokens: group.tokens };
}

/** What stands between the brackets of an array or of `vec!`. */
export function parseArray(inside: Cursor): Expression {
  const span = inside.around;
  if (!inside.tokens.some((token) => is(token, ";")))
    return { kind: "array", span, elements: inside.list(parseExpression) };
  const element = parseExpression(inside);
  inside.expect(";");
  const length = inside.tokens.slice(inside.index);
  return { kind: "repeat", span, element, count: inside.whole(parseExpression), length };
}

/** A pattern and its guard, as a `match` and `matches!` have them. */
export function parseArmHead(cursor: Cursor): Omit<Arm, "body"> {
  const attributes = parseAttributes(cursor);
  const { span } = cursor;
  const pattern = parsePattern(cursor);
  return { span, attributes, pattern, guard: cursor.eat("if") ? parseExpression(cursor) : undefined };
}

function isAtBlockStart(cursor: Cursor): boolean {
  return BLOCK_STARTS.some((text) => cursor.at(text)) || cursor.peek()?.kind === "lifetime";
}

/** An expression whose operators are all of `level` or tighter. */
function parseFrom(cursor: Cursor, level: number, setting: Setting): Expression {
  const isOpenRange = cursor.at("..") || cursor.at("..=");
  return cursor.nesting.enter(cursor.span, () =>
    isOpenRange
      ? parseRange(cursor, undefined, setting)
      : parseOperators(cursor, parseUnary(cursor, setting), level, setting),
  );
}

function parseOperators(cursor: Cursor, first: Expression, level: number, setting: Setting): Expression {
  const { span } = first;
  let left = first;
  for (let next = operatorAt(cursor); next && next.level >= level; next = operatorAt(cursor)) {
    if (next.level === levelOf("..")) {
      left = parseRange(cursor, left, setting);
      continue;
    }
    cursor.index += next.length;
    if (next.text === "as") left = { kind: "cast", span, operand: left, type: parseCastType(cursor) };
    else {
      const right = parseFrom(cursor, isAssignment(next.text) ? next.level : next.level + 1, setting);
      left = { kind: "binary", span, operator: next.text, left, right };
    }
  }
  return left;
}

function parseCastType(cursor: Cursor): Type {
  if (cursor.at("*")) throw cursor.expected("a type other than a raw pointer");
  // In `a as u8 <= b`, the `<` opens no arguments.
  const isCompared = cursor.at("<", 1) && isJoint(cursor.peek(1)) && cursor.at("=", 2);
  return parseType(isCompared ? new Cursor([cursor.next()], cursor.span) : cursor);
}

function parseRange(cursor: Cursor, start: Expression | undefined, setting: Setting): Expression {
  const span = start?.span ?? cursor.span;
  const isInclusive = is(cursor.next(), "..=");
  const end = hasOperand(cursor, setting) ? parseFrom(cursor, levelOf("||"), setting) : undefined;
  return { kind: "range", span, start, end, isInclusive };
}

/** Whether an operand that could be left out is there. */
function hasOperand(cursor: Cursor, setting: Setting): boolean {
  const stops = setting === "condition" ? [",", ";", "=>", "{"] : [",", ";", "=>"];
  return !cursor.done && !stops.some((text) => cursor.at(text));
}

function parseUnary(cursor: Cursor, setting: Setting): Expression {
  const { span } = cursor;
  const operator = ["-", "!", "*", "&"].find((text) => cursor.eat(text));
  if (!operator) return parseSuffixes(cursor, parseOperand(cursor, setting));
  const isMutable = operator === "&" && Boolean(cursor.eat("mut"));
  return {
    kind: "unary",
    span,
    operator,
    isMutable,
    operand: cursor.nesting.enter(span, () => parseUnary(cursor, setting)),
  };
}

function parseSuffixes(cursor: Cursor, first: Expression): Expression {
  const { span } = first;
  for (let owner = first; ; ) {
    if (cursor.eat("?")) owner = { kind: "try", span, operand: owner };
    else if (cursor.at("(")) owner = { kind: "call", span, callee: owner, args: parseCallArguments(cursor) };
    else if (cursor.at("["))
      owner = { kind: "index", span, owner, index: cursor.enter("[").whole(parseExpression) };
    else if (cursor.eat(".")) owner = parseMember(cursor, owner);
    else return owner;
  }
}

function parseMember(cursor: Cursor, owner: Expression): Expression {
  const { span } = owner;
  // The `0.1` of `pair.0.1` is one token.
  if (cursor.peek()?.kind === "number") {
    const names = cursor.next().text.split(".");
    return names.reduce((outer: Expression, name) => ({ kind: "field", span, owner: outer, name }), owner);
  }
  const name = cursor.name();
  const types = parseTurbofish(cursor);
  if (!cursor.at("(")) return { kind: "field", span, owner, name };
  return { kind: "method", span, receiver: owner, name, types, args: parseCallArguments(cursor) };
}

function parseCallArguments(cursor: Cursor): Expression[] {
  return cursor.enter("(").list(parseExpression);
}

function parseOperand(cursor: Cursor, setting: Setting): Expression {
  const { span } = cursor;
  if (cursor.at("(")) return parseTuple(cursor.enter("("));
  if (cursor.at("[")) return parseArray(cursor.enter("["));
  if (isAtLiteral(cursor)) return { kind: "literal", span, token: cursor.next() };
  if (cursor.at("|") || cursor.at("move")) return { span, ...parseClosure(cursor, setting) };
  if (isAtBlockStart(cursor)) return { span, ...cursor.nesting.enter(span, () => parseBlockLike(cursor)) };
  if (cursor.eat("let")) {
    const pattern = parsePattern(cursor);
    cursor.expect("=");
    return { kind: "let", span, pattern, value: parseFrom(cursor, levelOf("=="), setting) };
  }
  const jump = (["return", "break", "continue"] as const).find((word) => cursor.eat(word));
  if (jump) {
    const hasLabel = cursor.peek()?.kind === "lifetime" && Boolean(cursor.next());
    return {
      kind: jump,
      span,
      hasLabel,
      value: hasOperand(cursor, setting) ? parseFrom(cursor, 0, setting) : undefined,
    };
  }
  if (!isName(cursor.peek()) && !cursor.at("::") && !cursor.at("<")) throw cursor.expected("an expression");

  const path = parseValuePath(cursor);
  if (cursor.at("!")) return { kind: "macro", span, call: parseCall(cursor, path.path) };
  if (cursor.at("{") && setting === "plain") return { span, ...parseStruct(cursor.enter("{"), path) };
  return { kind: "path", span, ...path };
}

function parseTuple(inside: Cursor): Expression {
  const elements = inside.list(parseExpression);
  const isOnlyParentheses = elements.length === 1 && !is(inside.tokens.at(-1), ",");
  return isOnlyParentheses ? elements[0] : { kind: "tuple", span: inside.around, elements };
}

function parseStruct(inside: Cursor, path: ValuePath): ExpressionForm {
  const fields: FieldValue[] = [];
  while (!inside.done && !inside.at("..")) {
    const attributes = parseAttributes(inside);
    const { span } = inside;
    const name = inside.peek()?.text ?? "";
    if (inside.at(":", 1)) inside.index += 2;
    fields.push({ span, attributes, name, value: parseExpression(inside) });
    if (!inside.done) inside.expect(",");
  }
  return { kind: "struct", path, fields, base: inside.eat("..") ? inside.whole(parseExpression) : undefined };
}

function parseClosure(cursor: Cursor, setting: Setting): ExpressionForm {
  const { index } = cursor;
  cursor.eat("move");
  cursor.expect("|");
  const inputs: Input[] = [];
  while (!cursor.eat("|")) {
    inputs.push({
      pattern: parseSinglePattern(cursor),
      type: cursor.eat(":") ? parseType(cursor) : undefined,
    });
    if (!cursor.at("|")) cursor.expect(",");
  }
  const output = cursor.eat("->") ? parseType(cursor) : undefined;
  const body = output ? parseBraces(cursor) : parseFrom(cursor, 0, setting);
  return { kind: "closure", inputs, output, body, tokens: cursor.since(index) };
}

function parseBlockLike(cursor: Cursor): ExpressionForm {
  const parseCondition = (): Expression => parseFrom(cursor, 0, "condition");
  if (cursor.peek()?.kind === "lifetime" && cursor.next()) cursor.expect(":");
  if (cursor.eat("if")) {
    const [condition, consequence] = [parseCondition(), parseBraces(cursor)];
    const alternative = cursor.eat("else") ? parseOperand(cursor, "plain") : undefined;
    return { kind: "if", condition, consequence, alternative };
  }
  if (cursor.eat("match"))
    return { kind: "match", value: parseCondition(), arms: parseArms(cursor.enter("{")) };
  if (cursor.eat("while")) return { kind: "while", condition: parseCondition(), body: parseBraces(cursor) };
  if (cursor.eat("loop")) return { kind: "while", body: parseBraces(cursor) };
  if (cursor.eat("for")) {
    const pattern = parsePattern(cursor);
    cursor.expect("in");
    return { kind: "for", pattern, values: parseCondition(), body: parseBraces(cursor) };
  }
  if (!cursor.eat("unsafe")) cursor.eat("const");
  return parseBraces(cursor);
}

function parseArms(inside: Cursor): Arm[] {
  const arms: Arm[] = [];
  while (!inside.done) {
    const head = parseArmHead(inside);
    inside.expect("=>");
    const { value, endsInBlock } = parseStatementExpression(inside);
    if (!inside.eat(",") && !endsInBlock && !inside.done) throw inside.expected("`,`");
    arms.push({ ...head, body: value });
  }
  return arms;
}
