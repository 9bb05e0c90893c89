import { isName } from "../../syntax/tokens.js";
import { words } from "../../text.js";
import type { Reader } from "./reader.js";
import { skipQualifiedPath } from "./types.js";

const STARTS = words("( [ & && - .. ... :: < << $expr $meta $pat $path $ty");
const RANGES = words(".. ..= ...");

export function startsPattern(reader: Reader): boolean {
  return isName(reader.peek()) || reader.atLiteral || reader.at(...STARTS);
}

/** Patterns with `|` between them, and perhaps before them. */
export function skipAlternatives(reader: Reader): void {
  reader.eat("|");
  do skipPattern(reader);
  while (reader.eat("|"));
  if (reader.at("||")) throw reader.unsure();
}

export function skipPattern(reader: Reader): void {
  while (reader.eat("&", "&&", "box")) reader.eat("mut");
  if (eatBinding(reader)) return;
  if (reader.eat("$pat", "(", "[", "_")) return;
  const isPath = !reader.at(...RANGES) && skipValue(reader);
  if (reader.eat(...RANGES)) skipEndOfRange(reader);
  else if (isPath && reader.eat("@")) reader.nested(() => skipPattern(reader));
  else if (isPath && reader.eat("!")) reader.expect("(", "[", "{");
  else if (isPath) reader.eat("(", "{");
}

/** After `ref` or `mut` comes a single name. */
function eatBinding(reader: Reader): boolean {
  if (!reader.eat("ref", "mut")) return false;
  reader.eat("mut");
  if (!reader.atName) throw reader.unsure();
  reader.skip();
  if (reader.at("!", "::", "(", "{")) throw reader.unsure();
  if (reader.eat("@")) reader.nested(() => skipPattern(reader));
  return true;
}

function skipEndOfRange(reader: Reader): void {
  if (reader.at("(", ".", "const")) throw reader.unsure();
  if (reader.atName || reader.atLiteral || reader.at("-", "::", "<", "<<", "$expr", "$path"))
    skipValue(reader);
}

/** What can be one end of a range. Returns whether it is a path. */
function skipValue(reader: Reader): boolean {
  const isNegative = reader.eat("-");
  const isPath = !reader.atLiteral && !reader.at("$expr");
  if (isPath && isNegative) throw reader.unsure();
  if (isPath) skipQualifiedPath(reader, "value");
  else reader.skip();
  return isPath;
}
