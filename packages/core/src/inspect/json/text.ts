import { printable } from "../../errors/text.js";

/** Parsed JSON that keeps what `JSON.parse` loses: a number's digits, repeated keys, and where each value starts. */
export type JsonNode = { readonly offset: number } & (
  | { readonly type: "null" | "boolean" | "number" | "string"; readonly text: string }
  | { readonly type: "array"; readonly items: JsonNode[] }
  | { readonly type: "object"; readonly entries: [key: string, value: JsonNode][] }
);

/** Throws `JSON.parse`'s SyntaxError. It does not recurse, so no depth can overflow the stack. */
export function parseJson(source: string): JsonNode {
  JSON.parse(source);
  // The text is valid from here on, so separators can be skipped.
  const token = /[[\]{}"]|[^\s,:[\]{}"]+/g;
  const top: JsonNode = { type: "array", items: [], offset: 0 };
  const open: JsonNode[] = [top];
  let key: string | undefined;

  for (let match = token.exec(source); match; match = token.exec(source)) {
    const { 0: text, index: offset } = match;
    if (text === "]" || text === "}") {
      open.pop();
      continue;
    }
    if (text === '"') token.lastIndex = stringEnd(source, offset);
    const node = nodeOf(source.slice(offset, token.lastIndex), offset);
    const parent = open[open.length - 1];
    if (parent.type === "array") {
      parent.items.push(node);
    } else if (parent.type === "object" && key !== undefined) {
      parent.entries.push([key, node]);
      key = undefined;
    } else if (node.type === "string") {
      key = node.text;
    }
    if (node.type === "array" || node.type === "object") open.push(node);
  }
  return top.items[0];
}

function stringEnd(source: string, start: number): number {
  let at = start + 1;
  while (source[at] !== '"') at += source[at] === "\\" ? 2 : 1;
  return at + 1;
}

function nodeOf(text: string, offset: number): JsonNode {
  if (text === "[") return { type: "array", items: [], offset };
  if (text === "{") return { type: "object", entries: [], offset };
  if (text[0] === '"') return { type: "string", text: JSON.parse(text), offset };
  return {
    type: text === "null" ? "null" : text === "true" || text === "false" ? "boolean" : "number",
    text,
    offset,
  };
}

/** A JSON string that is also safe for a terminal: `JSON.stringify` lets DEL, C1 and bidirectional controls through. */
export function quote(text: string): string {
  return printable(JSON.stringify(text));
}
