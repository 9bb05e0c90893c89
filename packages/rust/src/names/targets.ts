import type { Dependency } from "../cargo/crate.js";
import type { Alias, Const, DataItem, Unreadable } from "../syntax/ast.js";
import type { Definition, Module } from "./module.js";

/** Rust keeps the names of types and modules, of values, and of macros apart. Functions are values that no constant can be. */
export type Namespace = "type" | "value" | "function" | "macro";

/** What a path leads to. */
export type Target = { readonly kind: "module"; readonly module: Module } | ItemTarget | External;

export interface ItemTarget {
  readonly kind: "item";
  readonly definition: Definition<DataItem | Alias | Const | Unreadable>;
  /** The names after the item's own, as `LEN` in `Key::LEN`. */
  readonly members: readonly string[];
}

/** A path into another crate, which has not been looked at. Built-in types are paths into `std`. */
export interface External {
  readonly kind: "external";
  /** From the name of the package on: `["std", "vec", "Vec"]`. */
  readonly path: readonly string[];
  /** None for the standard library. */
  readonly dependency?: Dependency;
}

export function inStd(...path: string[]): External {
  return { kind: "external", path: ["std", ...path] };
}

export function isSameTarget(one: Target, other: Target): boolean {
  if (one.kind === "module") return other.kind === "module" && one.module === other.module;
  if (one.kind === "external") return other.kind === "external" && one.path.join() === other.path.join();
  return other.kind === "item" && one.definition === other.definition;
}
