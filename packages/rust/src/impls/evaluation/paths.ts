import { attempt, Fault, LimitFault } from "../../fault.js";
import type { Span } from "../../source.js";
import type { Const } from "../../syntax/ast.js";
import type { ValuePath } from "../../syntax/bodies/ast.js";
import { scopeIn } from "../../types/scopes.js";
import type { Ty } from "../../types/ty.js";
import { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import { integerName, std } from "../model/std-types.js";
import { known, opaque, type Value } from "../model/values.js";
import { callPath } from "./calls.js";
import { construct, constructorAt, ownerOf } from "./constructors.js";
import { tentatively } from "./frames.js";
import { type Bound, memberOf } from "./members.js";
import { nothing, number, wrapped } from "./outcomes.js";
import { stated } from "./typing.js";

/** A variable, a constant, a variant without fields, or a function that is not called here. */
export function evaluatePath(env: Env, path: ValuePath, span: Span): Value {
  const isBare = !path.owner && !path.path.isGlobal;
  const variable = isBare ? env.find(path.name, span) : undefined;
  if (variable) return env.use(variable, span);
  const parameter = isBare && path.name !== "Self" ? env.scope.bindings.get(path.name) : undefined;
  if (parameter) return constParameter(env.types.head(parameter), span);

  const made = constructorAt(env, path);
  if (made?.fields.style === "unit") return construct(env, made, new Map(), span);
  if (!made && path.name === "None") return wrapped("None", nothing(span));
  const constant = made ? undefined : constantAt(env, path, span);
  if (constant) return constant;
  const isFunction = made || /^(Ok|Err|Some)$|^[\p{Ll}_]/u.test(path.name);
  if (!isFunction) return opaque(hole(span));
  return known(hole(span), {
    kind: "function",
    isArmed: false,
    call: (args, at) => callPath(env, path, args, at),
  });
}

function constParameter(argument: Ty, span: Span): Value {
  const ty = hole(span);
  return argument.kind === "number"
    ? number(argument.value, ty)
    : known(ty, { kind: "fixed", length: argument });
}

function constantAt(env: Env, path: ValuePath, span: Span): Value | undefined {
  const { named } = env.run.host.lowering.constants;
  const owner = ownerOf(env, path);
  const found = definitionAt(env, path, owner);
  const scope = found && scopeIn(found.definition, found.bindings);
  const ty = found && stated(env, found.definition.item.type, scope);
  if (found && scope && ty && !integerName(ty)) {
    const { value: tokens } = found.definition.item;
    const inside = new Env(env.run, scope, { output: ty, isArmed: false });
    const value = tentatively(env, () => inside.evaluate({ kind: "block", span, tokens }));
    // Only its length is asked of a slice.
    const length =
      value && env.types.head(value.ty).kind === "array" ? env.types.head(value.ty).args[1] : undefined;
    return { ...opaque(ty, span), fact: value?.fact, size: length && { kind: "fixed", length } };
  }
  const value = attempt(() =>
    path.isQualified && owner
      ? named.member(owner, path.name, span, path.trait?.names.at(-1))
      : named.at(path.path, env.scope),
  );
  if (value instanceof LimitFault) throw value;
  if (value instanceof Fault || Array.isArray(value)) return ty && opaque(ty, span);
  return ty || value.type ? number(value.value, ty ?? std(value.type as string, span)) : undefined;
}

function definitionAt(
  env: Env,
  { path, name, trait }: ValuePath,
  owner: Ty | undefined,
): Bound<Const> | undefined {
  if (owner?.kind !== "item") {
    const definition = env.run.host.lowering.constants.named.definitionAt(path, env.scope);
    return definition && { definition, bindings: new Map() };
  }
  const found = (!trait && memberOf(env, owner, name)) || memberOf(env, owner, name, () => true);
  return found?.definition.item.kind === "const" ? (found as Bound<Const>) : undefined;
}
