import { last } from "../../collections.js";
import type { Type } from "../ast.js";
import type { Cursor } from "../cursor.js";
import { parseArguments, parsePath, parseType } from "../types.js";
import type { ValuePath } from "./ast.js";

export function parseValuePath(cursor: Cursor): ValuePath {
  if (cursor.at("<")) return parseQualified(cursor);
  const { span, index } = cursor;
  const isGlobal = cursor.eat("::");
  const names = [cursor.name()];
  let types = parseTurbofish(cursor);
  let args: Type[] = [];
  let ownerEnd = index;
  while (cursor.at("::")) {
    ownerEnd = cursor.index++;
    names.push(cursor.name());
    args = args.concat(types);
    types = parseTurbofish(cursor);
  }
  const path = { span, isGlobal, names };
  const tokens = cursor.tokens.slice(index, ownerEnd);
  const owner: Type = { kind: "path", span, tokens, path: { ...path, names: names.slice(0, -1) }, args };
  return { path, owner: names.length > 1 ? owner : undefined, isQualified: false, name: last(names), types };
}

function parseQualified(cursor: Cursor): ValuePath {
  const span = cursor.expect("<");
  const owner = parseType(cursor);
  const trait = cursor.eat("as") ? parsePath(cursor).path : undefined;
  cursor.expect(">");
  cursor.expect("::");
  const name = cursor.name();
  const path = { span, isGlobal: false, names: [name] };
  return { path, owner, isQualified: true, trait, name, types: parseTurbofish(cursor) };
}

/** The `::<…>` after a name, if there is one. */
export function parseTurbofish(cursor: Cursor): Type[] {
  if (!cursor.at("::") || !cursor.at("<", 1)) return [];
  cursor.index += 2;
  return parseArguments(cursor);
}

/** The whole of a path as a type, as that of a struct is. */
export function asType({ path, types }: ValuePath): Type {
  return { kind: "path", span: path.span, tokens: [], path, args: types };
}
