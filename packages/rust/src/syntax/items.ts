import { attempt, Fault } from "../fault.js";
import type { Span } from "../source.js";
import { quote, words } from "../text.js";
import type { Alias, Const, Fn, Impl, Item, ItemHead, Mod, Unreadable } from "./ast.js";
import { parseAttributes, parseInnerAttributes } from "./attributes.js";
import { Cursor } from "./cursor.js";
import { parseEnum, parseStruct, parseVisibility } from "./data.js";
import { type Group, is, isName, type Token } from "./tokens.js";
import { parseCall, parseGenerics, parsePath, parseType, skipWhereClause } from "./types.js";
import { parseExternCrate, parseUse } from "./uses.js";

const NAMING_KEYWORDS = words("struct enum union type mod const");
const QUALIFIERS = words("const async unsafe safe default auto extern");
const QUALIFIED = words("fn impl trait static mod");

/**
 * Reads the items of a module, an impl or a macro's output. An item with a syntax error becomes an
 * `unreadable` one, under its name if it has one, and the items after it are read as usual.
 */
export function parseItems(tokens: readonly Token[], around: Span): Item[] {
  const cursor = new Cursor(tokens, around);
  const items: Item[][] = [];
  while (!cursor.done) {
    const start = cursor.index;
    let head: ItemHead = { span: cursor.span, attributes: [], visibility: "pub" };
    const parsed = attempt(() => {
      parseInnerAttributes(cursor);
      const attributes = parseAttributes(cursor);
      head = { span: cursor.span, attributes, visibility: parseVisibility(cursor) };
      return cursor.done && attributes.length === 0 ? [] : parseItem(cursor, head);
    });
    items.push(parsed instanceof Fault ? [skipDamaged(cursor, start, head, parsed)] : parsed);
  }
  return items.flat();
}

/** What follows an item's attributes and visibility. */
export function parseItem(cursor: Cursor, head: ItemHead): Item[] {
  if (cursor.eat(";")) return [];
  if (cursor.eat("struct")) return [parseStruct(cursor, head)];
  if (cursor.eat("enum")) return [parseEnum(cursor, head)];
  if (cursor.eat("type")) return [parseAlias(cursor, head)];
  if (cursor.eat("use")) return parseUse(cursor, head);
  if (cursor.at("const") && cursor.at(":", 2)) return [parseConst(cursor, head)];
  if (cursor.at("crate", 1) && cursor.eat("extern") && cursor.next()) return [parseExternCrate(cursor, head)];

  skipQualifiers(cursor);
  if (cursor.eat("mod")) return [parseMod(cursor, head)];
  if (cursor.eat("impl")) return [parseImpl(cursor, head)];
  if (cursor.eat("fn")) return [parseFn(cursor, head)];
  if (cursor.at("{")) return [{ kind: "code", ...head, body: [cursor.next()] }];
  if (cursor.eat("static")) return [{ kind: "code", ...head, body: cursor.skipExpressionUntil(";") }];
  if (cursor.at("trait") || (cursor.at("union") && isName(cursor.peek(1)))) return [skipNamed(cursor, head)];
  return [parseMacro(cursor, head)];
}

/** Passes over the `const unsafe extern "C"` of a function or the like, but not over a macro of such a name. */
function skipQualifiers(cursor: Cursor): void {
  let count = 0;
  while (QUALIFIERS.some((word) => cursor.at(word, count)) || cursor.peek(count)?.kind === "string") count++;
  if ([...QUALIFIED, "{"].some((word) => cursor.at(word, count))) cursor.index += count;
}

function parseAlias(cursor: Cursor, head: ItemHead): Alias {
  const name = cursor.name();
  const generics = parseGenerics(cursor);
  skipWhereClause(cursor);
  cursor.expect("=");
  const type = parseType(cursor);
  skipWhereClause(cursor);
  cursor.expect(";");
  return { kind: "alias", ...head, name, ...generics, type };
}

function parseConst(cursor: Cursor, head: ItemHead): Const {
  cursor.expect("const");
  const name = cursor.name();
  cursor.expect(":");
  const type = parseType(cursor);
  cursor.expect("=");
  const value = cursor.skipExpressionUntil(";");
  cursor.expect(";");
  return { kind: "const", ...head, name, type, value };
}

function parseMod(cursor: Cursor, head: ItemHead): Mod {
  const name = cursor.name();
  return { kind: "mod", ...head, name, body: cursor.eat(";") ? undefined : bodyOf(cursor) };
}

function parseImpl(cursor: Cursor, head: ItemHead): Impl {
  const generics = parseGenerics(cursor);
  cursor.eat("const");
  const isNegative = !cursor.at("{", 1) && cursor.eat("!");
  const first = parseType(cursor);
  const type = cursor.eat("for") ? parseType(cursor) : first;
  const { path: trait, args: traitArgs = [] } =
    type !== first && first.kind === "path" && !isNegative ? first : {};
  skipWhereClause(cursor);
  return { kind: "impl", ...head, ...generics, trait, traitArgs, type, body: bodyOf(cursor) };
}

function parseFn(cursor: Cursor, head: ItemHead): Fn {
  const name = cursor.name();
  const generics = cursor.skipTypesUntil("(", "{");
  const inputs = (cursor.expect("(") as Group).tokens;
  const output = cursor.skipTypesUntil("{");
  return { kind: "fn", ...head, name, generics, inputs, output, body: cursor.eat(";") ? [] : bodyOf(cursor) };
}

function skipNamed(cursor: Cursor, head: ItemHead): Unreadable {
  const keyword = cursor.next().text;
  const name = cursor.name();
  cursor.skipTypesUntil("{");
  const fault = new Fault(head.span, `${quote(name)} is a ${keyword}, which has no layout`);
  return { kind: "unreadable", ...head, name, fault, body: [cursor.next()] };
}

function parseMacro(cursor: Cursor, head: ItemHead): Item {
  if (!cursor.at("!", 1) && !cursor.at("::", 1) && !cursor.at("::")) throw cursor.expected("an item");
  const { path } = parsePath(cursor);
  if (path.names[0] !== "macro_rules") return { kind: "macroCall", ...parseCall(cursor, path), ...head };
  cursor.expect("!");
  const name = cursor.next().text;
  const body = cursor.peek();
  if (body?.kind !== "group") throw cursor.expected("a macro's rules");
  cursor.next();
  return { kind: "macroRules", ...head, name, body: body.tokens };
}

function bodyOf(cursor: Cursor): readonly Token[] {
  return (cursor.expect("{") as Group).tokens;
}

/** Passes over the item at `start`, up to the `;` or the braces that end it. */
function skipDamaged(cursor: Cursor, start: number, head: ItemHead, fault: Fault): Unreadable {
  const reached = cursor.index;
  cursor.index = start;
  let name = "";
  while (!cursor.done) {
    const token = cursor.next();
    const isNaming = NAMING_KEYWORDS.some((word) => is(token, word)) && isName(cursor.peek());
    if (isNaming) name ||= cursor.next().text;
    if ((is(token, ";") || is(token, "{")) && cursor.index >= reached) break;
  }
  return { kind: "unreadable", ...head, name, fault, body: cursor.since(start), isDamaged: true };
}
