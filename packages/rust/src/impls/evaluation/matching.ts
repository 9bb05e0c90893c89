import type { Span } from "../../source.js";
import type { Arm, Expression, Pattern } from "../../syntax/bodies/ast.js";
import { pascalCase } from "../../text.js";
import type { Env } from "../model/env.js";
import { exit } from "../model/tracer.js";
import { at, isFailure, numberIn, type Value, variantOf } from "../model/values.js";
import { bind, inferFrom, subjectsOf, variantAskedBy } from "./bindings.js";
import { settled } from "./conversions.js";
import { casesOf } from "./members.js";
import { eachAlternative, eachCase, release } from "./outcomes.js";

/** A range of more numbers than this is not taken apart. */
const WIDEST_RANGE = 256n;

/** An arm of a `match`, or of what comes to one. */
export interface Choice extends Pick<Arm, "pattern" | "guard"> {
  /** `env` has the variables of the pattern, which `matched` is taken to match. */
  run(env: Env, matched: Value): Value;
}

/** `undefined` where it is not known. */
type Verdict = boolean | undefined;

/** Follows `onTrue`, with the variables that the condition binds, and `onFalse`. */
export function decide(
  env: Env,
  condition: Expression,
  onTrue: (env: Env) => Value,
  onFalse: () => Value,
): Value {
  const { span } = condition;
  return env.run.nesting.enter(span, () => {
    if (condition.kind === "unary" && condition.operator === "!")
      return decide(env, condition.operand, onFalse, () => onTrue(env));
    if (condition.kind === "binary" && condition.operator === "&&")
      return decide(env, condition.left, (inner) => decide(inner, condition.right, onTrue, onFalse), onFalse);
    if (condition.kind === "binary" && condition.operator === "||")
      return decide(env, condition.left, onTrue, () => decide(env, condition.right, onTrue, onFalse));
    if (condition.kind !== "let")
      return choose(env, env.evaluate(condition), span, () => onTrue(env), onFalse);
    const choices = [{ pattern: condition.pattern, run: onTrue }, otherwise(span, onFalse)];
    return match(env, env.evaluate(condition.value), choices, span);
  });
}

/** The same for a `bool` that has been evaluated. */
export function choose(env: Env, flag: Value, span: Span, onTrue: () => Value, onFalse: () => Value): Value {
  const follow = (key: bigint | "other") => (key === 1n ? onTrue() : onFalse());
  return eachAlternative(env, at(flag, span), (one) => {
    const known = numberIn(one);
    return known === undefined
      ? env.tracer.branch({ role: "memory", span }, [0n, 1n], follow)
      : follow(known);
  });
}

export function otherwise(span: Span, run: () => Value): Choice {
  return { pattern: { kind: "wildcard", span }, run };
}

/** Follows each of the choices that `value` may take. */
export function match(env: Env, value: Value, written: readonly Choice[], span: Span): Value {
  const choices = written.map((choice) => ({ ...choice, pattern: withConstants(env, choice.pattern) }));
  for (const { pattern } of choices) inferFrom(env, pattern, value.ty);
  const whole = settled(env, value);
  const constants = new Map(choices.flatMap(({ pattern }) => constantsIn(env, pattern)));
  const isNumber = ({ fact }: Value) => fact?.kind === "number" || fact?.kind === "other";
  // A variable that is bound to a number on the wire stays that number, whichever it is.
  return eachCase(env, whole, (each) => {
    const run = (one: Value) =>
      firstOf(env, one, isNumber(one) && each.fact?.kind === "exactly" ? each : one, choices, span);
    return eachAlternative(env, each, run, constants);
  });
}

function firstOf(env: Env, probe: Value, value: Value, choices: readonly Choice[], span: Span): Value {
  const possible: Choice[] = [];
  for (const [index, choice] of choices.entries()) {
    const verdict = test(env, choice.pattern, probe);
    if (verdict && possible.length === 0)
      return enter(env, choice, value, () => firstOf(env, probe, value, choices.slice(index + 1), span));
    if (verdict !== false) possible.push(choice);
    if (verdict && !choice.guard) break;
  }
  if (value.fact?.kind !== "built") release([value], span, "this `match`");
  const keys = possible.map((_, index) => BigInt(index));
  return env.tracer.branch({ role: "memory", span }, keys, (key) =>
    enter(env, possible[Number(key)], value, () => exit("fails")),
  );
}

function enter(env: Env, { pattern, guard, run }: Choice, value: Value, onRefusal: () => Value): Value {
  const inner = bind(env, pattern, value);
  return guard ? decide(inner, guard, (guarded) => run(guarded, value), onRefusal) : run(inner, value);
}

