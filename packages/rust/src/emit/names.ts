import { addTo } from "../collections.js";
import type { Declaration } from "../layout/declaration.js";
import { pascalCase, words } from "../text.js";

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

const MAX_DERIVED_LENGTH = 60;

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

function identifierOf(text: string): string {
  const name = text.replace(/[^$\p{IDC}]/gu, "_");
  return isIdentifier(name) ? name : `_${name}`;
}

/**
 * The name under which each declaration is exported: its own name, and only where two clash, as many of
 * its modules before that as tell them apart.
 */
export function exportNames(declarations: readonly Declaration[]): Map<Declaration, string> {
  const groups = new Map<string, Declaration[]>();
  for (const declaration of declarations) addTo(groups, baseName(declaration), declaration);

  const names = new Map<Declaration, string>();
  const taken = new Set([...groups].filter(([, group]) => group.length === 1).map(([name]) => name));
  for (const [base, group] of groups) {
    for (const [declaration, wanted] of group.length === 1 ? [] : toldApart(base, group)) {
      let name = wanted;
      for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
      taken.add(name);
      names.set(declaration, name);
    }
    if (group.length === 1) names.set(group[0], base);
  }
  return names;
}

function baseName(declaration: Declaration): string {
  const { name, args, template } = declaration;
  if (!template || template === declaration) return identifierOf(name);
  return identifierOf(`${name}Of${pascalCase(args.join(" ")).slice(0, MAX_DERIVED_LENGTH)}`);
}

function toldApart(base: string, group: readonly Declaration[]): [Declaration, string][] {
  const homes = new Map(group.map(({ source }) => [source, source?.home ?? []]));
  const prefix = (home: readonly string[], length: number) =>
    pascalCase(home.slice(Math.max(0, home.length - length)).join(" "));
  const longest = [...homes.values()].reduce((most, home) => Math.max(most, home.length), 0);
  let length = 0;
  while (
    length < longest &&
    new Set([...homes.values()].map((home) => prefix(home, length))).size < homes.size
  )
    length++;

  return group.map((declaration) => {
    const { source } = declaration;
    const twins = group.length === homes.size ? [] : group.filter((other) => other.source === source);
    const suffix = declaration.suffixAmong(twins);
    return [declaration, identifierOf(prefix(homes.get(source) ?? [], length) + base + suffix)];
  });
}
