import type { FieldPattern, Pattern } from "../../syntax/bodies/ast.js";
import { makeTy, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { RANK } from "../model/names.js";
import { isUnchecked, lends, opaque, type Value } from "../model/values.js";
import { constructorAt } from "./constructors.js";
import { type Case, casesOf, fieldOf, fieldsIn } from "./members.js";
import { eachCase, release } from "./outcomes.js";

/** `env` with the variables of a pattern that `value` is taken to match. `rank` is that of their names. */
export function bind(env: Env, pattern: Pattern, value: Value, rank: number = RANK.binding): Env {
  const { span } = pattern;
  if (pattern.kind === "binding") {
    value.names?.offer({ name: pattern.name, rank, depth: env.run.depth, isDerived: value.isDerived });
    const inner = pattern.inner ? bind(env, pattern.inner, value, rank) : env;
    return inner.declare(pattern.name, value, pattern.isMutable || lends(value));
  }
  if (pattern.kind === "fields") {
    if (value.fact?.kind !== "built") release([value], span, "this pattern");
    return subjectsOf(env, pattern, value).reduce(
      (outer, [inner, field]) => bind(outer, inner, field, rank),
      env,
    );
  }
  if (pattern.kind !== "or" && pattern.kind !== "slice") {
    if (value.fact?.kind === "cases" || isUnchecked(value)) release([value], span, "this pattern");
    return env;
  }
  // Which alternative or element a variable comes from is not known.
  release([value], span, "this pattern");
  const partAt = (index: number): Value => ({
    ...opaque(hole(span)),
    ...(pattern.kind === "slice" && { within: value.names, member: { name: String(index) } }),
  });
  return pattern.patterns.reduce((outer, inner, index) => bind(outer, inner, partAt(index), rank), env);
}

/** The name of the variant that a pattern asks for. */
export function variantAskedBy(env: Env, { path }: Pattern & { kind: "fields" }): string | undefined {
  if (!path) return undefined;
  const made = constructorAt(env, path);
  return made ? made.variant : path.name;
}

/** Gives a value that has no type yet the one that a pattern asks for. */
export function inferFrom(env: Env, pattern: Pattern, ty: Ty): void {
  const { types } = env;
  if (pattern.kind === "or") for (const inner of pattern.patterns) inferFrom(env, inner, ty);
  if (!types.isHole(ty)) return;
  if (pattern.kind === "constant") types.unify(ty, env.evaluate(pattern.value).ty);
  if (pattern.kind !== "fields") return;
  const { path, fields, span } = pattern;
  if (path) {
    const made = constructorAt(env, path);
    if (made) types.unify(ty, made.ty);
  } else if (fields.every((field) => field.pattern.kind !== "rest"))
    types.unify(
      ty,
      makeTy(
        { kind: "tuple" },
        span,
        fields.map(() => hole(span)),
      ),
    );
}

/** Each pattern inside this one, with the field of `value` that it is held against. */
export function subjectsOf(
  env: Env,
  pattern: Pattern & { kind: "fields" },
  value: Value,
): [Pattern, Value][] {
  inferFrom(env, pattern, value.ty);
  const ty = env.types.head(value.ty);
  const name = variantAskedBy(env, pattern);
  const variant =
    name === undefined
      ? undefined
      : (casesOf(env, ty)?.find((each) => each.name === name) ?? { name, fields: new Map() });
  const names = namesOf(pattern.fields, widthOf(ty, variant));
  return pattern.fields.flatMap(({ pattern: inner }, index): [Pattern, Value][] => {
    const field = names[index];
    if (inner.kind === "rest") return [];
    if (field === undefined) return [[inner, opaque(hole(inner.span))]];
    const of = (owner: Value) => fieldOf(env, owner, field, inner.span, variant);
    return [[inner, variant ? of(value) : eachCase(env, value, of)]];
  });
}

/** After a `..`, positions count from the end, and so are known only with the `width`. */
function namesOf(fields: readonly FieldPattern[], width: number | undefined): (string | undefined)[] {
  const rest = fields.findIndex(({ pattern }) => pattern.kind === "rest");
  return fields.map(({ name }, index) => {
    if (name !== undefined || rest < 0 || index < rest) return name ?? String(index);
    return width ? String(width - fields.length + index) : undefined;
  });
}

function widthOf(ty: Ty, variant: Case | undefined): number | undefined {
  if (variant) return variant.fields.size;
  if (ty.kind === "item" && ty.definition.item.kind === "struct")
    return fieldsIn(ty, ty.definition.item).size;
  return ty.kind === "tuple" ? ty.args.length : undefined;
}
