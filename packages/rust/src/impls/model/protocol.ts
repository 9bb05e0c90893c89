import type { Span } from "../../source.js";
import type { Ty } from "../../types/ty.js";
import type { Env } from "./env.js";
import type { Value } from "./values.js";

/** A call whose arguments have been evaluated. A method's receiver is the first of them. */
export interface Invocation {
  readonly env: Env;
  readonly span: Span;
  readonly name: string;
  readonly args: readonly Value[];
  /** What its turbofish gives. */
  readonly types: readonly Ty[];
  /** The type before the function's name, unless that is a trait or there is none. */
  readonly owner?: Ty | undefined;
}

/** It gives `undefined` for a call that is not the one that it knows. */
export type Rule = (call: Invocation) => Value | undefined;

export type Rules = ReadonlyMap<string, Rule>;

/** How one family of traits moves bytes. */
export interface Protocol {
  /** The functions that an impl may have for each direction, the preferred one first. */
  readonly entries: { readonly reader: readonly string[]; readonly writer: readonly string[] };
  /** The functions by which an impl can give lists of its type another layout. */
  readonly listHooks?: readonly string[];
  /** The functions of its traits, which are given a channel. */
  readonly functions: Rules;
  /** The names of the traits that channels have. */
  readonly channelTraits: RegExp;
  /** The methods of a channel, by its role. An entry is given one whose role is its direction. */
  readonly channels: Readonly<Record<string, Rules>>;
}

/** A table of rules. A key may have several names, with spaces between them. */
export function rules(table: Readonly<Record<string, Rule>>): Rules {
  return new Map(
    Object.entries(table).flatMap(([names, rule]) => names.split(/\s+/).map((name) => [name, rule])),
  );
}