function test(env: Env, pattern: Pattern, value: Value): Verdict {
  env.run.spend(pattern.span);
  switch (pattern.kind) {
    case "wildcard":
    case "rest":
      return true;
    case "binding":
      if (pattern.inner) return test(env, pattern.inner, value);
      // Rust lets no variable have the name of one of its value's variants.
      if (!casesOf(env, env.types.head(value.ty))?.some(({ name }) => name === pattern.name)) return true;
      return variantOf(value) === undefined ? undefined : variantOf(value) === pattern.name;
    case "constant":
      return isEqual(value, constantOf(env, pattern.value, value));
    case "range": {
      const numbers = numbersIn(env, pattern);
      const known = numberIn(value);
      if (!numbers) return undefined;
      return value.fact?.kind === "other" ? false : known === undefined ? undefined : numbers.includes(known);
    }
    case "or":
      return not(all(pattern.patterns.map((inner) => not(test(env, inner, value)))));
    case "fields": {
      const asked = variantAskedBy(env, pattern);
      const isAsked =
        asked === undefined || (variantOf(value) === undefined ? undefined : variantOf(value) === asked);
      return (
        isAsked !== false &&
        all([isAsked, ...subjectsOf(env, pattern, value).map(([inner, field]) => test(env, inner, field))])
      );
    }
    case "slice":
      return undefined;
  }
}

/** Whether two numbers, or two variants without fields, are the same. */
export function isEqual(value: Value, constant: Value): Verdict {
  const [one, other] = [value.fact, constant.fact];
  if (other?.kind === "number" && one?.kind === "other") return false;
  if (other?.kind === "number" && one?.kind === "number") return one.value === other.value;
  if (one?.kind !== "built" || other?.kind !== "built" || !one.variant || !other.variant) return undefined;
  // An error's payload is not kept. And a `?` on a value of no known type gives `Err` where Rust may give `None`.
  if (isFailure(value) && isFailure(constant)) return other.variant === "None" ? true : undefined;
  return one.variant === other.variant ? (other.fields.size === 0 ? true : undefined) : false;
}

/** A name that nothing defines may be a variant that a glob has brought in. */
function constantOf(env: Env, expression: Expression, { ty }: Value): Value {
  const constant = env.evaluate(expression);
  if (constant.fact || expression.kind !== "path" || expression.owner) return constant;
  const isVariant =
    env.types.isHole(constant.ty) &&
    casesOf(env, env.types.head(ty))?.some(({ name }) => name === expression.name);
  return isVariant
    ? { ...constant, fact: { kind: "built", variant: expression.name, fields: new Map() } }
    : constant;
}

/** `pattern` with each name that is a constant's or a variant's marked as such. By convention those have a capital. */
function withConstants(env: Env, pattern: Pattern): Pattern {
  const { span } = pattern;
  const inner = (each: Pattern) => withConstants(env, each);
  if (pattern.kind === "or" || pattern.kind === "slice")
    return { ...pattern, patterns: pattern.patterns.map(inner) };
  if (pattern.kind === "fields")
    return {
      ...pattern,
      fields: pattern.fields.map((field) => ({ ...field, pattern: inner(field.pattern) })),
    };
  if (pattern.kind !== "binding") return pattern;
  if (pattern.inner) return { ...pattern, inner: inner(pattern.inner) };
  const { name } = pattern;
  const value: Expression = {
    kind: "path",
    span,
    name,
    path: { span, isGlobal: false, names: [name] },
    isQualified: false,
    types: [],
  };
  const isConstant =
    /^\p{Lu}/u.test(name) || (!env.find(name, span) && numberIn(env.evaluate(value)) !== undefined);
  return isConstant ? { kind: "constant", span, value } : pattern;
}

/** The numbers that a pattern names at its top, each with the name of its constant. */
function constantsIn(env: Env, pattern: Pattern): [bigint, string | undefined][] {
  if (pattern.kind === "or") return pattern.patterns.flatMap((inner) => constantsIn(env, inner));
  if (pattern.kind === "binding") return pattern.inner ? constantsIn(env, pattern.inner) : [];
  if (pattern.kind === "range") return numbersIn(env, pattern)?.map((each) => [each, undefined]) ?? [];
  const known = pattern.kind === "constant" ? numberIn(env.evaluate(pattern.value)) : undefined;
  return known === undefined || pattern.kind !== "constant" ? [] : [[known, labelOf(pattern.value)]];
}

/** `KEY_TAG` as `KeyTag`. */
export function labelOf(constant: Expression): string | undefined {
  return constant.kind === "path" ? pascalCase(constant.name.toLowerCase()) : undefined;
}

function numbersIn(env: Env, { start, end, isInclusive }: Pattern & { kind: "range" }): bigint[] | undefined {
  const [first, limit] = [start, end].map((edge) => edge && numberIn(env.evaluate(edge)));
  if (first === undefined || limit === undefined || limit - first > WIDEST_RANGE) return undefined;
  const length = Math.max(0, Number(limit - first) + Number(isInclusive));
  return Array.from({ length }, (_, index) => first + BigInt(index));
}

function not(verdict: Verdict): Verdict {
  return verdict === undefined ? undefined : !verdict;
}

function all(verdicts: readonly Verdict[]): Verdict {
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}
