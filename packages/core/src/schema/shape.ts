import type { Numeric } from "../bytes/numeric.js";
import type { ReadResult } from "../errors/deserialization-error.js";
import type { Deserializable, JsonMapping } from "../traits/traits.js";
import type { Schema } from "./schema.js";

export interface Field {
  readonly name: string;
  readonly schema: Schema;
}

export interface Variant extends Field {
  /** Its place in Rust's order of variants, which is by discriminant. */
  readonly tag: number;
}

interface Variants<Kind, Member> {
  readonly kind: Kind;
  readonly name: string;
  readonly variants: readonly Member[];
  /** Whether its tag has a codec or bytes of its own, in place of the format's rule. */
  readonly hasOwnTag?: boolean;
}

/** Runs a user's check or conversion on a value that was read at `offset`. It never throws. */
export type Accept = (value: unknown, offset?: number) => ReadResult<unknown>;

/** Makes a list's value from an array of its elements, where that is not the array itself. */
type Collect = (elements: unknown[]) => unknown;

/** A codec around another, whose key order, JSON and rows in the dump it inherits. */
export interface Wrapper {
  readonly kind: "wrapper";
  /** What the dump calls it. */
  readonly name: string;
  inner(): Schema;
  /** Whether it has bytes of its own around those of `inner`. */
  readonly frames?: boolean;
  /** Whether those bytes give `inner` an end of its own. */
  readonly ends?: boolean;
  /** Whether its `format` is native, and so spreads to the codecs around it. */
  readonly isNative?: boolean;
  /** For `lazy`: whether it was made by the function of another. A generic type that holds itself makes such ones without end. */
  readonly isSpawned?: boolean;
  /** A JSON form in place of that of `inner`. */
  readonly json?: JsonMapping<unknown>;
  /** What its callback does, if that is one of bytetrail's own packages. Two with one name do the same. */
  readonly rule?: string | undefined;
  /** From a value of `inner` to one of its own. */
  readonly accept?: Accept;
  /** The value of `inner` to write. Throws only `SerializationError`. */
  into?(value: unknown): unknown;
}

/** Bytes that belong to a value but are not one: a length, a tag, a version. */
export interface Marker {
  readonly kind: "marker";
  readonly name: string;
  /** What the dump shows in place of the number, such as the name of a tag's variant. */
  show?(value: unknown): string | undefined;
  /** For a tag: the values that it is written with. */
  readonly values?: readonly unknown[];
  /** For a length: the integer codec that it is written in, and its bound. */
  readonly counter?: Schema;
  readonly max?: number;
}

/** The kinds of value. Key ordering, the JSON mapping and the inspector walk these, so a new codec picks one. */
export type Shape =
  | { readonly kind: "integer" | "float"; readonly numeric: Numeric }
  | { readonly kind: "usize" | "isize" | "bool" | "char" | "string" | "unit" }
  | { readonly kind: "bytes"; readonly length?: number }
  | { readonly kind: "option"; readonly inner: Schema }
  | { readonly kind: "vec"; readonly element: Schema; readonly collect?: Collect }
  | { readonly kind: "set"; readonly element: Schema }
  | { readonly kind: "array"; readonly element: Schema; readonly length: number; readonly collect?: Collect }
  | { readonly kind: "tuple"; readonly elements: readonly Schema[] }
  | { readonly kind: "map"; readonly key: Schema; readonly value: Schema }
  | { readonly kind: "struct"; readonly name: string; readonly fields: readonly Field[] }
  | Variants<"enum", Variant>
  | Variants<"choice", Omit<Variant, "schema">>
  | { readonly kind: "custom"; readonly name?: string; readonly type: Deserializable<unknown> }
  | Wrapper
  | Marker;

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { readonly kind: Kind };

/** Whether it is `lazy`: the one wrapper that has no child until it is first used. */
export function isLazy({ shape, children }: Pick<Schema, "shape" | "children">): boolean {
  return shape.kind === "wrapper" && children.length === 0;
}

export function isMarker({ shape }: Pick<Schema, "shape">): boolean {
  return shape.kind === "marker";
}
