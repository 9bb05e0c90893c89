import type { ItemHead, Use } from "./ast.js";
import type { Cursor } from "./cursor.js";

/** What follows `use`, as one item for each name that it brings in. */
export function parseUse(cursor: Cursor, head: ItemHead): Use[] {
  const uses = parseTree(cursor, head, [], false);
  cursor.expect(";");
  return uses;
}

function parseTree(cursor: Cursor, head: ItemHead, prefix: readonly string[], underRoot: boolean): Use[] {
  const { span } = cursor;
  const isGlobal = cursor.eat("::") || underRoot;
  const names = [...prefix];
  const use = (name: string): Use[] => [
    { kind: "use", ...head, span, name, path: { span, isGlobal, names } },
  ];
  do {
    if (cursor.eat("*")) return use("*");
    if (cursor.at("{")) {
      return cursor
        .enter("{")
        .list((inside) => parseTree(inside, head, names, isGlobal))
        .flat();
    }
    const name = cursor.name();
    if (name !== "self" || names.length === 0) names.push(name);
  } while (cursor.eat("::"));
  return use(cursor.eat("as") ? cursor.name() : names[names.length - 1]);
}

/** What follows `extern crate`. */
export function parseExternCrate(cursor: Cursor, head: ItemHead): Use {
  const { span } = cursor;
  const crate = cursor.name();
  const name = cursor.eat("as") ? cursor.name() : crate;
  cursor.expect(";");
  return { kind: "externCrate", ...head, name, path: { span, isGlobal: true, names: [crate] } };
}
