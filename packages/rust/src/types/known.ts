import type { Layout } from "../layout/layout.js";
import type { External, Target } from "../names/targets.js";
import type { Span } from "../source.js";
import type { Family } from "./family.js";
import type { Integer } from "./integers.js";
import type { Ty } from "./ty.js";

/** What a known type may ask about the place where it is used. */
export interface Usage {
  readonly ty: Ty;
  readonly family: Family;
  /** The name of the format. */
  readonly format: string;
  layoutOf(ty: Ty): Layout;
  /** The layout of a type argument. */
  type(index: number): Layout;
  /** A const argument. */
  number(index: number): Layout;
}

/** What an adapter may ask: `ty` is the adapter itself, and `field` the type that it writes. */
export interface Adapting extends Usage {
  readonly field: Ty;
  /** The layout of a type under another adapter. */
  adapt(adapter: Ty, field: Ty): Layout;
}

/** A type or an adapter whose layout is taken from its crate's source once and for all. */
export interface Known {
  /** The names, any of which a path may end in. */
  readonly names: readonly string[];
  /** What the rest of the path must match, from the package on, with `::` after each name. */
  readonly home: RegExp;
  /** The least number of generic arguments. */
  readonly arity: number;
  readonly families: readonly Family[];
  /** The versions that have this layout, as an npm range, if that is not all that are known of its package. */
  readonly versions?: string;
  /** The first major version with this layout, where earlier ones are too common to presume it of a lone file. */
  readonly since?: number;
  /** The type of its one field, by which it is recognized in a copy of its crate. */
  readonly wraps?: string;
  /** Whether the types that use it yield their export names, so that this row renames no type that does without it. */
  readonly yieldsName?: boolean;
  /** Whether its value is a plain number, text or pair whose meaning only its name tells, so that a remark must. */
  readonly needsRemark?: boolean;
  readonly layout?: (usage: Usage) => Layout;
  /** For what can stand in `with = "…"`. It gives `undefined` for a field that it is not known to take. */
  readonly adapter?: (adapting: Adapting) => Layout | undefined;
}

/** What lowering asks of the tables in `known/`. */
export interface Catalogue {
  /** The row of `[T]`, which has no path. */
  readonly slice: Known;
  /** Whether the tables answer for a path into another crate, so that it need not be followed. */
  has(external: External): boolean;
  /** The type that they have for `target`, if any. */
  type(target: Target, args: readonly Ty[], span: Span): Ty | undefined;
  /** The least number of generic arguments of that type. */
  arity(target: Target): number | undefined;
  constant(path: readonly string[]): Integer | undefined;
}
