import type { Expression, ExpressionOf } from "../../syntax/bodies/ast.js";
import { isKnown, makeTy } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { Names } from "../model/names.js";
import { arrayTy, elementOf, integerName, lengthTy, pointee, std } from "../model/std-types.js";
import { type Count, known, numberIn, opaque, type Value } from "../model/values.js";
import { enabled } from "./blocks.js";
import { byPosition, construct, constructorAt } from "./constructors.js";
import { countIn, withCount } from "./loops.js";
import { computed, nothing, release } from "./outcomes.js";
import { onlyByte } from "./std-functions.js";
import { sizeOf } from "./typing.js";

/** A tuple or an array. If each element is one read, they are one part on the wire. */
export function evaluateElements(env: Env, { kind, elements, span }: ExpressionOf<"tuple" | "array">): Value {
  const { tracer, types } = env;
  let values: Value[] = [];
  const trace = tracer.record(() => {
    values = elements.map((element) => env.evaluate(element));
    return nothing(span);
  });
  const { steps } = trace;
  const isGroup =
    values.length > 1 &&
    steps.length === values.length &&
    steps.every((step, index) => step.kind === "value" && step.names === values[index].names);
  const names = isGroup ? new Names() : undefined;
  tracer.replay(
    names
      ? { ...trace, steps: [{ kind: "group", role: "wire", span, names, isArray: kind === "array", steps }] }
      : trace,
  );

  if (kind === "tuple") {
    const ty = makeTy(
      { kind },
      span,
      values.map((value) => value.ty),
    );
    return { ...known(ty, { kind: "built", fields: byPosition(values) }), names };
  }
  release(values, span, "this array");
  const element = hole(span);
  const agree = values.every((value) => types.unify(element, value.ty));
  return { ...opaque(arrayTy(agree ? element : hole(span), lengthTy(BigInt(values.length), span))), names };
}

export function evaluateRepeat(env: Env, { element, length, span }: ExpressionOf<"repeat">): Value {
  const value = env.evaluate(element);
  release([value], span, "this array");
  return opaque(arrayTy(value.ty, env.run.host.lowering.constants.argument(length, env.scope, span)));
}

export function evaluateStruct(env: Env, { path, fields, base, span }: ExpressionOf<"struct">): Value {
  const given = new Map(enabled(env, fields).map(({ name, value }) => [name, env.evaluate(value)]));
  if (base) release([env.evaluate(base)], span, "this struct");
  const made = constructorAt(env, path);
  return made
    ? construct(env, made, given, span)
    : computed(hole(span), [...given.values()], span, "this struct");
}

export function evaluateIndex(env: Env, { owner, index, span }: ExpressionOf<"index">): Value {
  const list = env.evaluate(owner);
  const ty = pointee(list.ty, env.types);
  const element = ty.kind === "array" || isKnown(ty, "Vec", "slice") ? elementOf(ty) : undefined;
  const inside = list.home && { ...list.home, isWhole: false };
  if (index.kind !== "range") {
    const position = env.evaluate(index);
    const byte = numberIn(position) === 0n ? onlyByte(env, list, span) : undefined;
    if (byte) return { ...byte, home: inside };
    const isNumber = numberIn(position) !== undefined || integerName(env.types.head(position.ty));
    return {
      ...computed((isNumber && element) || hole(span), [list, position], span, "this index"),
      home: inside,
    };
  }
  release([list], span, "this index");
  const slice = element ? std("slice", span, element) : isKnown(ty, "String", "str") ? ty : hole(span);
  if (!index.start && !index.end) return { ...list, ty: slice, size: sizeOf(env, list) };
  return withLength(env, index, (size) => ({ ...opaque(slice, span), size, home: inside }));
}

/** Follows `run` with the length of a part of a slice. */
function withLength(
  env: Env,
  { start, end, isInclusive, span }: Expression & { kind: "range" },
  run: (size: Count | undefined) => Value,
): Value {
  const [first, limit] = [start, end].map((edge) => edge && env.evaluate(edge));
  release([first ?? [], limit ?? []].flat(), span, "this range");
  const [from, to] = [first ? numberIn(first) : 0n, limit && numberIn(limit)];
  if (!limit || from === undefined || isInclusive) return run(undefined);
  if (to !== undefined)
    return run(to < from ? undefined : countIn({ ...limit, fact: { kind: "number", value: to - from } }));
  return from === 0n ? withCount(env, limit, run) : run(undefined);
}
