import type { Family } from "../types/family.js";
import type { Catalogue } from "../types/known.js";
import { arityOf, isInTable, knownType } from "./recognize.js";
import { findConstant, SLICE } from "./table.js";

/** The tables, as they stand for a format that has these families of traits. */
export function catalogueFor(families: readonly Family[]): Catalogue {
  return {
    slice: SLICE,
    has: (external) => isInTable(external, families),
    type: (target, args, span) => knownType(target, args, span, families),
    arity: (target) => arityOf(target, families),
    constant: findConstant,
  };
}
