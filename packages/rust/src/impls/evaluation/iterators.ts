import { Fault } from "../../fault.js";
import { isKnown, makeTy, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { type Invocation, type Rule, rules } from "../model/protocol.js";
import { elementOf, isMap, pointee, resultTy, std } from "../model/std-types.js";
import { type Count, isArmed, keep, known, opaque, type Value } from "../model/values.js";
import { apply } from "./closures.js";
import { byPosition } from "./constructors.js";
import { type Iterator, iterate, iterator, repeat, withCount } from "./loops.js";
import { implsFor, traitArgument } from "./members.js";
import { eachCase, either, nothing, readResult, release, unwrapped, wrapped } from "./outcomes.js";
import { inferElement } from "./typing.js";

/** A rule for an iterator that is followed. */
function onIterator(rule: (source: Iterator, call: Invocation) => Value | undefined): Rule {
  return (call) => {
    const { env, args, span } = call;
    const { fact } = args[0];
    if (fact?.kind !== "iterator") return undefined;
    return rule({ ...fact, next: () => env.run.nesting.enter(span, fact.next) }, call);
  };
}

function ofCollection(pick: (element: Ty, collection: Ty) => Ty | undefined): Rule {
  return ({ env, args: [receiver], span }) => {
    if (receiver.fact?.kind === "iterator") return receiver;
    const collection = pointee(receiver.ty, env.types);
    const whole = elementOf(collection);
    const ty = whole && pick(whole, collection);
    if (!ty) return undefined;
    const { count, next } = iterate(env, receiver, span);
    return {
      ...iterator(count, span, () => ({ ...next(), ty })),
      names: receiver.names,
      isDerived: true,
      member: receiver.member,
    };
  };
}

/** The lesser of two counts, where a codec can have that. */
function lesser(own: Count | undefined, limit: Count | undefined): Count | undefined {
  return own?.kind === "fixed" && limit?.kind === "exactly" && !limit.atMost
    ? { ...limit, atMost: own.length }
    : undefined;
}

/** Runs an iterator to its end. Where its elements are `Result`s, the first error ends it and is its result. */
function consume(
  { env, span }: Invocation,
  source: Iterator,
  target: Ty,
  onElement: (element: Value) => void,
): Value {
  const { types } = env;
  let isFallible = isKnown(types.head(target), "Result");
  const collection = isFallible ? types.head(target).args[0] : hole(span);
  const round = (): Value => {
    const element = source.next();
    isFallible ||= source.isArmed && isKnown(types.head(element.ty), "Result");
    if (source.isArmed && isKnown(types.head(target), "Option"))
      throw new Fault(span, "this may leave a loop over the bytes early");
    // Nothing says whether it is collected into an `Option`, which would stop at the first `None`.
    if (source.isArmed && !isFallible && types.isHole(target) && isKnown(types.head(element.ty), "Option"))
      throw new Fault(span, "it is not known what this collects into");
    return eachCase(env, isFallible ? unwrapped(env, element) : element, (one) => {
      release([one], span, "this collection");
      onElement(one);
      keep(one);
      return nothing(span);
    });
  };
  const all = repeat(env, source.count, span, round, collection);
  types.unify(target, isFallible ? resultTy(collection) : collection);
  // A set or a map may have fewer elements than it is given, and a `String` more.
  const list = isKnown(types.head(collection), "Vec") ? all : { ...all, size: undefined };
  if (!isFallible) return list;
  return source.isArmed ? readResult(list, span) : either("memory", span, wrapped("Ok", list));
}

function collect(source: Iterator, call: Invocation): Value {
  const {
    env,
    span,
    types: [target = hole(span)],
  } = call;
  const element = hole(span);
  const result = consume(call, source, target, ({ ty }) => env.types.unify(element, ty));
  const head = env.types.head(target);
  const collection = isKnown(head, "Result") ? head.args[0] : target;
  // What is copied or borrowed has no hole in its type, so only reads learn anything here.
  if (source.isArmed) inferCollected(env, collection, element);
  else if (!env.types.isHole(element) && isKnown(env.types.head(collection), "Vec"))
    inferElement(env, collection, element);
  return source.isArmed ? result : { ...result, names: call.args[0].names, isDerived: true };
}

function inferCollected(env: Env, collection: Ty, element: Ty): void {
  const { types } = env;
  inferElement(env, collection, element);
  types.whenKnown(() => {
    const [only, ...others] = implsFor(env.run, types.head(collection)).flatMap(
      (impl) => traitArgument(env, impl, "FromIterator") ?? [],
    );
    if (only && others.length === 0) types.unify(only, element);
    return !types.isHole(collection);
  });
}

export const ITERATOR_METHODS = rules({
  "iter iter_mut into_iter": ofCollection((element) => element),
  keys: ofCollection((element, collection) => (isMap(collection) ? element.args[0] : undefined)),
  values: ofCollection((element, collection) => (isMap(collection) ? element.args[1] : undefined)),
  "copied cloned": onIterator((_, { args }) => args[0]),
  map: onIterator(({ count, next, isArmed: holdsChannel }, { args: [receiver, change], span }) => {
    const mapped =
      change && iterator(count, span, () => apply(change, [next()], span), holdsChannel || isArmed(change));
    return mapped && { ...mapped, names: receiver.names };
  }),
  enumerate: onIterator(({ count, next, isArmed: holdsChannel }, { span }) => {
    const numbered = (): Value => {
      const pair = [opaque(std("usize", span)), next()];
      return known(
        makeTy(
          { kind: "tuple" },
          span,
          pair.map(({ ty }) => ty),
        ),
        { kind: "built", fields: byPosition(pair) },
      );
    };
    return iterator(count, span, numbered, holdsChannel);
  }),
  take: onIterator((source, { env, args: [, limit], span }) =>
    limit && !source.isArmed
      ? withCount(env, limit, (count) => iterator(lesser(source.count, count), span, source.next))
      : undefined,
  ),
  collect: onIterator(collect),
  "for_each try_for_each": onIterator(({ count, next, isArmed: holdsChannel }, call) => {
    const {
      args: [, action],
      span,
      name,
    } = call;
    if (!action) return undefined;
    const actions: Iterator = {
      kind: "iterator",
      count,
      next: () => apply(action, [next()], span),
      isArmed: holdsChannel || isArmed(action),
    };
    return consume(call, actions, name === "for_each" ? nothing(span).ty : resultTy(hole(span)), () => {});
  }),
});
