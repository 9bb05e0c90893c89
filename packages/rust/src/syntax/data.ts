import type { Enum, Field, Fields, ItemHead, Struct, Variant, Visibility } from "./ast.js";
import { parseAttributes } from "./attributes.js";
import type { Cursor } from "./cursor.js";
import { is } from "./tokens.js";
import { parseGenerics, parseType, skipWhereClause } from "./types.js";

export function parseVisibility(cursor: Cursor): Visibility {
  if (!cursor.eat("pub")) return "self";
  const next = cursor.peek();
  const inside = next?.kind === "group" && next.text === "(" ? next.tokens : [];
  // In `struct A(pub (u8, u8));` the parentheses are a type.
  const isKeyword = inside.length === 1 && ["crate", "self", "super"].includes(inside[0].text);
  if (!isKeyword && !is(inside[0], "in")) return "pub";
  cursor.next();
  return inside[inside.length - 1].text;
}

/** What follows `struct`. */
export function parseStruct(cursor: Cursor, head: ItemHead): Struct {
  const name = cursor.name();
  const generics = parseGenerics(cursor);
  skipWhereClause(cursor);
  const fields = parseFields(cursor);
  if (fields.style !== "named") {
    skipWhereClause(cursor);
    cursor.expect(";");
  }
  return { kind: "struct", ...head, name, ...generics, ...fields };
}

/** What follows `enum`. */
export function parseEnum(cursor: Cursor, head: ItemHead): Enum {
  const name = cursor.name();
  const generics = parseGenerics(cursor);
  skipWhereClause(cursor);
  return { kind: "enum", ...head, name, ...generics, variants: cursor.enter("{").list(parseVariant) };
}

function parseVariant(cursor: Cursor): Variant {
  const attributes = parseAttributes(cursor);
  parseVisibility(cursor);
  const { span } = cursor;
  const name = cursor.name();
  const fields = parseFields(cursor);
  const discriminant = cursor.eat("=") ? cursor.skipExpressionUntil(",") : undefined;
  return { span, attributes, name, ...fields, discriminant };
}

function parseFields(cursor: Cursor): Fields {
  const style = cursor.at("{") ? "named" : cursor.at("(") ? "tuple" : "unit";
  if (style === "unit") return { style, fields: [] };
  const inside = cursor.enter(style === "named" ? "{" : "(");
  return { style, fields: inside.list(() => parseField(inside, style)) };
}

function parseField(cursor: Cursor, style: Fields["style"]): Field {
  const attributes = parseAttributes(cursor);
  const { span } = cursor;
  parseVisibility(cursor);
  if (style === "tuple") return { span, attributes, type: parseType(cursor) };
  const name = cursor.name();
  cursor.expect(":");
  return { span, attributes, name, type: parseType(cursor) };
}
