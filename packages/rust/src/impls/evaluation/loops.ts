import { Fault } from "../../fault.js";
import type { Span } from "../../source.js";
import type { ExpressionOf } from "../../syntax/bodies/ast.js";
import type { Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { Names, RANK } from "../model/names.js";
import { elementOf, integerName, lengthTy, pointee, std } from "../model/std-types.js";
import { findEnd, movesBytes } from "../model/steps.js";
import { exit } from "../model/tracer.js";
import { type Count, type Fact, keep, known, numberIn, opaque, type Value } from "../model/values.js";
import { bind } from "./bindings.js";
import { settled, settledAs } from "./conversions.js";
import { decide } from "./matching.js";
import { eachCase, nothing, release } from "./outcomes.js";
import { sizeOf } from "./typing.js";

export type Iterator = Fact & { kind: "iterator" };

/** Follows a loop's body once, and gives the list that it reads. `ty` is the type that the list is kept in. */
export function repeat(
  env: Env,
  count: Count | undefined,
  span: Span,
  body: () => Value,
  ty: Ty = hole(span),
): Value {
  const { tracer, run } = env;
  const names = new Names();
  run.loops.push(names);
  let trace: ReturnType<typeof tracer.record>;
  try {
    trace = tracer.record(body);
  } finally {
    run.loops.pop();
  }
  const returning = findEnd(trace, "returns");
  if (!movesBytes(trace.steps)) {
    if (returning) mayReturn(env, returning.span ?? span);
    return opaque(ty, span);
  }
  const leaving = returning ?? findEnd(trace, "breaks");
  if (leaving) throw new Fault(leaving.span ?? span, "this ends a loop over the bytes, and is no count");
  if (trace.value) keep(trace.value);
  const subject = tracer.add({ kind: "list", role: "wire", span, names, count, steps: trace.steps });
  return { ...known(ty, { kind: "exactly", subject, offset: 0n }), names, size: count };
}

/** Marks a place where the function may return, for a reason that is not known. */
export function mayReturn({ tracer }: Env, span: Span): void {
  tracer.branch({ role: "memory", span }, [0n, 1n], (key) =>
    key === 0n ? nothing(span) : exit("returns", span, opaque(hole(span))),
  );
}

/** Tells that `value` is put into `place`, so that a variable names the list or the value that it is given. */
export function feed({ run }: Env, { home }: Value, value?: Value): void {
  if (!home) return;
  const { variable, isWhole } = home;
  const names = run.loops[variable.loops] ?? (isWhole ? value?.names : undefined);
  names?.offer({ name: variable.name, rank: RANK.binding, depth: variable.depth });
  variable.value = { ...variable.value, names: variable.value.names ?? names };
}

/** Follows `run` with a `usize` as a count, for each number that it is known to be one of. */
export function withCount(env: Env, value: Value, run: (count: Count | undefined) => Value): Value {
  return eachCase(env, settledAs(env, value, std("usize", value.ty.span)), (one) => run(countIn(one)));
}

export function countIn(value: Value): Count | undefined {
  const { fact, ty } = value;
  if (fact?.kind === "number") return { kind: "fixed", length: lengthTy(fact.value, ty.span) };
  return fact?.kind === "exactly" || fact?.kind === "fixed" ? fact : undefined;
}

export function iterator(count: Count | undefined, span: Span, next: () => Value, isArmed = false): Value {
  return known(hole(span), { kind: "iterator", count, next, isArmed });
}

/** What `for` takes from `value`. */
export function iterate(env: Env, value: Value, span: Span): Iterator {
  if (value.fact?.kind === "iterator") return value.fact;
  release([value], span, "this loop");
  const element = elementOf(pointee(value.ty, env.types));
  const home = value.home && { ...value.home, isWhole: false };
  const next = () => ({ ...opaque(element ?? hole(span), span), home, within: value.names ?? value.within });
  return { kind: "iterator", isArmed: false, count: element && sizeOf(env, value), next };
}

export function evaluateRange(env: Env, { start, end, isInclusive, span }: ExpressionOf<"range">): Value {
  const edges = [start, end].map((edge) => edge && env.evaluate(edge));
  const [first, limit] = edges;
  release(
    edges.filter((edge) => edge !== undefined),
    span,
    "this range",
  );
  const from = first && numberIn(first);
  if (from === undefined || !limit) return opaque(hole(span));
  // Only integers make a range that can be iterated.
  const last =
    env.types.isHole(limit.ty) && limit.fact?.kind === "conversion"
      ? settledAs(env, limit, std("u128", span))
      : settled(env, limit);
  const ty = integerName(env.types.head(last.ty)) ? last.ty : hole(span);
  const extra = BigInt(isInclusive) - from;
  return eachCase(env, last, (one) => iterator(lengthened(one, extra), span, () => opaque(ty, span)));
}

function lengthened(limit: Value, by: bigint): Count | undefined {
  const known = numberIn(limit);
  if (known !== undefined)
    return { kind: "fixed", length: lengthTy(known + by < 0n ? 0n : known + by, limit.ty.span) };
  const count = countIn(limit);
  if (count?.kind === "exactly") return { ...count, offset: count.offset + by };
  return by === 0n ? count : undefined;
}

export function evaluateFor(env: Env, { pattern, values, body, span }: ExpressionOf<"for">): Value {
  return eachCase(env, env.evaluate(values), (one) => {
    const { count, next } = iterate(env, one, span);
    repeat(env, count, span, () => bind(env, pattern, next()).evaluate(body));
    return nothing(span);
  });
}

export function evaluateWhile(env: Env, { condition, body, span }: ExpressionOf<"while">): Value {
  const round = (inner: Env) => inner.evaluate(body);
  repeat(env, undefined, span, () =>
    condition ? decide(env, condition, round, () => exit("breaks", span)) : round(env),
  );
  return opaque(hole(span));
}
