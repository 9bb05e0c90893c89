import type { ReadResult } from "../../errors/deserialization-error.js";
import type { Format } from "../../formats/format.js";
import type { Schema } from "../../schema/schema.js";

/**
 * How a codec lies in the bytes of one format, less all that makes no difference there. So `bytes` and `vec(u8)`
 * have one kind of form, as do an option and an enum, and a `lazy` has that of its target.
 */
export type Form = Layout & {
  readonly schema: Schema;
  readonly format: Format;
  /** What its module calls it, where the command has said so: a newtype has no other name. */
  readonly alias?: string;
  /** Its fields, its element, the payloads of its variants, or what it wraps. They may lead back to itself. */
  parts(): readonly Form[];
};

export type Layout =
  | { readonly kind: "scalar"; readonly family: Family; readonly name: string; readonly bits?: number }
  | { readonly kind: "text"; readonly length: Length }
  /** A tuple's members have numbers for names, and `unit` has none. */
  | { readonly kind: "record"; readonly name?: string | undefined; readonly keys: readonly Key[] }
  | { readonly kind: "array"; readonly count: number }
  | ({ readonly kind: "list"; readonly unique?: "set" | "map" } & Ending)
  | {
      readonly kind: "variants";
      readonly style: Style;
      readonly name?: string;
      readonly variants: readonly Tagged[];
    }
  | { readonly kind: "sized"; readonly length: Length }
  | { readonly kind: "padded"; readonly size: number }
  /** `slack` is a `padded` without a size. The second part of `checksummed` is its sum. */
  | { readonly kind: "cobs" | "checksummed" | "slack" | "trailing" }
  | { readonly kind: "check" | "conversion"; readonly rule: string | undefined; readonly name?: string }
  /** `why` completes "not compared, as …". */
  | { readonly kind: "unseen" | "lacking"; readonly name: string; readonly why: string };

export type FormOf<Kind extends Form["kind"]> = Form & { readonly kind: Kind };

export type Family = "integer" | "float" | "bool" | "char";
export type Key = string | number;
export type Style = "enum" | "option" | "magic" | "versions";

/** A list with neither runs to the end of the input. */
export interface Ending {
  readonly length?: Length;
  readonly sentinel?: Uint8Array;
}

/** A length prefix. */
export interface Length {
  readonly schema: Schema;
  readonly format: Format;
  /** The integer that it is written as, if that is not the format's choice. */
  readonly counter: Form | undefined;
  readonly max: number;
}

/** A variant, a version, or what follows magic bytes. */
export interface Tagged {
  readonly name: string | undefined;
  /** Empty for an untagged variant. */
  readonly tag: Uint8Array;
  /** Whether it is only read, as an earlier version is. */
  readonly isPast?: boolean;
}

export function isCallback({ kind }: Form): boolean {
  return kind === "check" || kind === "conversion";
}

/** The name of its callback, if it has one of ours. */
export function ruleOf(form: Form): string | undefined {
  return "rule" in form ? form.rule : undefined;
}

/** The part that a step of a route leads to. All the elements of an array are one part. */
export function partAt(form: Form, index: number): Form {
  return form.parts()[form.kind === "array" ? 0 : index];
}

export type Coded = Pick<Form, "schema" | "format">;

export function isSameCodec(one: Coded, other: Coded): boolean {
  return one.schema === other.schema && one.format === other.format;
}

export function read({ schema, format }: Coded, bytes: Uint8Array): ReadResult<unknown> {
  return schema.fromBytes(bytes, format);
}

/** The bytes of `value`, unless it is refused. */
export function written({ schema, format }: Coded, value: unknown): Uint8Array | undefined {
  return schema.tryToBytes(value, format).unwrapOr(undefined);
}

/** What `into` writes of the value that `from` reads. */
export function rewritten(bytes: Uint8Array, from: Coded, into: Coded = from): Uint8Array | undefined {
  return read(from, bytes).match(
    (value) => written(into, value),
    () => undefined,
  );
}
