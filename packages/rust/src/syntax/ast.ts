import type { Fault } from "../fault.js";
import type { Span } from "../source.js";
import type { Token } from "./tokens.js";

// The parts of Rust that can bear on a layout. Bodies and expressions stay tokens until they are needed.

export interface Path {
  readonly span: Span;
  /** Whether it starts with `::`. */
  readonly isGlobal: boolean;
  readonly names: readonly string[];
}

/** `#[name]`, `#[name(…)]` or `#[name = …]`, and each of the settings inside one. */
export interface Attribute {
  readonly span: Span;
  /** The whole path, such as `serde` or `rustfmt::skip`. */
  readonly name: string;
  readonly form: "word" | "list" | "value";
  /** What is between the brackets, or after the `=`. */
  readonly tokens: readonly Token[];
  /** The condition of the `cfg_attr` around it, if it is not known whether that holds. */
  readonly doubt?: string;
}

export type Type = { readonly span: Span; readonly tokens: readonly Token[] } & TypeForm;

export type TypeForm =
  | { readonly kind: "path"; readonly path: Path; readonly args: readonly Type[] }
  | { readonly kind: "associated"; readonly owner: Type; readonly trait?: Path; readonly name: string }
  | { readonly kind: "reference" | "slice"; readonly element: Type }
  | { readonly kind: "array"; readonly element: Type; readonly length: readonly Token[] }
  | { readonly kind: "tuple"; readonly elements: readonly Type[] }
  | { readonly kind: "macro"; readonly call: Call }
  /** `_`; a literal or a block as a generic argument. */
  | { readonly kind: "inferred" | "constant" }
  /** A kind of type that is no data. `what` is its description, with an article. */
  | { readonly kind: "other"; readonly what: string };

/** The call of a macro, wherever it stands. */
export interface Call {
  readonly span: Span;
  readonly path: Path;
  readonly body: readonly Token[];
}

export interface Parameter {
  readonly attributes: readonly Attribute[];
  readonly name: string;
  /** The type of a const parameter. */
  readonly constType?: Type;
  readonly fallback?: Type;
}

export interface Generics {
  readonly parameters: readonly Parameter[];
  readonly lifetimes: number;
}

export interface Field {
  readonly span: Span;
  readonly attributes: readonly Attribute[];
  /** None in a tuple. */
  readonly name?: string;
  readonly type: Type;
}

export interface Fields {
  readonly style: "named" | "tuple" | "unit";
  readonly fields: readonly Field[];
}

export interface Variant extends Fields {
  readonly span: Span;
  readonly attributes: readonly Attribute[];
  readonly name: string;
  readonly discriminant?: readonly Token[];
}

/** The last name in `pub(crate)`, `pub(super)` or `pub(in a::b)`; `pub` without one; `self` if private. */
export type Visibility = string;

export interface ItemHead {
  readonly span: Span;
  readonly attributes: readonly Attribute[];
  readonly visibility: Visibility;
}

interface Named<Kind> extends ItemHead {
  readonly kind: Kind;
  readonly name: string;
}

export interface Struct extends Named<"struct">, Generics, Fields {}

export interface Enum extends Named<"enum">, Generics {
  readonly variants: readonly Variant[];
}

export interface Alias extends Named<"alias">, Generics {
  readonly type: Type;
}

export interface Const extends Named<"const"> {
  readonly type: Type;
  readonly value: readonly Token[];
}

export interface Fn extends Named<"fn"> {
  readonly generics: readonly Token[];
  readonly inputs: readonly Token[];
  /** All between the inputs and the body. */
  readonly output: readonly Token[];
  readonly body: readonly Token[];
}

export interface Mod extends Named<"mod"> {
  /** None if the items are in a file of their own. */
  readonly body?: readonly Token[];
}

/** One name of a `use`, which is `*` for a glob, or an `extern crate`. */
export interface Use extends Named<"use" | "externCrate"> {
  readonly path: Path;
}

export interface Impl extends ItemHead, Generics {
  readonly kind: "impl";
  readonly trait?: Path;
  readonly traitArgs: readonly Type[];
  readonly type: Type;
  readonly body: readonly Token[];
}

export interface MacroRules extends Named<"macroRules"> {
  readonly body: readonly Token[];
}

export interface MacroCall extends ItemHead, Call {
  readonly kind: "macroCall";
}

/** A static or a block. It matters only for the impls that may be inside. */
export interface Code extends ItemHead {
  readonly kind: "code";
  readonly body: readonly Token[];
}

/** An item that has, or may have, a name in scope, but no layout: a union, a trait, a syntax error. */
export interface Unreadable extends Named<"unreadable"> {
  readonly fault: Fault;
  /** What has been passed over. */
  readonly body?: readonly Token[];
  /** Whether the source is wrong, as opposed to beyond this compiler. */
  readonly isDamaged?: boolean;
  /** The call whose output it is part of, if that output cannot be parsed. */
  readonly inMacro?: MacroCall;
}

export type DataItem = Struct | Enum;
export type Item =
  DataItem | Alias | Const | Fn | Mod | Use | Impl | MacroRules | MacroCall | Code | Unreadable;
