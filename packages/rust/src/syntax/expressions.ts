import type { Span } from "../source.js";
import type { Call, Path, Type } from "./ast.js";
import type { Cursor } from "./cursor.js";
import { is, isName, type Token } from "./tokens.js";
import { parseCall, parsePath, parseType } from "./types.js";

/** The expressions that lengths, discriminants and discriminators are made of. */
export type Expression = { readonly span: Span } & (
  | { readonly kind: "literal"; readonly token: Token }
  | { readonly kind: "path"; readonly path: Path }
  | {
      readonly kind: "call";
      readonly path: Path;
      readonly types: readonly Type[];
      readonly args: readonly Expression[];
    }
  | { readonly kind: "method"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "unary"; readonly operator: string; readonly operand: Expression }
  | { readonly kind: "cast"; readonly operand: Expression; readonly type: Type }
  | { readonly kind: "array"; readonly elements: readonly Expression[] }
  | { readonly kind: "repeat"; readonly element: Expression; readonly count: Expression }
  | { readonly kind: "index"; readonly array: Expression; readonly index: Expression }
  /** `<Owner>::NAME` or `<Owner as Trait>::NAME`. */
  | { readonly kind: "associated"; readonly type: Type & { kind: "associated" } }
  | { readonly kind: "macro"; readonly call: Call }
  /** Operators of one precedence, applied from the left. */
  | { readonly kind: "chain"; readonly first: Expression; readonly steps: readonly Step[] }
);

export interface Step {
  readonly operator: string;
  readonly operand: Expression;
}

/** From the loosest to the tightest. */
const PRECEDENCE = [["|"], ["^"], ["&"], ["<<", ">>"], ["+", "-"], ["*", "/", "%"]];

export function parseExpression(cursor: Cursor): Expression {
  return cursor.nesting.enter(cursor.span, () => parseChain(cursor, 0));
}

function parseChain(cursor: Cursor, level: number): Expression {
  if (level === PRECEDENCE.length) return parseCasts(cursor);
  const first = parseChain(cursor, level + 1);
  const steps: Step[] = [];
  for (;;) {
    const operator = PRECEDENCE[level].find((text) =>
      [...text].every((part, index) => cursor.at(part, index)),
    );
    if (!operator) return steps.length > 0 ? { kind: "chain", span: first.span, first, steps } : first;
    cursor.index += operator.length;
    steps.push({ operator, operand: parseChain(cursor, level + 1) });
  }
}

function parseCasts(cursor: Cursor): Expression {
  let operand = parseUnary(cursor);
  while (cursor.eat("as")) operand = { kind: "cast", span: operand.span, operand, type: parseType(cursor) };
  return operand;
}

function parseUnary(cursor: Cursor): Expression {
  const { span } = cursor;
  const operator = ["-", "!", "&", "*"].find((text) => cursor.eat(text));
  if (operator) {
    return { kind: "unary", span, operator, operand: cursor.nesting.enter(span, () => parseUnary(cursor)) };
  }
  let receiver = parseOperand(cursor);
  while (cursor.at(".") || cursor.at("[")) {
    if (cursor.eat(".")) {
      const name = cursor.name();
      receiver = { kind: "method", span, name, args: [receiver, ...cursor.enter("(").list(parseExpression)] };
    } else
      receiver = { kind: "index", span, array: receiver, index: cursor.enter("[").whole(parseExpression) };
  }
  return receiver;
}

function parseArray(inside: Cursor, span: Span): Expression {
  if (!inside.tokens.some((token) => is(token, ";")))
    return { kind: "array", span, elements: inside.list(parseExpression) };
  const element = parseExpression(inside);
  inside.expect(";");
  return { kind: "repeat", span, element, count: inside.whole(parseExpression) };
}

function parseOperand(cursor: Cursor): Expression {
  const { span } = cursor;
  const token = cursor.peek();
  if (cursor.at("(") || cursor.at("{"))
    return cursor.enter(cursor.at("(") ? "(" : "{").whole(parseExpression);
  if (cursor.at("[")) return parseArray(cursor.enter("["), span);
  if (cursor.at("<")) {
    const type = parseType(cursor);
    if (type.kind !== "associated") throw cursor.expected("a constant");
    return { kind: "associated", span, type };
  }
  if (["number", "char", "string"].includes(token?.kind ?? "") || cursor.at("true") || cursor.at("false")) {
    return { kind: "literal", span, token: cursor.next() };
  }
  if (!isName(token) && !cursor.at("::")) throw cursor.expected("a number or a constant");

  const { path, args } = parsePath(cursor, { inExpression: true });
  if (cursor.at("!")) return { kind: "macro", span, call: parseCall(cursor, path) };
  if (!cursor.at("(") && args.length === 0) return { kind: "path", span, path };
  return { kind: "call", span, path, types: args, args: cursor.enter("(").list(parseExpression) };
}
