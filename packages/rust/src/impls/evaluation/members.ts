import { cached } from "../../collections.js";
import { attempt, Fault } from "../../fault.js";
import { configure } from "../../names/cfg.js";
import type { Definition } from "../../names/module.js";
import type { Span } from "../../source.js";
import type { Field, Fields, Fn, Impl, Variant } from "../../syntax/ast.js";
import { settingsIn } from "../../syntax/attributes.js";
import type { Lowering } from "../../types/lowering.js";
import { scopeIn } from "../../types/scopes.js";
import { isKnown, type Scope, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole, type Inference } from "../model/inference.js";
import { pointee } from "../model/std-types.js";
import { carried, opaque, type Value } from "../model/values.js";

export type ItemTy = Ty & { kind: "item" };

/** An item, with what the generic parameters around it stand for. */
export interface Bound<Kind extends Definition["item"] = Definition["item"]> {
  readonly definition: Definition<Kind>;
  readonly bindings: ReadonlyMap<string, Ty>;
}

/** What it takes to match a type against the header of an impl. */
interface Typing {
  readonly host: { readonly lowering: Lowering };
  readonly types: Inference;
}

/** What a variant is made of, whether of an enum in the source, an `Option` or a `Result`. */
export interface Case {
  readonly name: string;
  readonly fields: ReadonlyMap<string, () => Ty>;
}

/** The impls that may be for `ty`. */
export function implsFor(
  { host, types }: Typing,
  ty: Ty,
  among?: readonly Definition<Impl>[],
): Bound<Impl>[] {
  const { lowering } = host;
  return (among ?? (ty.kind === "item" ? lowering.impls.of(ty.definition) : [])).flatMap((definition) => {
    const { parameters, type, span } = definition.item;
    const bindings = new Map(parameters.map(({ name }) => [name, hole(span)]));
    const self = lowering.lower(type, scopeIn(definition, bindings));
    // The type in its header may be an alias that an override stands for.
    const isFor = self.kind !== "item" || types.couldUnify(self, ty);
    return isFor ? { definition, bindings: bindings.set("Self", self.kind === "item" ? self : ty) } : [];
  });
}

/** The one function, constant or type of this name among some impls for `ty`. */
export function memberAmong(
  { host, types }: Typing,
  impls: readonly Bound<Impl>[],
  ty: Ty,
  name: string,
): Bound | undefined {
  const found = impls.flatMap(({ definition, bindings }) =>
    host.lowering.impls.membersOf(definition, name).map((member) => ({ definition: member, bindings })),
  );
  if (found.length !== 1) return undefined;
  const [{ definition, bindings }] = found;
  types.unify(bindings.get("Self") as Ty, ty);
  return {
    definition,
    bindings: new Map(Array.from(bindings, ([key, bound]) => [key, types.resolved(bound)])),
  };
}

/** A member of a type's own impls, or with `isOfTrait`, of the impls of traits that pass that test. */
export function memberOf(
  env: Env,
  ty: Ty,
  name: string,
  isOfTrait?: (impl: Bound<Impl>) => boolean,
): Bound | undefined {
  const { impls } = env.run.host.lowering;
  const having =
    ty.kind === "item"
      ? impls.of(ty.definition).filter((impl) => impls.membersOf(impl, name).length > 0)
      : [];
  const fitting = implsFor(env.run, ty, having).filter((impl) =>
    impl.definition.item.trait ? isOfTrait?.(impl) : !isOfTrait,
  );
  return memberAmong(env.run, fitting, ty, name);
}

/** Whether a type in the source can stand for another, by an impl or by a derive. */
export function hasDeref(env: Env, ty: Ty): boolean {
  if (ty.kind !== "item") return false;
  const isDerived = settingsIn(ty.definition.attributes, "derive").some(({ name }) =>
    /(^|::)Deref$/.test(name),
  );
  return isDerived || memberOf(env, ty, "deref", () => true) !== undefined;
}

