import { Fault } from "../../fault.js";
import type { Span } from "../../source.js";
import { wrap } from "../../types/integers.js";
import { isKnown, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { integerName, resultTy, std, unit } from "../model/std-types.js";
import type { ValueStep } from "../model/steps.js";
import { exit, FAILURE, recovery, SUCCESS } from "../model/tracer.js";
import {
  carried,
  isArmed,
  isFailure,
  isUnchecked,
  type Key,
  known,
  opaque,
  outcomeOf,
  payloadOf,
  type Value,
  variantOf,
} from "../model/values.js";
import { casesOf, fieldOf } from "./members.js";

export function number(value: bigint, ty: Ty): Value {
  return known(ty, { kind: "number", value });
}

export function truth(isTrue: boolean, span: Span): Value {
  return number(BigInt(isTrue), std("bool", span));
}

export function nothing(span: Span): Value {
  return opaque(unit(span));
}

/** `Ok(…)`, `Err(…)`, `Some(…)` or `None`. */
export function wrapped(variant: string, payload: Value): Value {
  const isEmpty = variant === "Err" || variant === "None";
  const inner = isEmpty ? hole(payload.ty.span) : payload.ty;
  const ty = variant === "Ok" || variant === "Err" ? resultTy(inner) : std("Option", inner.span, inner);
  const fact = { kind: "built", variant, fields: new Map(isEmpty ? [] : [["0", payload]]) } as const;
  return { ...(isEmpty ? opaque(ty) : carried(payload, ty)), fact };
}

/** `success` or else `failure`, by a `role` of subject. */
export function either(
  role: "outcome" | "memory",
  span: Span,
  success: Value,
  failure = wrapped("Err", nothing(span)),
): Value {
  const cases = new Map<Key, Value>([
    [SUCCESS, success],
    [FAILURE, failure],
  ]);
  return { ...carried(success, success.ty), fact: { kind: "cases", subject: { role, span }, cases } };
}

/** The outcome of code that always ends in `failure`, after it may have taken bytes. */
export function failed(span: Span, failure: Value): Value {
  const cases = new Map<Key, Value>([[FAILURE, failure]]);
  return { ...opaque(failure.ty, span), fact: { kind: "cases", subject: { role: "outcome", span }, cases } };
}

/** The `Result` of a read that gives `value`. */
export function readResult(value: Value, span: Span): Value {
  return either("outcome", span, wrapped("Ok", value));
}

/** Hands values to code that is not followed, and refuses those through which that could bear on the bytes. */
export function release(values: readonly Value[], span: Span, what: string): void {
  if (values.some(isArmed)) throw new Fault(span, `it cannot be followed into ${what}`);
  if (values.some(isUnchecked)) throw recovery(span);
}

/** What code that is not followed makes of `values`. */
export function computed(ty: Ty, values: readonly Value[], span: Span, what: string): Value {
  release(values, span, what);
  const all = [...new Set(values.flatMap((value) => value.names ?? []))];
  // Of several parts, it stands for the one that has no variable yet.
  const [names, ...others] = all.length > 1 ? all.filter(({ isBound }) => !isBound) : all;
  const within = names ? undefined : values.find((value) => value.within)?.within;
  const change = values.some((value) => value.change && value.names === names) ? "altered" : undefined;
  return {
    ...opaque(ty, span),
    names: others.length === 0 ? names : undefined,
    within,
    isDerived: true,
    change,
  };
}

/** Follows `run` for each value that one of several is. */
export function eachCase(env: Env, value: Value, run: (one: Value) => Value): Value {
  const { fact } = value;
  if (fact?.kind !== "cases") return run(value);
  return env.run.nesting.enter(fact.subject.span, () =>
    env.tracer.branch(fact.subject, [...fact.cases.keys()], (key) =>
      eachCase(env, fact.cases.get(key) as Value, run),
    ),
  );
}

/** The same for each variant of an enum, each of `true` and `false`, and each of `constants` for a number on the wire. */
export function eachAlternative(
  env: Env,
  value: Value,
  run: (one: Value) => Value,
  constants: ReadonlyMap<bigint, string | undefined> = new Map(),
): Value {
  return eachCase(env, value, (one) => {
    const { fact, identity } = one;
    if (fact?.kind === "built" || fact?.kind === "number") return run(one);
    const ty = env.types.head(one.ty);
    const isExact = fact?.kind === "exactly" && fact.subject.role === "wire" && fact.offset === 0n;
    const tag = isExact && (fact.subject as ValueStep).kind === "value" ? fact.subject : undefined;
    const as = (key: Key): Value => ({
      ...one,
      fact: key === "other" ? { kind: key } : { kind: "number", value: key },
    });
    if (isKnown(ty, "bool")) return env.tracer.branch(tag ?? identity, [0n, 1n], (key) => run(as(key)));

    const cases = casesOf(env, ty);
    if (!cases) {
      if (!tag || constants.size === 0) return run(one);
      const labelOf = (key: Key) => (key === "other" ? undefined : constants.get(key));
      const keys = [...constants.keys()].filter((key) => canBe(env, tag as ValueStep, key));
      return env.tracer.branch(tag, [...keys, "other"], (key) => run(as(key)), labelOf);
    }
    const tags = tag && env.run.host.tagsOf(ty)?.byVariant;
    const byKey = new Map(
      cases.flatMap((each, index) =>
        tags && !tags.has(each.name) ? [] : [[tags?.get(each.name) ?? BigInt(index), each]],
      ),
    );
    const caseAt = (key: Key) => byKey.get(key as bigint) as (typeof cases)[number];
    const variantAt = (key: Key): Value => {
      const variant = caseAt(key);
      const fields = new Map(
        [...variant.fields.keys()].map((name) => [name, fieldOf(env, one, name, identity.span, variant)]),
      );
      return { ...one, fact: { kind: "built", variant: variant.name, isOwn: ty.kind === "item", fields } };
    };
    return env.tracer.branch(
      tag && tags ? tag : identity,
      [...byKey.keys()],
      (key) => run(variantAt(key)),
      (key) => caseAt(key).name,
    );
  });
}

/** A number that has been widened can be compared with constants that its bytes cannot spell. */
function canBe({ types }: Env, { ty, integer }: ValueStep, value: bigint): boolean {
  const head = types.head(integer?.ty ?? ty);
  const name = integerName(head);
  return isKnown(head, "bool") ? value === 0n || value === 1n : !name || wrap(value, name) === value;
}

/** Follows each way that a `Result` or an `Option` can be. A value of no known type is taken for a `Result`. */
export function eachResult(
  env: Env,
  value: Value,
  onSuccess: (payload: Value, whole: Value) => Value,
  onFailure: (whole: Value) => Value,
): Value {
  return eachCase(env, value, (one) => {
    const isTyped = isKnown(env.types.head(one.ty), "Result", "Option");
    if (!isTyped) release([one], one.identity.span, "what is made of it here");
    const typed = isTyped ? one : carried(one, resultTy(hole(one.ty.span)));
    return eachAlternative(env, typed, (whole) =>
      isFailure(whole) ? onFailure(whole) : onSuccess(payloadOf(whole) ?? nothing(whole.ty.span), whole),
    );
  });
}

/** The operator `?`. */
export function tried(env: Env, value: Value, span: Span): Value {
  return eachResult(
    env,
    value,
    (payload) => payload,
    (whole) => leave(env, wrapped(variantOf(whole) as string, nothing(span)), span, true),
  );
}

/** What is left of a `Result` or an `Option` once it is known not to have failed. */
export function unwrapped(env: Env, value: Value): Value {
  return eachResult(
    env,
    value,
    (payload) => payload,
    () => exit("fails"),
  );
}

/** Returns `value` from the function at hand. */
export function leave(env: Env, value: Value, span: Span, isError = outcomeOf(value) === "Err"): never {
  const { frame } = env;
  if (!frame.isArmed || !isError) return exit("returns", span, value);
  frame.failure = value;
  return exit("fails");
}
