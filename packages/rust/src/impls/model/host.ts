import type { Format } from "@bytetrail/core";
import type { Layout } from "../../layout/layout.js";
import type { Definition, Module } from "../../names/module.js";
import type { Span } from "../../source.js";
import type { Path, Type } from "../../syntax/ast.js";
import type { Lowering } from "../../types/lowering.js";
import type { Scope, Ty } from "../../types/ty.js";

/** How an enum without payloads is written. */
export interface Tags {
  /** None for the format's own. */
  readonly codec: Layout | undefined;
  readonly byVariant: ReadonlyMap<string, bigint>;
}

/** What following a function needs from the rules of its family. */
export interface Host {
  readonly lowering: Lowering;
  readonly format: Format;
  /** `chain` is the fields and variants that lead to it, and `adapter` what writes it in place of its own traits. */
  layoutOf(ty: Ty, chain: readonly string[], adapter?: Ty): Layout;
  tagsOf(ty: Ty): Tags | undefined;
  /** Whether `path` names one of the family's traits. */
  isTrait(path: Path, module: Module): boolean;
  /** The adapter of the table that `type` names, such as the module `serde_bytes`. */
  knownAdapter(type: Type, scope: Scope): Ty | undefined;
  /** Whether a type's function of this name reads it as its trait does. */
  isReader(type: Definition, name: string): boolean;
  /** Whether a type has the family's trait for writing. */
  isWritable(type: (Ty & { kind: "item" })["definition"]): boolean;
  /** Throws if the format's crate tells types that it is for humans. */
  requireBinary(span: Span): void;
  /** Counts one step against the limit of the whole run. */
  spend(span: Span): void;
}
