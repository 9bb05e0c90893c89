import { words } from "../../text.js";
import type { Cursor } from "../cursor.js";
import { isJoint } from "../tokens.js";

/** From the loosest to the tightest. */
const LEVELS = [
  "= += -= *= /= %= ^= &= |= <<= >>=",
  ".. ..=",
  "||",
  "&&",
  "== != < > <= >=",
  "|",
  "^",
  "&",
  "<< >>",
  "+ -",
  "* / %",
  "as",
].map(words);

const LEVEL_OF = new Map(
  LEVELS.flatMap((operators, level) => operators.map((text) => [text, level] as const)),
);

export interface Operator {
  readonly text: string;
  readonly level: number;
  /** How many tokens it takes. */
  readonly length: number;
}

export function levelOf(operator: string): number {
  return LEVEL_OF.get(operator) as number;
}

export function isAssignment(operator: string): boolean {
  return levelOf(operator) === levelOf("=");
}

/** The binary operator that comes next. */
export function operatorAt(cursor: Cursor): Operator | undefined {
  const first = cursor.peek();
  if (first?.kind !== "symbol" && !cursor.at("as")) return undefined;
  let text = first?.text ?? "";
  let length = 1;
  // In `a<-1` the two symbols are joint, but no operator.
  for (; isJoint(cursor.peek(length - 1)) && LEVEL_OF.has(text + cursor.peek(length)?.text); length++)
    text += cursor.peek(length)?.text;
  return LEVEL_OF.has(text) ? { text, level: levelOf(text), length } : undefined;
}
