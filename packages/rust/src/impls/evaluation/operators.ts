import { attempt, Fault } from "../../fault.js";
import type { Definition } from "../../names/module.js";
import type { Span } from "../../source.js";
import type { Enum } from "../../syntax/ast.js";
import type { Expression, ExpressionOf } from "../../syntax/bodies/ast.js";
import { isAssignment } from "../../syntax/bodies/operators.js";
import { quote, words } from "../../text.js";
import { checked, operate, wrap } from "../../types/integers.js";
import { isKnown, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { integerName, POINTERS, std } from "../model/std-types.js";
import type { ValueStep } from "../model/steps.js";
import {
  altered,
  carried,
  isArmed,
  keep,
  numberIn,
  originOf,
  type Value,
  variantOf,
} from "../model/values.js";
import { keepAs } from "./constructors.js";
import { settled } from "./conversions.js";
import { isEnum } from "./frames.js";
import { feed } from "./loops.js";
import { choose, decide, isEqual, labelOf } from "./matching.js";
import { hasDeref } from "./members.js";
import { computed, eachAlternative, eachCase, nothing, number, release, truth } from "./outcomes.js";
import { recast } from "./std-functions.js";
import { stated } from "./typing.js";

const COMPARISONS = words("< > <= >=");
const SHIFTS = words("<< >>");

export function evaluateUnary(
  env: Env,
  { operator, isMutable, operand, span }: ExpressionOf<"unary">,
): Value {
  if (isMutable) return lent(env, evaluatePlace(env, operand));
  const value = env.evaluate(operand);
  const ty = env.types.head(value.ty);
  if (operator === "&") return value;
  // A reader may be a slice, a copy of which reads the same bytes and does not move it on.
  if (operator === "*" && value.fact?.kind === "channel") release([value], span, "a copy of it");
  if (operator === "*") return dereferenced(env, value, operand);
  if (operator === "!" && isKnown(ty, "bool"))
    return choose(
      env,
      value,
      span,
      () => truth(false, span),
      () => truth(true, span),
    );
  const known = operator === "-" ? numberIn(value) : undefined;
  return known === undefined
    ? altered(computed(hole(span), [value], span, quote(operator)))
    : number(-known, ty);
}

/** An expression that is borrowed, and not copied. */
export function evaluatePlace(env: Env, place: Expression): Value {
  return place.kind === "unary" && place.operator === "*"
    ? dereferenced(env, evaluatePlace(env, place.operand), place.operand)
    : env.evaluate(place);
}

/** What `&mut` makes of a value. A temporary can be changed through it as a variable can. */
function lent(env: Env, value: Value): Value {
  if (value.home) return value;
  const { variable } = env.declare("", value, true);
  return { ...value, home: variable && { variable, isWhole: true } };
}

export function evaluateBinary(env: Env, expression: ExpressionOf<"binary">): Value {
  const { operator, span } = expression;
  if (isAssignment(operator)) return assign(env, expression);
  if (operator === "&&" || operator === "||")
    return decide(
      env,
      expression,
      () => truth(true, span),
      () => truth(false, span),
    );
  const operands = [env.evaluate(expression.left), env.evaluate(expression.right)];
  const [left, right] = operands;
  const isNumeric = (value: Value) =>
    numberIn(value) !== undefined || integerName(env.types.head(value.ty)) !== undefined;
  const isSameType =
    operands.every(isNumeric) && !SHIFTS.includes(operator) && env.types.unify(left.ty, right.ty);
  if (operator === "==" || operator === "!=") return compare(env, expression, left, right);
  if (COMPARISONS.includes(operator)) return computed(std("bool", span), operands, span, quote(operator));
  const ty = isSameType || (operands.every(isNumeric) && SHIFTS.includes(operator)) ? left.ty : hole(span);
  return eachCase(
    env,
    left,
    (one) =>
      arithmetic(env, operator, one, right, span) ??
      altered(computed(ty, [one, right], span, quote(operator))),
  );
}

export function evaluateCast(env: Env, { operand, type, span }: ExpressionOf<"cast">): Value {
  const value = settled(env, env.evaluate(operand));
  const target = stated(env, type);
  const [from, name] = [env.types.head(value.ty), integerName(target)];
  release([value], span, "this cast");
  if (!name) return carried(value, target);
  if (isEnum(from)) return eachAlternative(env, value, (one) => discriminantOf(env, one, from, name, target));
  return eachCase(env, value, (one) => {
    const known = numberIn(one);
    if (known !== undefined) return number(wrap(known, name), target);
    // What a writer does with a length that is too great is no part of its layout.
    const isKept =
      one.fact?.kind === "exactly" && (one.fact.subject.role !== "wire" || holdsAll(name, integerName(from)));
    const cast = { ...carried(one, target), fact: isKept ? one.fact : undefined };
    return changesSign(name, integerName(from)) ? recast(env, one, cast, name) : cast;
  });
}

/** Whether every value of the integer type `narrow` is one of `wide`. A `usize` is taken to have 64 bits. */
function holdsAll(wide: string, narrow: string | undefined): boolean {
  const bits = (type: string) => (Number(type.slice(1)) || 64) - Number(type[0] === "i");
  return narrow !== undefined && (narrow[0] === "u" || wide[0] === "i") && bits(wide) >= bits(narrow);
}

function changesSign(target: string, source: string | undefined): boolean {
  return source !== undefined && source[0] !== target[0] && !holdsAll(target, source);
}

function discriminantOf(env: Env, value: Value, from: Ty, name: string, target: Ty): Value {
  const { definition } = from as Ty & { definition: Definition<Enum> };
  const all = attempt(() => env.run.host.lowering.constants.named.discriminants(definition));
  const found =
    all instanceof Fault ? undefined : [...all].find(([variant]) => variant.name === variantOf(value));
  return { ...carried(value, target), fact: found && { kind: "number", value: wrap(found[1], name) } };
}

function arithmetic(env: Env, operator: string, left: Value, right: Value, span: Span): Value | undefined {
  const [one, other] = [numberIn(left), numberIn(right)];
  const type = integerName(env.types.head(left.ty));
  if (one !== undefined && other !== undefined) {
    const result = attempt(() =>
      checked(operate(operator, { value: one, type }, { value: other }, span).value, type, span),
    );
    const isInDoubt = !type && operator === "<<" && mayLoseBits(one, other);
    return result instanceof Fault || isInDoubt ? undefined : number(result.value, left.ty);
  }
  if (operator === "+" && one !== undefined) return shifted(env, right, one);
  return other !== undefined && (operator === "+" || operator === "-")
    ? shifted(env, left, operator === "+" ? other : -other)
    : undefined;
}

/** Whether a shift that compiles gives another number in some integer type. */
function mayLoseBits(value: bigint, by: bigint): boolean {
  return [8n, 16n, 32n, 64n].some(
    (bits) => by < bits && value >> bits === 0n && (value << by) >> (bits - 1n) !== 0n,
  );
}

/** A count plus a constant. One from the wire must have been widened, or the sum could overflow. */
export function shifted(env: Env, value: Value, by: bigint): Value | undefined {
  const { fact, ty } = value;
  if (fact?.kind !== "exactly") return undefined;
  const offset = fact.offset + by;
  if (fact.subject.role === "wire") {
    const step = fact.subject as ValueStep;
    const [own, onWire] = [ty, step.integer?.ty ?? step.ty].map(
      (each) => each && integerName(env.types.head(each)),
    );
    const hasRoom = own && onWire && (!holdsAll(onWire, own) || holdsAll(own, "u64"));
    if (!hasRoom || offset < 0n || offset > 1n) return undefined;
  }
  return { ...altered(carried(value, ty)), fact: { ...fact, offset } };
}

function compare(env: Env, expression: ExpressionOf<"binary">, left: Value, right: Value): Value {
  const { operator, span } = expression;
  const isConstant = ({ fact }: Value) =>
    fact?.kind === "number" || (fact?.kind === "built" && fact.fields.size === 0);
  const [value, constant, spelling] = isConstant(right)
    ? [left, right, expression.right]
    : [right, left, expression.left];
  const unknown = () => computed(std("bool", span), [left, right], span, quote(operator));
  if (!isConstant(constant) || hasOwnEquality(env, constant.ty)) return unknown();
  const known = numberIn(constant);
  const run = (one: Value) => {
    const verdict = isEqual(one, constant);
    return verdict === undefined ? unknown() : truth(verdict === (operator === "=="), span);
  };
  return eachAlternative(
    env,
    settled(env, value),
    run,
    new Map(known === undefined ? [] : [[known, labelOf(spelling)]]),
  );
}

function hasOwnEquality(env: Env, ty: Ty): boolean {
  const { impls } = env.run.host.lowering;
  const head = env.types.head(ty);
  return (
    head.kind === "item" &&
    impls.of(head.definition).some(({ item }) => item.trait?.names.at(-1) === "PartialEq")
  );
}

/** References are not kept track of, so only a type that has no `Deref` is known to stay what it is. */
function dereferenced(env: Env, value: Value, operand: Expression): Value {
  const ty = env.types.head(value.ty);
  if (isArmed(value) || (operand.kind === "path" && operand.name === "self")) return value;
  if (isKnown(ty, ...POINTERS)) return { ...value, ty: ty.args[0] };
  const isPlain = !hasDeref(env, ty) && ty.kind !== "inferred" && ty.kind !== "refused";
  return isPlain ? value : { ...carried(value, hole(operand.span)), home: value.home };
}

function assign(env: Env, { operator, left, right, span }: ExpressionOf<"binary">): Value {
  const value = env.evaluate(right);
  const isElement = left.kind === "unary" && left.operator === "*";
  const inner = env.evaluate(isElement ? left.operand : left);
  const place = isElement && !env.types.isHole(inner.ty) ? dereferenced(env, inner, left.operand) : inner;
  release([place, value], span, "this assignment");
  if (operator === "=") env.types.unify(place.ty, value.ty);
  // What the variable is used for from now on says nothing of the part that it had.
  const { variable, isWhole } = place.home ?? {};
  if (operator === "=" && variable && isWhole && value.names && variable.loops === env.run.loops.length)
    variable.value = { ...variable.value, ...originOf(value) };
  if (operator !== "=") keep(altered(value));
  else if (variable && !isWhole) keepAs(left.kind === "field" ? left.name : undefined, value);
  feed(env, place, value);
  return nothing(span);
}
