import type { Numeric } from "../io/numeric.js";
import type { Deserializable, ReadResult } from "../io/traits.js";
import type { Schema } from "./codec.js";

export interface Field {
  readonly name: string;
  readonly schema: Schema;
}

export interface Variant extends Field {
  readonly tag: number;
}

/** Runs a user's check or conversion on a value that was read at `offset`. It never throws. */
export type Accept = (value: unknown, offset?: number) => ReadResult<unknown>;

/** A codec as data. Key ordering, the JSON mapping and the inspector all walk this. */
export type Shape =
  | { readonly kind: "integer" | "float"; readonly numeric: Numeric }
  | { readonly kind: "usize" | "bool" | "char" | "string" | "unit" }
  | { readonly kind: "bytes"; readonly length?: number }
  | { readonly kind: "option" | "sized"; readonly inner: Schema }
  | { readonly kind: "vec"; readonly element: Schema }
  | { readonly kind: "set"; readonly element: Schema }
  | { readonly kind: "array"; readonly element: Schema; readonly length: number }
  | { readonly kind: "tuple"; readonly elements: readonly Schema[] }
  | { readonly kind: "map"; readonly key: Schema; readonly value: Schema }
  | { readonly kind: "struct"; readonly name: string; readonly fields: readonly Field[] }
  | { readonly kind: "enum"; readonly name: string; readonly variants: readonly Variant[] }
  | { readonly kind: "versioned"; readonly name: string; readonly newest: Schema }
  | { readonly kind: "lazy"; resolve(): Schema }
  | { readonly kind: "refine"; readonly inner: Schema; readonly accept: Accept }
  | {
      readonly kind: "transform";
      readonly inner: Schema;
      readonly accept: Accept;
      /** The inner value to write. Throws only `SerializationError`. */
      into(value: unknown): unknown;
    }
  | { readonly kind: "custom"; readonly name?: string; readonly type: Deserializable<unknown> };

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { readonly kind: Kind };
