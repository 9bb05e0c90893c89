import { Fault } from "../fault.js";
import { is, isName, type Token } from "../syntax/tokens.js";
import { quote, words } from "../text.js";
import { skipExpression, startsExpression } from "./grammar/expressions.js";
import { skipItem, skipMeta, skipStatement, skipVisibility } from "./grammar/items.js";
import { skipAlternatives, skipPattern, startsPattern } from "./grammar/patterns.js";
import { Reader } from "./grammar/reader.js";
import { skipPath, skipType, startsType } from "./grammar/types.js";
import type { Variable } from "./patterns.js";

/** rustc decides by the first token alone whether a fragment is there, and then has to parse it. */
interface Grammar {
  starts(reader: Reader): boolean;
  skip(reader: Reader): void;
}

const always = (): boolean => true;
const skipOne = (reader: Reader): void => reader.skip();

const GRAMMARS = new Map<string, Grammar>([
  ["tt", { starts: always, skip: skipOne }],
  ["ident", { starts: (reader) => isName(reader.peek()) && !reader.at("_"), skip: skipOne }],
  ["lifetime", { starts: (reader) => reader.atLifetime, skip: skipOne }],
  ["literal", { starts: (reader) => reader.at("-") || atLiteral(reader), skip: skipLiteral }],
  ["block", { starts: (reader) => reader.at("{", "$block"), skip: skipOne }],
  ["vis", { starts: startsVisibility, skip: skipVisibility }],
  ["ty", { starts: startsType, skip: skipType }],
  ["path", { starts: startsPath, skip: (reader) => skipPath(reader, "type") }],
  ["meta", { starts: startsPath, skip: skipMeta }],
  ["item", { starts: always, skip: skipItem }],
  ["stmt", { starts: always, skip: skipStatement }],
  ["pat", { starts: (reader) => reader.at("|") || startsPattern(reader), skip: skipAlternatives }],
  ["pat_param", { starts: startsPattern, skip: skipPattern }],
  [
    "expr",
    {
      starts: (reader) => reader.at("_") || (startsExpression(reader) && !reader.at("let")),
      skip: skipExpression,
    },
  ],
  [
    "expr_2021",
    { starts: (reader) => startsExpression(reader) && !reader.at("let", "const"), skip: skipExpression },
  ],
]);

/** The kinds that an edition widened, and what they meant before it. */
const WIDENED = new Map([
  ["pat", { since: 2021, before: "pat_param" }],
  ["expr", { since: 2024, before: "expr_2021" }],
]);

const PATH_STARTS = words(":: $path $ty $meta $expr $literal $pat $stmt");

/** Where the fragment for `variable` that starts at `start` ends, or `undefined` if none starts there. */
export function endOfFragment(
  variable: Variable,
  tokens: readonly Token[],
  start: number,
): number | undefined {
  if (start >= tokens.length) return undefined;
  const { token, fragment = "", edition } = variable;
  const subject = `$${token.text}:${fragment}`;
  const endAs = (kind: string): number | undefined => {
    const grammar = GRAMMARS.get(kind);
    if (!grammar) throw new Fault(token, `${quote(subject)} is not a known kind of fragment`);
    const reader = new Reader(tokens, start, subject);
    if (!grammar.starts(reader)) return undefined;
    grammar.skip(reader);
    return reader.index;
  };
  const change = WIDENED.get(fragment);
  if (change && edition !== undefined && edition < change.since) return endAs(change.before);
  const end = endAs(fragment);
  if (!change || edition !== undefined || end === endAs(change.before)) return end;
  throw new Fault(
    tokens[start],
    `what ${quote(subject)} takes here depends on the edition, which is not known`,
  );
}

function startsPath(reader: Reader): boolean {
  return isName(reader.peek()) || reader.at(...PATH_STARTS);
}

/** No visibility at all is one too, but only before what could follow it. */
function startsVisibility(reader: Reader): boolean {
  return isName(reader.peek()) || is(reader.peek(), "") || reader.at(",") || startsType(reader);
}

/** An expression that a macro has matched is still a literal if it is nothing more. */
function atLiteral(reader: Reader): boolean {
  const token = reader.peek();
  if (token?.kind !== "group" || !reader.at("$expr")) return reader.atLiteral;
  const inside = new Reader(token.tokens, 0, reader.subject);
  inside.eat("-");
  return inside.index === token.tokens.length - 1 && atLiteral(inside);
}

function skipLiteral(reader: Reader): void {
  reader.eat("-");
  if (!atLiteral(reader)) throw reader.unsure();
  reader.skip();
}
