import { tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Span } from "../source.js";
import type { Attribute, Item, MacroCall, Struct } from "../syntax/ast.js";
import { parseAttributes } from "../syntax/attributes.js";
import { Cursor } from "../syntax/cursor.js";
import { parseVisibility } from "../syntax/data.js";
import { parseItems } from "../syntax/items.js";
import { type Group, group, leaf, type Token, textOf } from "../syntax/tokens.js";
import { parseType } from "../syntax/types.js";

/** The items that the well-known macros of other crates stand for. */
export const LIBRARY_MACROS: ReadonlyMap<string, (call: MacroCall) => Item[]> = new Map([
  ["bitflags", bitflags],
  ["cfg_if", cfgIf],
  ["cfg_select", cfgSelect],
]);

/** Both major versions write a set of flags as its integer, so each is a newtype. Its docs list the flags. */
function bitflags({ body, span }: MacroCall): Item[] {
  const cursor = new Cursor(body, span);
  const structs: Struct[] = [];
  while (!cursor.done) {
    const attributes = parseAttributes(cursor);
    const head = { span: cursor.span, visibility: parseVisibility(cursor) };
    const isDeclaredElsewhere = cursor.eat("impl");
    if (!isDeclaredElsewhere) cursor.expect("struct");
    const name = cursor.name();
    cursor.expect(":");
    const type = parseType(cursor);
    const flags = flagsIn(cursor.enter("{"));
    if (isDeclaredElsewhere) continue;
    structs.push({
      kind: "struct",
      ...head,
      attributes: [...attributes, ...["", ...flags].map((line) => docLine(line, span))],
      name,
      parameters: [],
      lifetimes: 0,
      style: "tuple",
      fields: [{ span: type.span, attributes: [], type }],
    });
  }
  return structs;
}

function flagsIn(cursor: Cursor): string[] {
  const flags: string[] = [];
  while (!cursor.done) {
    parseAttributes(cursor);
    cursor.expect("const");
    flags.push(` - \`${textOf(cursor.skipExpressionUntil(";"))}\``);
    cursor.expect(";");
  }
  return flags;
}

function docLine(line: string, span: Span): Attribute {
  return { span, name: "doc", form: "value", tokens: [leaf("string", JSON.stringify(line), span)] };
}

/** One of several alternatives, under its `cfg` attributes. */
interface Branch {
  readonly conditions: readonly Attribute[];
  readonly body: Group;
}

function cfgIf({ body, span }: MacroCall): Item[] {
  const cursor = new Cursor(body, span);
  const branches: Branch[] = [];
  do {
    const conditions = cursor.eat("if") ? parseAttributes(cursor) : [];
    branches.push({ conditions, body: cursor.expect("{") as Group });
  } while (cursor.eat("else"));
  return cursor.whole(() => itemsOf(branches));
}

function cfgSelect({ body, span }: MacroCall): Item[] {
  const cursor = new Cursor(body, span);
  const branches: Branch[] = [];
  while (!cursor.done) {
    const tokens = cursor.eat("_") ? [] : cursor.skipExpressionUntil("=>");
    cursor.expect("=>");
    const conditions: Attribute[] = tokens.length > 0 ? [{ span, name: "cfg", form: "list", tokens }] : [];
    branches.push({ conditions, body: cursor.expect("{") as Group });
    cursor.eat(",");
  }
  return itemsOf(branches);
}

/** The items of each branch, under its own condition and the opposite of those before it. */
function itemsOf(branches: readonly Branch[]): Item[] {
  if (branches.length > LIMITS.nesting) throw tooDeep(branches[0].body, "conditions");
  const earlier: Attribute[] = [];
  return branches.flatMap(({ conditions, body }) => {
    const all = [...earlier, ...conditions];
    earlier.push(...conditions.map((cfg) => ({ ...cfg, tokens: negated(cfg.tokens, body) })));
    return parseItems(body.tokens, body).map((item) => ({
      ...item,
      attributes: [...all, ...item.attributes],
    }));
  });
}

function negated(condition: readonly Token[], span: Span): Token[] {
  return [leaf("word", "not", span), group("(", [...condition], span)];
}
