import type { Fn } from "../ast.js";
import { parseAttributes } from "../attributes.js";
import { Cursor } from "../cursor.js";
import { is } from "../tokens.js";
import { parseGenerics, parseType } from "../types.js";
import type { Input, Signature } from "./ast.js";
import { parseSinglePattern } from "./patterns.js";

export function parseSignature({ generics, inputs, output, span }: Fn): Signature {
  const after = new Cursor(output, span);
  return {
    parameters: parseGenerics(new Cursor(generics, span)).parameters,
    inputs: new Cursor(inputs, span).list(parseInput),
    output: after.eat("->") ? parseType(after) : undefined,
  };
}

function parseInput(cursor: Cursor): Input {
  parseAttributes(cursor);
  if (cursor.at("&") && cursor.peek(1)?.kind === "lifetime") cursor.index += 2;
  // `&mut self` can change, as `mut self` can.
  else if (cursor.at("&") && is(cursor.peek(2), "self")) cursor.index++;
  const pattern = parseSinglePattern(cursor);
  return { pattern, type: cursor.eat(":") ? parseType(cursor) : undefined };
}
