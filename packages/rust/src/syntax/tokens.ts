import type { Span } from "../source.js";

/** Source as Rust's macros see it: single tokens, and what stands between a pair of brackets. */
export type Token = Leaf | Group;

export interface Leaf extends Span {
  /** An `error` stands for text that is no token, and says why. It harms only what has to be parsed. */
  readonly kind: "word" | "rawWord" | "lifetime" | "number" | "string" | "char" | "symbol" | "error";
  /** As written, but a raw identifier without its `r#`. */
  readonly text: string;
  /** Whether it is part of an operator such as `<<` that goes on in the next token. To a macro they are one. */
  readonly isJoint?: boolean;
}

export interface Group extends Span {
  readonly kind: "group";
  /** The opening bracket, or nothing around a fragment that a macro has put in. */
  readonly text: "(" | "[" | "{" | "";
  /** The kind of that fragment, such as `ty`. */
  readonly fragment?: string;
  readonly tokens: Token[];
}

export const CLOSER = { "(": ")", "[": "]", "{": "}", "": "" } as const;

/** Whether `token` is this keyword or symbol, or a group that opens with this bracket. */
export function is(token: Token | undefined, text: string): boolean {
  return token?.text === text && token.kind !== "rawWord";
}

export function isName(token: Token | undefined): boolean {
  return token?.kind === "word" || token?.kind === "rawWord";
}

export function isJoint(token: Token | undefined): boolean {
  return token?.kind === "symbol" && token.isJoint === true;
}

/** Where the one token tree that starts at `start` ends. */
export function endOfTree(tokens: readonly Token[], start: number): number {
  let end = start + 1;
  while (end < tokens.length && isJoint(tokens[end - 1])) end++;
  return end;
}

export function leaf(kind: Leaf["kind"], text: string, { file, offset }: Span): Leaf {
  return { kind, text, file, offset };
}

export function group(text: Group["text"], tokens: Token[], { file, offset }: Span): Group {
  return { kind: "group", text, tokens, file, offset };
}

/** Every token that is not a group, at any depth. */
export function leavesOf(tokens: readonly Token[]): Leaf[] {
  const leaves: Leaf[] = [];
  const pending = tokens.toReversed();
  for (let token = pending.pop(); token; token = pending.pop()) {
    if (token.kind !== "group") leaves.push(token);
    else for (const inner of token.tokens.toReversed()) pending.push(inner);
  }
  return leaves;
}

/** Tokens as text, spaced as Rust usually is. */
export function textOf(tokens: readonly Token[]): string {
  return tokens
    .map((token, index) => {
      const text =
        token.kind === "group" ? token.text + textOf(token.tokens) + CLOSER[token.text] : token.text;
      return index > 0 && isSpaced(tokens[index - 1], token) ? ` ${text}` : text;
    })
    .join("");
}

function isSpaced(before: Token, after: Token): boolean {
  if ([",", ";"].includes(before.text)) return true;
  if ([before.text, after.text].some((text) => ["=", "+", "|"].includes(text))) return true;
  return [before, after].every(({ kind }) => kind !== "symbol" && kind !== "group");
}
