import { Fault, type Nesting } from "../../fault.js";
import type { CallSite } from "../../names/macro-calls.js";
import type { Span } from "../../source.js";
import type { Fn } from "../../syntax/ast.js";
import type { Expression } from "../../syntax/bodies/ast.js";
import { is, leavesOf, type Token } from "../../syntax/tokens.js";
import { quote } from "../../text.js";
import type { Scope, Ty } from "../../types/ty.js";
import type { Host } from "./host.js";
import type { Inference } from "./inference.js";
import type { Names } from "./names.js";
import type { Protocol } from "./protocol.js";
import type { Tracer } from "./tracer.js";
import { isArmed, isUnchecked, opaque, originOf, type Subject, type Value, type Variable } from "./values.js";

/** What is shared while one impl is followed. */
export interface Run {
  readonly host: Host;
  readonly protocol: Protocol;
  readonly types: Inference;
  readonly tracer: Tracer;
  readonly nesting: Nesting;
  /** The functions that have been entered. */
  readonly calls: Set<Fn>;
  /** The names of the list that each of the loops around makes. */
  readonly loops: Names[];
  /** The fields of values, each made once so that it keeps its identity. */
  readonly members: Map<Subject, Map<string, Value>>;
  /** The variables that have been given the outcome of a read, and where. */
  readonly outcomes: Map<Variable, Span>;
  /** The words in the macros that blocks define, which may be the variables around them. */
  readonly macroWords: Set<string>;
  /** How many blocks lie around. */
  depth: number;
  /** Whether the reader has been handed to a visitor, whose layout the writer may show instead. */
  hasVisitor: boolean;
  spend(span: Span): void;
  evaluate(expression: Expression, env: Env): Value;
}

/** A call of a function or a closure. */
export interface Frame {
  readonly output: Ty;
  /** Where it has a channel, an error simply ends the trace, and the caller must pass it on. */
  readonly isArmed: boolean;
  /** The `Err` or the `None` with which it can end so. */
  failure?: Value;
}

/** One point in a function: the variables and the names that are in scope. */
export class Env {
  constructor(
    readonly run: Run,
    readonly scope: Scope & CallSite,
    readonly frame: Frame,
    readonly variable?: Variable,
    readonly outer?: Env,
  ) {}

  get types(): Inference {
    return this.run.types;
  }

  get tracer(): Tracer {
    return this.run.tracer;
  }

  evaluate(expression: Expression): Value {
    return this.run.evaluate(expression, this);
  }

  within(scope: Env["scope"], frame = this.frame): Env {
    return new Env(this.run, scope, frame, undefined, this);
  }

  declare(name: string, value: Value, canChange: boolean): Env {
    const { loops, depth } = this.run;
    const variable = { name, value, canChange, isUsed: false, loops: loops.length, depth };
    if (isUnchecked(value)) this.run.outcomes.set(variable, value.identity.span);
    return new Env(this.run, this.scope, this.frame, variable, this);
  }

  find(name: string, span: Span): Variable | undefined {
    for (let env: Env | undefined = this; env; env = env.outer) {
      this.run.spend(span);
      if (env.variable?.name === name) return env.variable;
    }
    return undefined;
  }

  use(variable: Variable, span: Span): Value {
    const { value, canChange, isUsed, loops, name } = variable;
    variable.isUsed = true;
    if (!canChange) return value;
    const home = value.home?.isWhole === false ? value.home : { variable, isWhole: true };
    const isCurrent = !isUsed && loops === this.run.loops.length;
    return { ...(isCurrent ? value : this.#changed(value, name, span)), home };
  }

  /** What is still known of a value that may have been changed: its type, and where it has a channel. */
  #changed(value: Value, name: string, span: Span): Value {
    const { ty, fact } = value;
    if (!isArmed(value)) return { ...opaque(ty, span), ...originOf(value) };
    if (fact?.kind === "channel" || fact?.kind === "function") return value;
    if (fact?.kind !== "built") throw new Fault(span, `it takes from ${quote(name)} more than once`);
    const fields = Array.from(
      fact.fields,
      ([key, field]) => [key, this.run.nesting.enter(span, () => this.#changed(field, name, span))] as const,
    );
    this.run.spend(span);
    return { ...opaque(ty, span), fact: { ...fact, fields: new Map(fields) } };
  }

  /** The variables that code may use or change, if it is not followed here and now. It cannot see the `hidden` ones. */
  capture(tokens: readonly Token[], span: Span, hidden: readonly string[] = []): Variable[] {
    const leaves = leavesOf(tokens);
    const names = new Set([
      ...wordsIn(leaves).filter((word) => !hidden.includes(word)),
      ...(leaves.some((token) => is(token, "!")) ? this.run.macroWords : []),
    ]);
    const variables = [...names].flatMap((name) => this.find(name, span) ?? []);
    for (const variable of variables) variable.isUsed = true;
    return variables;
  }
}

/** The words that may be variables. A macro's parameters are none. */
export function wordsIn(leaves: readonly Token[]): string[] {
  return leaves.flatMap(({ kind, text }, index) =>
    /word/i.test(kind) && !is(leaves[index - 1], "$") ? text : [],
  );
}
