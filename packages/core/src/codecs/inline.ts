import type { Format } from "../io/format.js";
import { MAX_UINT_SIZE, type Uint } from "../io/uint.js";
import type { Schema } from "./codec.js";

// A codec's fast paths are snippets of JavaScript that the compiler joins into one function. They
// handle only what is valid, canonical and within the window. Each has a guard that is tested before
// anything is consumed; when it fails, the interpreter takes over for that one codec. So both engines
// give the same errors, and nothing is done twice.
//
// In a snippet `s` is the reader or writer and `b[p..end]` its window; `n`, `q` and `r` are scratch.
// They live beside each codec's interpreter so that a bundle holds only those of the codecs it uses.

/** A guard, and the statements that do the work and move `p` if it holds. */
export type FastPath = readonly [guard: string, body: string];

export interface Inline {
  /** Reads into the variable `out`. `undefined` leaves the codec to the interpreter. */
  inlineRead?(code: Code, out: string): FastPath | undefined;
  /** Writes the variable `value`. */
  inlineWrite?(code: Code, value: string): FastPath | undefined;
}

/** The function that is being generated. */
export interface Code {
  readonly format: Format;
  /** The name by which generated code reaches `value`. Nothing a user gave goes into the source otherwise. */
  constant(value: unknown): string;
  /** A fresh variable name. */
  local(): string;
  /** Statements that read a child into `variable`, or write it. `link` is its step of the path, such as `.inIndex(v1)`. */
  part(schema: Schema, variable: string, link?: string): string;
  /** Statements that end a read with the error `expression`, placed here. */
  fail(expression: string): string;
  /** Statements that run `statement` during a write, and place here the error that it throws. */
  attempt(statement: string): string;
}

/** Writes `expression` through a variable, so that a getter runs once. */
export function writePart(code: Code, schema: Schema, expression: string, link: string): string {
  const part = code.local();
  return `let ${part}=${expression};${code.part(schema, part, link)}`;
}

export function fieldLink(code: Code, name: string): string {
  return `.inField(${code.constant(name)})`;
}

/** A guard that leaves the next count in `n`, and in `q` where it ends. */
export function peekUint(code: Code, { peek, sizeOf }: Uint): string {
  return `(n=${code.constant(peek)}(b,p,end))>=0&&(q=p+${code.constant(sizeOf)}(n))`;
}

/** Writes the count `expression`, if it is in range and there is room for it and `extra` more bytes. */
export function putUint(code: Code, { max, put }: Uint, expression: string, extra = "0"): FastPath {
  return [
    `${expression}<=${max}&&p+${MAX_UINT_SIZE}+${extra}<=end`,
    `p=${code.constant(put)}(b,p,${expression});`,
  ];
}
