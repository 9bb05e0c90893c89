import { words } from "../text.js";

/** JavaScript's own words, and the names that modules rely on. */
const RESERVED =
  words(`arguments await break case catch class const continue debugger default delete do else enum
  eval export exports extends false finally for function globalThis if implements import in instanceof interface
  let module new null package private protected public require return static super switch this throw true try
  typeof undefined var void while with yield`);

/** What a value can be called, but a type cannot. */
const TYPE_WORDS =
  words(`any as asserts bigint boolean infer intrinsic is keyof never number object readonly string
  symbol type unique unknown`);

/** The identifiers of one scope, of which none is given out twice. */
export class Identifiers {
  readonly #taken = new Set<string>();

  constructor(readonly outer?: Identifiers) {}

  has(name: string): boolean {
    return this.#taken.has(name) || (this.outer?.has(name) ?? RESERVED.includes(name));
  }

  /** A name for a type, or for both a type and a value. */
  claimType(wanted: string): string {
    return this.claim(TYPE_WORDS.includes(wanted) ? `${wanted}_` : wanted);
  }

  /** `wanted`, or the nearest name to it that is free. */
  claim(wanted: string): string {
    const base = identifierOf(wanted);
    let name = this.has(base) ? `${base}_` : base;
    for (let count = 2; this.has(name); count++) name = `${base}_${count}`;
    this.#taken.add(name);
    return name;
  }
}

export function isIdentifier(text: string): boolean {
  return /^[_$\p{IDS}][$\p{IDC}]*$/u.test(text);
}

export function identifierOf(text: string): string {
  const name = text.replace(/[^$\p{IDC}]/gu, "_");
  return isIdentifier(name) ? name : `_${name}`;
}
