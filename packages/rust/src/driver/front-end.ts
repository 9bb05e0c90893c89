import type { Format } from "@bytetrail/core";
import type { Origin } from "../emit/preamble.js";
import type { Fault } from "../fault.js";
import type { Declaration } from "../layout/declaration.js";
import type { MemberKind, Members } from "../layout/program.js";
import type { Place } from "../source.js";

/** A type that is wanted, under the name that its refusal starts with. */
export interface Request<Kind extends Declaration = Declaration> {
  readonly name: string;
  readonly outcome: Kind | Fault;
  /** As on a declaration, but for this way of asking for it alone. */
  readonly yieldsName?: boolean;
}

/** What `generate` tells of the type behind an export. */
export interface Description {
  readonly path: string;
  readonly publicPath: string | undefined;
  readonly parameters: readonly string[];
  readonly lifetimes: number;
  readonly derives: "serde" | "borsh" | "bincode" | "winter" | "anchor" | undefined;
  readonly place: Place | undefined;
}

/** What Rust source has, where none of its types has the format's traits. */
export interface Survey {
  /** Its structs and enums that hold data, as the option `types` takes them. */
  readonly types: readonly string[];
  /** The macro calls and files that cannot be read, and so may declare more. */
  readonly unexpanded: readonly { readonly place: Place | undefined; readonly reason: string }[];
  /** The folders of the crates at a path that it names. */
  readonly dependencies: readonly string[];
  /** Those of the other members of the workspace, if it is the root of one. */
  readonly members: readonly string[];
}

/** Makes declarations, from Rust source or from an IDL. They are laid out by `run`, once all have been asked for. */
export interface FrontEnd {
  readonly origin: Origin;
  readonly format: Format;
  /** Every type that is wanted when none is named. */
  all(): Request[];
  named(text: string): Request;
  /** Whether the source has a type of its own under this name. */
  defines(name: string): boolean;
  /** Whether `all` is that of an Anchor program. */
  isProgram(): boolean;
  /** `undefined` if the source has nothing to do with Anchor. */
  membersOf(kind: MemberKind): Members | undefined;
  run(): void;
  /** Whether the source alone tells which format a type is written in. */
  givesFormatOf(declaration: Declaration): boolean;
  describe(declaration: Declaration): Description;
  /** The source that `all` could not read, which may hold types that would be wanted. */
  unread(): { readonly faults: readonly Fault[]; readonly notes: readonly string[] };
  survey?(): Survey;
  /** The notes of the run as a whole, to go before and after those of the declarations that are `needed`. */
  notes(needed: readonly Declaration[]): {
    readonly before: readonly string[];
    readonly after: readonly string[];
  };
}
