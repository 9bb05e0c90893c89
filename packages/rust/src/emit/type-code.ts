import { braces, type Code, type Item, render, stringLiteral } from "./code.js";

/** The members of a union, of which most types have one. */
export type Union = readonly Code[];

export function joined(union: Union): Code {
  return union.length > 0 ? union.flatMap((type, index) => (index > 0 ? [" | ", type] : [type])) : "never";
}

/** `name<types>`, or only the name if there are none. */
export function instance(name: string, types: readonly Code[]): Code {
  if (types.length === 0) return name;
  return [name, ...types.flatMap((type, index) => [index === 0 ? "<" : ", ", type]), ">"];
}

export function arrayOf(union: Union): Code {
  return union.length > 1 ? ["(", joined(union), ")[]"] : [joined(union), "[]"];
}

/** The doc comment is on the tag, since a member of a union can have none that an editor shows. */
export function variantOf(name: string, value: Code, docs?: Item["docs"]): Code {
  return braces([{ code: `tag: ${stringLiteral(name)}`, docs }, { code: ["value: ", value] }], ";");
}

/** `type head = …;`. With `isTall`, each member of the union gets a line. */
export function aliasOf(head: string, union: Union, isTall = false): Code {
  if (!isTall || union.length === 0) return [`type ${head} = `, joined(union), ";"];
  return [`type ${head} =`, ...union.map((member) => `\n${render(["| ", member], "  ")}`), ";"];
}
