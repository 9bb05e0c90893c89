import type { Span } from "../../source.js";
import type { Attribute, Call, Parameter, Path, Type } from "../ast.js";
import type { Token } from "../tokens.js";

// What functions are made of. A block stays tokens until it is entered.

/** A path in an expression or a pattern: `Vec::<u8>::new`, `<T as Trait>::NAME`, `read::<4>`. */
export interface ValuePath {
  readonly path: Path;
  /** All but the last name, read as a type, which it may turn out not to be. */
  readonly owner?: Type;
  /** Whether the owner stands between `<` and `>`, and so is no part of `path`. */
  readonly isQualified: boolean;
  readonly trait?: Path;
  readonly name: string;
  /** The generic arguments of the last name. */
  readonly types: readonly Type[];
}

/** What a `cfg` can leave out. */
export interface Conditional {
  readonly span: Span;
  readonly attributes: readonly Attribute[];
}

export interface Braces {
  readonly span: Span;
  readonly tokens: readonly Token[];
}

export type Expression = { readonly span: Span } & ExpressionForm;

export type ExpressionForm =
  | { readonly kind: "literal"; readonly token: Token }
  | ({ readonly kind: "path" } & ValuePath)
  | { readonly kind: "macro"; readonly call: Call }
  | { readonly kind: "call"; readonly callee: Expression; readonly args: readonly Expression[] }
  | {
      readonly kind: "method";
      readonly receiver: Expression;
      readonly name: string;
      readonly types: readonly Type[];
      readonly args: readonly Expression[];
    }
  | { readonly kind: "field"; readonly owner: Expression; readonly name: string }
  | { readonly kind: "index"; readonly owner: Expression; readonly index: Expression }
  | { readonly kind: "try"; readonly operand: Expression }
  /** `isMutable` tells `&mut` from `&`. */
  | {
      readonly kind: "unary";
      readonly operator: string;
      readonly isMutable?: boolean;
      readonly operand: Expression;
    }
  | { readonly kind: "cast"; readonly operand: Expression; readonly type: Type }
  /** An assignment is one too. */
  | {
      readonly kind: "binary";
      readonly operator: string;
      readonly left: Expression;
      readonly right: Expression;
    }
  | {
      readonly kind: "range";
      readonly start?: Expression;
      readonly end?: Expression;
      readonly isInclusive: boolean;
    }
  | { readonly kind: "tuple" | "array"; readonly elements: readonly Expression[] }
  | {
      readonly kind: "repeat";
      readonly element: Expression;
      readonly count: Expression;
      readonly length: readonly Token[];
    }
  | {
      readonly kind: "struct";
      readonly path: ValuePath;
      readonly fields: readonly FieldValue[];
      readonly base?: Expression;
    }
  | {
      readonly kind: "closure";
      readonly inputs: readonly Input[];
      readonly output?: Type;
      readonly body: Expression;
      readonly tokens: readonly Token[];
    }
  | ({ readonly kind: "block" } & Braces)
  /** The `let` in a condition. */
  | { readonly kind: "let"; readonly pattern: Pattern; readonly value: Expression }
  | {
      readonly kind: "if";
      readonly condition: Expression;
      readonly consequence: Expression;
      readonly alternative?: Expression;
    }
  | { readonly kind: "match"; readonly value: Expression; readonly arms: readonly Arm[] }
  | {
      readonly kind: "for";
      readonly pattern: Pattern;
      readonly values: Expression;
      readonly body: Expression;
    }
  /** A `loop` has no condition. */
  | { readonly kind: "while"; readonly condition?: Expression; readonly body: Expression }
  | {
      readonly kind: "return" | "break" | "continue";
      readonly value?: Expression;
      readonly hasLabel: boolean;
    };

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

export interface FieldValue extends Conditional {
  readonly name: string;
  readonly value: Expression;
}

export interface Arm extends Conditional {
  readonly pattern: Pattern;
  readonly guard?: Expression;
  readonly body: Expression;
}

export type Pattern = { readonly span: Span } & (
  | { readonly kind: "wildcard" | "rest" }
  /** A bare name, which may also be that of a constant or a variant. */
  | { readonly kind: "binding"; readonly name: string; readonly isMutable: boolean; readonly inner?: Pattern }
  /** A literal or a path. */
  | { readonly kind: "constant"; readonly value: Expression }
  | {
      readonly kind: "range";
      readonly start?: Expression;
      readonly end?: Expression;
      readonly isInclusive: boolean;
    }
  /** Without a path it is a tuple. The fields of one have no names, and a `rest` may stand among them. */
  | { readonly kind: "fields"; readonly path?: ValuePath; readonly fields: readonly FieldPattern[] }
  | { readonly kind: "slice" | "or"; readonly patterns: readonly Pattern[] }
);

export interface FieldPattern {
  readonly name?: string;
  readonly pattern: Pattern;
}

export type Statement = Conditional &
  (
    | {
        readonly kind: "let";
        readonly pattern: Pattern;
        readonly type?: Type;
        readonly value?: Expression;
        readonly otherwise?: Expression;
      }
    | { readonly kind: "expression"; readonly value: Expression; readonly hasSemicolon: boolean }
  );

export interface Block {
  readonly statements: readonly Statement[];
  /** The tokens of the items among them, which are in scope throughout. */
  readonly items: readonly Token[];
}

/** A parameter of a function or a closure. `self` is one without a type. */
export interface Input {
  readonly pattern: Pattern;
  readonly type?: Type;
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  readonly inputs: readonly Input[];
  readonly output?: Type;
}
