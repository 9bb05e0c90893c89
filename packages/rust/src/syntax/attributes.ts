import { Fault } from "../fault.js";
import { quote } from "../text.js";
import type { Attribute, Path } from "./ast.js";
import { Cursor } from "./cursor.js";
import { textIn } from "./literals.js";
import { isName, type Token, textOf } from "./tokens.js";

/** Reads the `#[…]` before an item, a field or a variant. */
export function parseAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.eat("#")) attributes.push(cursor.enter("[").whole(parseSetting));
  return attributes;
}

/** Reads the `#![…]` at the start of a module. */
export function parseInnerAttributes(cursor: Cursor): Attribute[] {
  const attributes: Attribute[] = [];
  while (cursor.at("#") && cursor.at("!", 1)) {
    cursor.index += 2;
    attributes.push(cursor.enter("[").whole(parseSetting));
  }
  return attributes;
}

function parseSetting(cursor: Cursor): Attribute {
  const { span } = cursor;
  const names: string[] = [];
  cursor.eat("::");
  do {
    if (!isName(cursor.peek())) throw cursor.expected("a name");
    names.push(cursor.next().text);
  } while (cursor.eat("::"));

  const name = names.join("::");
  if (cursor.eat("=")) return { span, name, form: "value", tokens: cursor.skipExpressionUntil(",") };
  const list = cursor.peek();
  if (list?.kind !== "group") return { span, name, form: "word", tokens: [] };
  cursor.next();
  return { span, name, form: "list", tokens: list.tokens };
}

/** What a list holds: `skip` and `with = "a"` for `serde(skip, with = "a")`. They share its doubt. */
export function settingsOf({ tokens, span, doubt }: Attribute): Attribute[] {
  const settings = new Cursor(tokens, span).list(parseSetting);
  return doubt === undefined ? settings : settings.map((setting) => ({ ...setting, doubt }));
}

/** The settings of all the attributes called `name`. */
export function settingsIn(attributes: readonly Attribute[], name: string): Attribute[] {
  return attributes.filter((attribute) => attribute.name === name).flatMap(settingsOf);
}

export function named(attributes: readonly Attribute[], name: string): Attribute | undefined {
  return attributes.find((attribute) => attribute.name === name);
}

/** The string after the `=`. */
export function literalOf({ name, tokens, span }: Attribute): Token {
  if (tokens.length === 1 && tokens[0].kind === "string") return tokens[0];
  throw new Fault(span, `expected a string as the value of ${quote(name)}`);
}

export function pathOf({ name, span }: Attribute): Path {
  return { span, isGlobal: false, names: name.split("::") };
}

export function attributeText({ name, form, tokens }: Attribute): string {
  if (form === "word") return name;
  return form === "list" ? `${name}(${textOf(tokens)})` : `${name} = ${textOf(tokens)}`;
}

/** The lines of the doc comments, without their shared indentation. */
export function docsOf(attributes: readonly Attribute[]): string[] {
  const lines = attributes
    .filter(({ name, tokens }) => name === "doc" && tokens.length === 1 && tokens[0].kind === "string")
    .flatMap(({ tokens }) => textIn(tokens[0]).split("\n"))
    .map((line) => line.replaceAll("\t", "    ").trimEnd());
  const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines
    .slice(Math.max(0, lines.findIndex(Boolean)), lines.findLastIndex(Boolean) + 1)
    .map((line) => line.slice(indent));
}