export function asFunction(member: Bound | undefined): Bound<Fn> | undefined {
  return member?.definition.item.kind === "fn" ? (member as Bound<Fn>) : undefined;
}

/** The first argument of an impl's trait, as the `u8` in `TryFrom<u8>`, if the trait has this name. */
export function traitArgument(env: Env, { definition, bindings }: Bound<Impl>, name: string): Ty | undefined {
  const { trait, traitArgs } = definition.item;
  if (trait?.names.at(-1) !== name || traitArgs.length === 0) return undefined;
  return env.run.host.lowering.lower(traitArgs[0], scopeIn(definition, bindings));
}

/** The scope of the types of an item's fields. */
export function scopeInside(ty: ItemTy): Scope {
  const bindings = ty.definition.item.parameters.map(({ name }, index) => [name, ty.args[index]] as const);
  return scopeIn(ty.definition, [...bindings, ["Self", ty]]);
}

/** The fields that no condition leaves out, by their names or positions. */
export function fieldsIn({ definition }: ItemTy, { fields }: Fields): Map<string, Field> {
  return new Map(present(fields, definition).map((field, index) => [field.name ?? String(index), field]));
}

export function variantsIn({ definition }: ItemTy): Variant[] {
  return definition.item.kind === "enum" ? present(definition.item.variants, definition) : [];
}

/** The variants of a type that has them. */
export function casesOf(env: Env, ty: Ty): Case[] | undefined {
  const holding = (name: string, payload?: Ty): Case => ({
    name,
    fields: new Map(payload ? [["0", () => payload]] : []),
  });
  if (isKnown(ty, "Option")) return [holding("None"), holding("Some", ty.args[0])];
  if (isKnown(ty, "Result")) return [holding("Ok", ty.args[0]), holding("Err", ty.args[1])];
  if (ty.kind !== "item" || ty.definition.item.kind !== "enum") return undefined;
  const lower =
    ({ type }: Field) =>
    () =>
      env.run.host.lowering.lower(type, scopeInside(ty));
  return variantsIn(ty).map((variant) => ({
    name: variant.name,
    fields: new Map(Array.from(fieldsIn(ty, variant), ([name, field]) => [name, lower(field)])),
  }));
}

/** A field of a struct or a tuple, or of the `variant` that the value is known to be. */
export function fieldOf(env: Env, owner: Value, name: string, span: Span, variant?: Case): Value {
  const { fact, identity, home } = owner;
  const built = fact?.kind === "built" ? fact.fields.get(name) : undefined;
  const made = () => {
    const ty =
      (variant ? variant.fields.get(name)?.() : fieldType(env, pointee(owner.ty, env.types), name)) ??
      hole(span);
    const isPayload = variant?.name === "Ok" || variant?.name === "Some";
    if (isPayload) return carried(owner, ty);
    const within = env.types.head(owner.ty).kind === "tuple" ? (owner.names ?? owner.within) : undefined;
    return { ...opaque(ty, span), within, member: { name, owner: identity } };
  };
  const members = cached(env.run.members, identity, () => new Map<string, Value>());
  const field = built ?? cached(members, `${variant?.name} ${name}`, made);
  return home ? { ...field, home: { ...home, isWhole: false } } : field;
}

function fieldType(env: Env, owner: Ty, name: string): Ty | undefined {
  if (owner.kind === "tuple") return owner.args[Number(name)];
  if (owner.kind !== "item" || owner.definition.item.kind !== "struct") return undefined;
  const field = fieldsIn(owner, owner.definition.item).get(name);
  return field && env.run.host.lowering.lower(field.type, scopeInside(owner));
}

function present<Member extends Field | Variant>(
  members: readonly Member[],
  { module }: Definition,
): Member[] {
  return members.filter(({ attributes }) => {
    const configured = attempt(() => configure(attributes, module.tree.crate));
    return configured instanceof Fault || !configured.off;
  });
}
