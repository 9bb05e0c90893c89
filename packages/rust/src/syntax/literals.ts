import { Fault } from "../fault.js";
import { SourceFile, type Span } from "../source.js";
import { tokenize } from "./lexer.js";
import type { Token } from "./tokens.js";

const ESCAPE = /\\(?:x([\da-fA-F]{2})|u\{([\da-fA-F_]{1,12})\}|\n\s*|(.))/gs;
const NAMED_ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", 0: "\0" };

/** What a string or character literal says. In a byte string, each unit is one byte. */
export function textIn({ text }: Token): string {
  const raw = /^[bc]?r(#*)"/.exec(text);
  if (raw) return text.slice(raw[0].length, -1 - raw[1].length);
  return text.slice(text.search(/["']/) + 1, -1).replace(ESCAPE, (_, byte, point, named = "") => {
    const code = Number.parseInt(byte ?? point?.replaceAll("_", ""), 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (NAMED_ESCAPES[named] ?? named);
  });
}

/** The tokens of the Rust inside a string, as in `with = "a::b"`, all placed at that string. */
export function tokensIn(literal: Token): Token[] {
  try {
    return placedAt(literal, tokenize(new SourceFile(undefined, textIn(literal))));
  } catch (thrown) {
    throw thrown instanceof Fault ? new Fault(literal, thrown.reason) : thrown;
  }
}

function placedAt(span: Span, tokens: readonly Token[]): Token[] {
  const { file, offset } = span;
  return tokens.map((token) =>
    token.kind === "group"
      ? { ...token, file, offset, tokens: placedAt(span, token.tokens) }
      : { ...token, file, offset },
  );
}
