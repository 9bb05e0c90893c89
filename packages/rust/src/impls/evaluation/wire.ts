import type { Span } from "../../source.js";
import type { Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { Names, RANK } from "../model/names.js";
import { arrayTy, pointee, std } from "../model/std-types.js";
import type { ValueStep } from "../model/steps.js";
import { type Count, known, opaque, type Value } from "../model/values.js";
import { settled, settledAs } from "./conversions.js";
import { feed, iterate, repeat } from "./loops.js";
import { eachCase, nothing, release } from "./outcomes.js";
import { sizeOf } from "./typing.js";

type Details = Pick<ValueStep, "adapter" | "holds" | "isOwnTag" | "tag" | "integer">;

/** Reads one value of `ty`. */
export function take(env: Env, ty: Ty, span: Span, details: Details = {}): Value {
  const names = new Names();
  const subject = env.tracer.add({
    kind: "value",
    role: "wire",
    span,
    ty,
    names,
    outcomeNames: new Names(),
    ...details,
  });
  return {
    ...known(ty, { kind: "exactly", subject, offset: 0n }),
    identity: { role: "memory", span },
    names,
  };
}

/** Reads `count` values of `element`, into a collection of type `ty`. */
export function takeMany(env: Env, count: Count | undefined, element: Ty, ty: Ty, span: Span): Value {
  return repeat(env, count, span, () => take(env, element, span), ty);
}

/** Reads as many bytes as `buffer` has, into it. */
export function fill(env: Env, buffer: Value, span: Span): Value {
  release([buffer], span, "this buffer");
  const [size, byte] = [sizeOf(env, buffer), std("u8", span)];
  const bytes =
    size.kind === "fixed"
      ? take(env, arrayTy(byte, size.length), span)
      : takeMany(env, size, byte, buffer.ty, span);
  const { home } = buffer;
  if (home?.isWhole && home.variable.loops === env.run.loops.length) {
    const { variable } = home;
    variable.value = { ...bytes, ty: variable.value.ty, size };
    variable.isUsed = false;
  }
  feed(env, buffer, bytes);
  return nothing(span);
}

/** Writes `value`, as `ty` if its place says which type it has. */
export function put(env: Env, value: Value, span: Span, ty?: Ty, details: Details = {}): Value {
  release([value], span, "what is written here");
  return eachCase(env, ty ? settledAs(env, value, ty) : settled(env, value), (holds) => {
    const { names } = take(env, ty ?? holds.ty, span, {
      ...contentsOf(env, holds, ty ?? holds.ty),
      ...details,
    });
    const { member = holds.member } = value;
    if (member) names?.offer({ name: member.name, rank: RANK.field });
    return nothing(span);
  });
}

function contentsOf({ types }: Env, holds: Value, ty: Ty): Details {
  const { fact } = holds;
  if (fact?.kind !== "encoded" || types.head(ty).kind !== "array") return { holds };
  return { holds: fact.source, integer: { ty: types.head(fact.source.ty), order: fact.order } };
}

/** Writes the elements of a collection without their count. With `isBytes`, they are known to be bytes. */
export function putMany(env: Env, values: Value, span: Span, isBytes = false): Value {
  return eachCase(env, values, (one) => {
    const ty = pointee(one.ty, env.types);
    const byte = std("u8", span);
    if (ty.kind === "array") return put(env, one, span, isBytes ? arrayTy(byte, ty.args[1]) : ty);
    const { count, next } = iterate(env, one, span);
    const { names } = repeat(env, count, span, () => put(env, isBytes ? opaque(byte) : next(), span));
    if (one.member) names?.offer({ name: one.member.name, rank: RANK.field });
    return nothing(span);
  });
}
