import { Fault } from "../fault.js";
import type { Layout } from "../layout/layout.js";
import type { Family } from "../rules/family.js";
import { quote, words } from "../text.js";
import { type Ty, tyText } from "../types/ty.js";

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
  readonly layout?: (usage: Usage) => Layout;
  /** For what can stand in `with = "…"`. It gives `undefined` for a field that it is not known to take. */
  readonly adapter?: (adapting: Adapting) => Layout | undefined;
}

export const SERDE: readonly Family[] = ["serde"];
export const SERDE_BORSH: readonly Family[] = ["serde", "borsh"];
export const SERDE_BINCODE: readonly Family[] = ["serde", "bincode"];
export const DERIVED: readonly Family[] = ["serde", "borsh", "bincode"];
export const ALL: readonly Family[] = [...DERIVED, "winter"];

/** One row of a table. `signature` is the names with their parameters: `"HashMap BTreeMap <K, V>"`. */
export function type(
  home: RegExp,
  signature: string,
  families: readonly Family[],
  layout: Known["layout"],
): Known {
  const [names, parameters] = signature.split("<");
  return { names: words(names), home, arity: parameters?.split(",").length ?? 0, families, layout };
}

export function adapter(home: RegExp, signature: string, adapt: Known["adapter"]): Known {
  return { ...type(home, signature, SERDE, undefined), adapter: adapt };
}

/** The layout of a type that only a format which describes itself can read. */
export function selfDescribing({ ty, format }: Usage): never {
  const reason = `${quote(tyText(ty))} needs a format that describes itself, so Rust cannot read it from ${format} either`;
  throw new Fault(ty.span, reason);
}
