import { attempt, Fault, LimitFault } from "../../fault.js";
import type { Definition } from "../../names/module.js";
import type { Span } from "../../source.js";
import type { Fn, Type } from "../../syntax/ast.js";
import { settingsIn } from "../../syntax/attributes.js";
import type { ValuePath } from "../../syntax/bodies/ast.js";
import { quote } from "../../text.js";
import type { Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import type { Invocation } from "../model/protocol.js";
import { pointee } from "../model/std-types.js";
import { isArmed, type Value } from "../model/values.js";
import { byPosition, construct, constructorAt, ownerOf, standardVariant } from "./constructors.js";
import { callFunction } from "./frames.js";
import { asFunction, type Bound, memberOf } from "./members.js";
import { computed, eachCase, readResult, release, wrapped } from "./outcomes.js";
import { STD_FUNCTIONS } from "./std-functions.js";
import { callStdMethod } from "./std-methods.js";
import { take } from "./wire.js";

/** `a::b(…)`: a constructor, a function of a type or of a module, or one of a trait. */
export function callPath(env: Env, path: ValuePath, args: readonly Value[], span: Span): Value {
  const { name, trait } = path;
  const { host, protocol } = env.run;
  const made = constructorAt(env, path) ?? wordWrapperAt(env, path);
  if (made) return construct(env, made, byPosition(args), span);
  const variant = standardVariant(path);
  if (variant === "Err") release(args, span, "this error");
  if (variant && args.length === 1) return wrapped(variant, args[0]);

  const call = { env, span, name, args, types: lowerAll(env, path.types) };
  const before = path.owner?.kind === "path" && !path.isQualified ? path.owner.path : undefined;
  const isOfTraits = (): Value | undefined =>
    args.some(isArmed) ? protocol.functions.get(name)?.(call) : undefined;
  if (before && args.some(isArmed) && host.isTrait(before, env.scope.module))
    return isOfTraits() ?? unfollowed(call);

  const owner = ownerOf(env, path);
  const free =
    owner && owner.kind !== "refused" && owner.kind !== "known" ? undefined : freeFunction(env, path);
  const adapter = path.owner && args.some(isArmed) ? host.knownAdapter(path.owner, env.scope) : undefined;
  if (adapter)
    return (
      protocol.functions.get(`${name}_as`.replace("_as_as", "_as"))?.({ ...call, owner: adapter }) ??
      unfollowed(call)
    );
  if (free) return callFunction(call, free);
  // What has no capital and is no type is a module, in which the function has not been found.
  const isModule = owner?.kind === "refused" && /^\p{Ll}/u.test(before?.names.at(-1) ?? "");
  if (!owner || isModule) return unfollowed({ ...call, name: path.path.names.join("::") });
  if (!trait) return callOn({ ...call, owner }, owner, () => STD_FUNCTIONS.get(name)?.({ ...call, owner }));

  const isOurs = args.some(isArmed) && host.isTrait(trait, env.scope.module);
  return (
    (isOurs && protocol.functions.get(name)?.({ ...call, owner })) ||
    ofOtherTrait({ ...call, owner }, owner, trait.names.at(-1))
  );
}

/** `receiver.name(…)`, with the receiver as the first argument. */
export function callMethod(call: Invocation): Value {
  const { env, name, args } = call;
  const [receiver, ...others] = args;
  const { fact } = receiver;
  if (fact?.kind === "channel")
    return name === "by_ref"
      ? receiver
      : (env.run.protocol.channels[fact.role].get(name)?.(call) ?? unfollowed(call));
  // What is written depends on which of several the receiver is.
  if (fact?.kind === "cases" && others.some((arg) => arg.fact?.kind === "channel"))
    return eachCase(env, receiver, (one) => callMethod({ ...call, args: [one, ...others] }));

  const result = callOn(call, pointee(receiver.ty, env.types), () => callStdMethod(call));
  const isGetter = others.length === 0 && !result.member && !result.names;
  return isGetter
    ? {
        ...result,
        member: receiver.member && !/^(to|as|into)_/.test(name) ? { name } : (receiver.member ?? { name }),
      }
    : result;
}

export function lowerAll({ run, scope }: Env, types: readonly Type[]): Ty[] {
  return types.map((type) => run.host.lowering.argument(type, scope));
}

/** The function of a module that a path names. */
export function freeFunction(
  { run, scope }: Env,
  { path, isQualified }: Pick<ValuePath, "path" | "isQualified">,
): Bound<Fn> | undefined {
  const { resolver } = run.host.lowering;
  if (isQualified) return undefined;
  const target = attempt(() =>
    resolver.follow(resolver.resolve(scope.module, path, "function"), "function", path.span, () => false),
  );
  if (target instanceof LimitFault) throw target;
  const definition =
    !(target instanceof Fault) && target.kind === "item" && target.members.length === 0
      ? (target.definition as Definition)
      : undefined;
  return asFunction(definition && { definition, bindings: new Map() });
}

/** As in Rust, a type's own function comes before those of traits. */
function callOn(call: Invocation, ty: Ty, fromStd: () => Value | undefined): Value {
  const { env, name, args, span } = call;
  const { host, protocol } = env.run;
  const hasChannel = args.some(isArmed);
  if (hasChannel && ty.kind === "item" && args.length === 1 && host.isReader(ty.definition, name))
    return readResult(take(env, ty, span), span);
  const own = asFunction(memberOf(env, ty, name));
  if (own) return callFunction(call, own);
  return (
    (hasChannel ? protocol.functions.get(name)?.(call) : undefined) ?? fromStd() ?? ofOtherTrait(call, ty)
  );
}

/** A trait's function is followed only if it must be, and only where the type has one impl of it. */
function ofOtherTrait(call: Invocation, ty: Ty, trait?: string): Value {
  const isNamed = (impl: Bound<Definition["item"] & { kind: "impl" }>) =>
    trait === undefined || impl.definition.item.trait?.names.at(-1) === trait;
  const found = call.args.some(isArmed) ? asFunction(memberOf(call.env, ty, call.name, isNamed)) : undefined;
  if (found) return callFunction(call, found);
  if (ty.kind === "refused" && call.owner && call.args.some(isArmed)) throw ty.fault;
  return unfollowed(call);
}

function unfollowed({ args, span, name }: Invocation): Value {
  return computed(hole(span), args, span, quote(name));
}

/** Miden's `derive(WordWrapper)` gives a newtype `from_raw`, which is its constructor. */
function wordWrapperAt(env: Env, path: ValuePath): ReturnType<typeof constructorAt> {
  const ty = path.name === "from_raw" ? ownerOf(env, path) : undefined;
  if (ty?.kind !== "item" || ty.definition.item.kind !== "struct" || memberOf(env, ty, path.name))
    return undefined;
  const isWrapper = settingsIn(ty.definition.attributes, "derive").some(({ name }) =>
    /(^|::)WordWrapper$/.test(name),
  );
  return isWrapper ? { ty, fields: ty.definition.item } : undefined;
}
