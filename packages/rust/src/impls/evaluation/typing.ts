import { last } from "../../collections.js";
import { attempt, Fault } from "../../fault.js";
import type { Type } from "../../syntax/ast.js";
import { Cursor } from "../../syntax/cursor.js";
import { is } from "../../syntax/tokens.js";
import { parseType } from "../../syntax/types.js";
import { isKnown, type Scope, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { elementOf, pointee, resultTy } from "../model/std-types.js";
import { type Count, carried, isArmed, type Value } from "../model/values.js";
import { release } from "./outcomes.js";

/** A type that a signature or a `let` states. What stands for many types, as `impl Trait` does, is a hole. */
export function stated(env: Env, type: Type, scope: Scope = env.scope): Ty {
  if (type.kind === "reference") return stated(env, type.element, scope);
  const ty = env.run.host.lowering.lower(type, scope);
  const isResult = type.kind === "path" && last(type.path.names) === "Result" && type.args.length > 0;
  if (isResult && ty.kind !== "item") return resultTy(stated(env, type.args[0], scope));
  const isOpen = type.kind !== "path" || scope.bindings.has(type.path.names[0]);
  return ty.kind === "refused" && isOpen ? hole(type.span) : ty;
}

/** `value` as it is in a place whose type is stated. */
export function passed(env: Env, value: Value, type: Type, scope: Scope = env.scope): Value {
  const { types } = env;
  const ty = stated(env, type, scope);
  const item = itemTypeIn(type);
  const { fact } = value;
  if (item && fact?.kind === "iterator" && !fact.isArmed)
    types.unify(fact.next().ty, stated(env, item, scope));
  else if (item) inferElement(env, value.ty, stated(env, item, scope));
  if (value.fact?.kind === "channel" && type.kind === "reference" && type.element.kind === "slice")
    throw new Fault(type.span, "it cannot be followed into a copy of it");
  if (isArmed(value) || type.kind === "other") return value;
  // A reference can be coerced, so that its type says nothing of a value that has none yet.
  if (type.kind === "reference" && types.isHole(value.ty)) return coerced(env, value, ty);
  if (!types.unify(value.ty, ty) && isKnown(ty, "slice")) inferElement(env, value.ty, ty.args[0]);
  return coerced(env, { ...value, size: sizeOf(env, value) }, ty);
}

/** `value` as one of `ty`, to which Rust may have coerced it or what is inside it. */
export function coerced(env: Env, value: Value, ty: Ty): Value {
  const { types } = env;
  const { fact, home, size } = value;
  const source = pointee(value.ty, types);
  // Through `Deref` it is another value, with other fields.
  if (source.kind === "item" && !types.couldUnify(source, pointee(ty, types)))
    return { ...carried(value, ty), home };
  const hasParts = fact?.kind === "built" || fact?.kind === "cases";
  if (!hasParts || fits(env, value, ty)) return { ...value, ty };
  release([value], value.identity.span, "this coercion");
  return { ...carried(value, ty), home, size };
}

function fits(env: Env, { ty: own, fact, identity }: Value, ty: Ty): boolean {
  env.run.spend(identity.span);
  const cases = fact?.kind === "cases" && env.types.isHole(own) ? [...fact.cases.values()] : [];
  return (
    env.types.couldUnify(own, ty) &&
    cases.every((one) => env.run.nesting.enter(identity.span, () => fits(env, one, ty)))
  );
}

/** Tells that `collection` holds, or is collected from, values of `element`. */
export function inferElement(env: Env, collection: Ty, element: Ty): void {
  const { types } = env;
  types.whenKnown(() => {
    const own = elementOf(types.head(collection));
    if (own) types.unify(own, element);
    return !types.isHole(collection);
  });
}

/** How many elements a collection has. */
export function sizeOf({ types }: Env, { ty, size, identity }: Value): Count {
  let head = types.head(ty);
  while (isKnown(head, "Box", "Rc", "Arc")) head = types.head(head.args[0]);
  if (head.kind === "array") return { kind: "fixed", length: head.args[1] };
  return size ?? { kind: "exactly", subject: identity, offset: 0n };
}

/** The `T` of `impl IntoIterator<Item = T>`. */
function itemTypeIn({ kind, tokens, span }: Type): Type | undefined {
  const start = ["impl", "IntoIterator", "<", "Item", "="];
  if (kind !== "other" || !start.every((text, index) => is(tokens[index], text))) return undefined;
  const item = attempt(() => parseType(new Cursor(tokens.slice(start.length), span)));
  return item instanceof Fault || item.kind === "reference" ? undefined : item;
}
