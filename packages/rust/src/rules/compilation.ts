import type { Format } from "@bytetrail/core";
import type { Resolver } from "../names/resolver.js";
import type { Span } from "../source.js";
import type { Family } from "../types/family.js";
import type { Lowering } from "../types/lowering.js";
import type { Ty } from "../types/ty.js";
import type { RustDeclaration } from "./declaration.js";
import type { Dialects } from "./dialects.js";
import type { Implementations } from "./implementations.js";

/** What the rules may ask of the compiler that runs them. */
export interface Compilation {
  readonly format: Format;
  readonly resolver: Resolver;
  readonly lowering: Lowering;
  readonly implementations: Implementations;
  readonly dialects: Dialects;
  /** The family through which Rust takes a type to the format, where no derive around it has a say. */
  familyOf(ty: Ty): Family;
  /** The one declaration of an item with these arguments. It is laid out later. */
  declare(ty: Ty & { kind: "item" }, family: Family, role?: RustDeclaration["role"]): RustDeclaration;
  /**
   * Lays a declaration out at once, unless that is done or under way. Returns whether it has its layout or its
   * failure, which one that is under way has not. The layout is not final: it still has the marks of `unordered`.
   */
  layOutNow(declaration: RustDeclaration): boolean;
  /** Counts one step of following an impl against the limit of the whole run. */
  spendOnImpls(span: Span): void;
}
