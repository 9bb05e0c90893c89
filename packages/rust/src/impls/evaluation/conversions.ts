import type { Span } from "../../source.js";
import { isKnown, type Ty, tyText } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { integerName, resultTy } from "../model/std-types.js";
import { carried, type Value } from "../model/values.js";
import { callFunction, isEnum } from "./frames.js";
import { asFunction, memberOf, traitArgument } from "./members.js";
import { eachCase, either, release, unwrapped, wrapped } from "./outcomes.js";

/** `Target::from(source)`, or `Target::try_from(source)`. */
export function converted(env: Env, source: Value, target: Ty, isFallible: boolean, span: Span): Value {
  release([source], span, "this conversion");
  const from = env.types.head(source.ty);
  const [trait, name] = isFallible ? ["TryFrom", "try_from"] : ["From", "from"];
  const takesSource = (argument: Ty | undefined) =>
    argument !== undefined && tyText(argument) === tyText(from);
  const own =
    isEnum(target) &&
    integerName(from) &&
    memberOf(env, target, name, (impl) => takesSource(traitArgument(env, impl, trait)));
  const found = own ? asFunction(own) : undefined;
  if (found) return callFunction({ env, span, name, args: [source], types: [] }, found);

  // Between integers these keep the number, or fail.
  // A read whose type is yet to be known may be of an enum, which has a conversion of its own.
  const isUntypedNumber = from.kind === "inferred" && source.fact?.kind !== "exactly";
  const keepsNumber = integerName(target) && (integerName(from) || isKnown(from, "bool") || isUntypedNumber);
  const value = keepsNumber
    ? eachCase(env, source, (one) => ({ ...one, ty: target, home: undefined }))
    : carried(source, target);
  return isFallible ? either("memory", span, wrapped("Ok", value)) : value;
}

/** `source.into()`, or `source.try_into()`. */
export function convertedLater(source: Value, isFallible: boolean, span: Span): Value {
  release([source], span, "this conversion");
  const value: Value = { ...carried(source, hole(span)), fact: { kind: "conversion", source, isFallible } };
  return isFallible ? { ...either("memory", span, wrapped("Ok", value)), ty: resultTy(value.ty) } : value;
}

/** `value` with its `into` followed, if its type is known by now. */
export function settled(env: Env, value: Value): Value {
  const { fact, ty, identity } = value;
  if (fact?.kind !== "conversion" || env.types.isHole(ty)) return value;
  const result = converted(
    env,
    env.run.nesting.enter(identity.span, () => settled(env, fact.source)),
    env.types.head(ty),
    fact.isFallible,
    identity.span,
  );
  return fact.isFallible ? unwrapped(env, result) : result;
}

/** `value` in a place that takes only `ty`. */
export function settledAs(env: Env, value: Value, ty: Ty): Value {
  env.types.unify(value.ty, ty);
  return settled(env, value);
}
