import type { Attribute, Call, Generics, Parameter, Path, Type, TypeForm } from "./ast.js";
import { parseAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { is, isName } from "./tokens.js";

export function parseType(cursor: Cursor): Type {
  const { span, index } = cursor;
  const form = cursor.nesting.enter(span, () => parseForm(cursor));
  return { ...form, span, tokens: cursor.since(index) };
}

function parseForm(cursor: Cursor): TypeForm {
  if (cursor.at("(")) return parseTuple(cursor.enter("("));
  if (cursor.at("[")) return parseArray(cursor.enter("["));
  if (cursor.eat("<")) return parseQualified(cursor);
  if (cursor.eat("_")) return { kind: "inferred" };
  if (cursor.eat("!")) return { kind: "other", what: "a type without values" };
  if (cursor.eat("&")) {
    if (cursor.peek()?.kind === "lifetime") cursor.next();
    cursor.eat("mut");
    return { kind: "reference", element: parseType(cursor) };
  }
  if (cursor.eat("*")) return skipOther(cursor, "a raw pointer");
  if (cursor.at("dyn") || cursor.at("impl")) return skipOther(cursor, "a trait object");
  if (["fn", "for", "unsafe", "extern"].some((word) => cursor.at(word)))
    return skipOther(cursor, "a function");
  if (!isName(cursor.peek()) && !cursor.at("::")) throw cursor.expected("a type");

  const { path, args } = parsePath(cursor);
  if (cursor.at("!")) return { kind: "macro", call: parseCall(cursor, path) };
  if (cursor.at("(")) return skipOther(cursor, "a trait object");
  return { kind: "path", path, args };
}

/** The rest of a macro's call, from the `!` after its path on. */
export function parseCall(cursor: Cursor, path: Path): Call {
  cursor.expect("!");
  const body = cursor.peek();
  if (body?.kind !== "group") throw cursor.expected("a macro's arguments");
  cursor.next();
  return { span: path.span, path, body: body.tokens };
}

function skipOther(cursor: Cursor, what: string): TypeForm {
  cursor.skipTypesUntil(",", ">", "=", "{", "where");
  return { kind: "other", what };
}

function parseTuple(inside: Cursor): TypeForm {
  const elements = inside.list(parseType);
  const isOnlyParentheses = elements.length === 1 && !is(inside.tokens.at(-1), ",");
  return isOnlyParentheses ? elements[0] : { kind: "tuple", elements };
}

function parseArray(inside: Cursor): TypeForm {
  const element = parseType(inside);
  if (inside.done) return { kind: "slice", element };
  inside.expect(";");
  if (inside.done) throw inside.expected("a length");
  return { kind: "array", element, length: inside.tokens.slice(inside.index) };
}

/** The rest of `<T as Trait>::Name`. */
function parseQualified(cursor: Cursor): TypeForm {
  const owner = parseType(cursor);
  const trait = cursor.eat("as") ? parsePath(cursor).path : undefined;
  cursor.expect(">");
  cursor.expect("::");
  const { path, args } = parsePath(cursor);
  if (path.names.length > 1 || args.length > 0) return { kind: "other", what: "an associated type" };
  return { kind: "associated", owner, trait, name: path.names[0] };
}

/** A path, and the generic arguments in it. In an expression those follow `::`, as `<` alone compares. */
export function parsePath(cursor: Cursor, { inExpression = false } = {}): { path: Path; args: Type[] } {
  const { span } = cursor;
  const isGlobal = cursor.eat("::");
  const names: string[] = [];
  let args: Type[] = [];
  do {
    names.push(cursor.name());
    const isTurbofish = cursor.at("<", 1) && cursor.eat("::");
    if ((isTurbofish || !inExpression) && cursor.eat("<")) args = args.concat(parseArguments(cursor));
  } while (cursor.eat("::"));
  return { path: { span, isGlobal, names }, args };
}

/** What follows the `<` of generic arguments. */
export function parseArguments(cursor: Cursor): Type[] {
  const args: Type[] = [];
  while (!cursor.eat(">")) {
    const isBinding = cursor.at("=", 1) || cursor.at(":", 1);
    if (cursor.peek()?.kind === "lifetime" || isBinding) cursor.skipTypesUntil(",", ">");
    else args.push(parseArgument(cursor));
    if (!cursor.at(">") && !cursor.eat(",")) throw cursor.expected("`,` or `>`");
  }
  return args;
}

/** A constant's name is read as a type: only the parameter that it is for tells the two apart. */
function parseArgument(cursor: Cursor): Type {
  const { span, index } = cursor;
  const isLiteral = cursor.eat("-") || ["number", "char"].includes(cursor.peek()?.kind ?? "");
  if (isLiteral || ["{", "true", "false"].some((text) => cursor.at(text))) {
    cursor.next();
    return { kind: "constant", span, tokens: cursor.since(index) };
  }
  const type = parseType(cursor);
  // Before 2021 a trait object needed no `dyn`.
  return cursor.at("+")
    ? { ...skipOther(cursor, "a trait object"), span, tokens: cursor.since(index) }
    : type;
}

/** The `<…>` after an item's name, if there is one. */
export function parseGenerics(cursor: Cursor): Generics {
  const parameters: Parameter[] = [];
  let lifetimes = 0;
  if (!cursor.eat("<")) return { parameters, lifetimes };
  while (!cursor.eat(">")) {
    const attributes = parseAttributes(cursor);
    if (cursor.peek()?.kind === "lifetime") {
      lifetimes++;
      cursor.skipTypesUntil(",", ">");
    } else parameters.push(parseParameter(cursor, attributes));
    if (!cursor.at(">") && !cursor.eat(",")) throw cursor.expected("`,` or `>`");
  }
  return { parameters, lifetimes };
}

function parseParameter(cursor: Cursor, attributes: readonly Attribute[]): Parameter {
  const isConst = cursor.eat("const");
  const name = cursor.name();
  const constType = isConst && cursor.expect(":") ? parseType(cursor) : undefined;
  if (cursor.eat(":")) cursor.skipTypesUntil(",", ">", "=");
  return { attributes, name, constType, fallback: cursor.eat("=") ? parseArgument(cursor) : undefined };
}

export function skipWhereClause(cursor: Cursor): void {
  if (cursor.eat("where")) cursor.skipTypesUntil("{", "=");
}
