import { attempt, Fault } from "../../fault.js";
import type { Span } from "../../source.js";
import type { Fields } from "../../syntax/ast.js";
import type { ValuePath } from "../../syntax/bodies/ast.js";
import { asType } from "../../syntax/bodies/paths.js";
import { words } from "../../text.js";
import type { Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { RANK } from "../model/names.js";
import { carried, keep, opaque, type Value } from "../model/values.js";
import { fieldsIn, type ItemTy, scopeInside, variantsIn } from "./members.js";
import { passed } from "./typing.js";

const STANDARD_VARIANTS = words("Ok Err Some None");

/** A struct, or one variant of an enum. */
export interface Constructor {
  readonly ty: ItemTy;
  readonly variant?: string;
  readonly fields: Fields;
}

/** The type before the last name of a path, with holes for the arguments that are left out. */
export function ownerOf(env: Env, { owner, isQualified }: ValuePath): Ty | undefined {
  const { lowering } = env.run.host;
  if (!owner) return undefined;
  return env.types.head(
    isQualified ? lowering.lower(owner, env.scope) : lowering.lowerInferring(owner, env.scope),
  );
}

export function constructorAt(env: Env, path: ValuePath): Constructor | undefined {
  const owner = ownerOf(env, path);
  if (owner?.kind === "item") return variantConstructor(owner, path.name);
  if (!/^\p{Lu}/u.test(path.name) || path.isQualified || STANDARD_VARIANTS.includes(path.name))
    return undefined;
  const ty = env.types.head(env.run.host.lowering.lowerInferring(asType(path), env.scope));
  if (ty.kind === "item" && ty.definition.item.kind === "struct") return { ty, fields: ty.definition.item };
  return importedVariant(env, path);
}

/** The variant of `Result` or `Option` that a path ends in, once it is known not to be another enum's. */
export function standardVariant({ name }: ValuePath): string | undefined {
  return STANDARD_VARIANTS.includes(name) ? name : undefined;
}

export function variantConstructor(ty: ItemTy, name: string): Constructor | undefined {
  const fields = variantsIn(ty).find((variant) => variant.name === name);
  return fields && { ty, variant: name, fields };
}

/** The value that has these fields. Each gets its type, and its part on the wire a name, from its place. */
export function construct(
  env: Env,
  { ty, variant, fields }: Constructor,
  given: ReadonlyMap<string, Value>,
  span: Span,
): Value {
  const declared = fieldsIn(ty, fields);
  const isError = /Err(or)?(Kind)?$/.test(ty.definition.item.name);
  const isOfOnePart =
    given.size > 1 && new Set(Array.from(given.values(), ({ within }) => within)).size === 1;
  const placed = Array.from(given, ([name, value]): [string, Value] => {
    const field = declared.get(name);
    const { names, within, member } = value;
    // The parts of a tuple have only their positions to tell them apart.
    const isMoved = /^\d+$/.test(member?.name ?? "") && [...declared.keys()][Number(member?.name)] !== name;
    if (isMoved && !isError && isOfOnePart) within?.keep("rearranged");
    if (!isError) keepAs(name, value);
    if (!isError && names && fields.style === "tuple" && declared.size > 1) names.position = Number(name);
    return [name, field ? passed(env, value, field.type, scopeInside(ty)) : value];
  });
  const whole = placed.length === 1 ? carried(placed[0][1], ty) : opaque(ty, span);
  return { ...whole, fact: { kind: "built", variant, isOwn: true, fields: new Map(placed) } };
}

/** Tells that `value` is put into a field, or without a `name`, into an element. */
export function keepAs(name: string | undefined, value: Value): void {
  const { names, isDerived } = value;
  if (name !== undefined) names?.offer({ name, rank: isDerived ? RANK.derivedField : RANK.field, isDerived });
  keep(value);
}

export function byPosition(values: readonly Value[]): Map<string, Value> {
  return new Map(values.map((value, index) => [String(index), value]));
}

/** A variant that a `use` has brought in by its name. */
function importedVariant(env: Env, { path }: ValuePath): Constructor | undefined {
  const { lowering } = env.run.host;
  const ty = attempt(() => {
    const target = lowering.resolver.resolve(env.scope.module, path, "type");
    if (target.kind !== "item" || target.members.length !== 1) return undefined;
    const owner = lowering.ofItem(target.definition, [], path.span);
    return owner.kind === "item" ? variantConstructor(owner, target.members[0]) : undefined;
  });
  return ty instanceof Fault ? undefined : ty;
}
