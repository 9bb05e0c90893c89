import { last } from "../../collections.js";
import { attempt, Fault, LimitFault } from "../../fault.js";
import type { Definition } from "../../names/module.js";
import type { Span } from "../../source.js";
import type { Fn, Type } from "../../syntax/ast.js";
import { settingsIn } from "../../syntax/attributes.js";
import type { ValuePath } from "../../syntax/bodies/ast.js";
import { quote } from "../../text.js";
import { isKnown, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { hole } from "../model/inference.js";
import type { Invocation } from "../model/protocol.js";
import { pointee, std } from "../model/std-types.js";
import { altered, isArmed, type Value } from "../model/values.js";
import { byPosition, construct, constructorAt, ownerOf, standardVariant } from "./constructors.js";
import { callFunction, isNumber } from "./frames.js";
import { asFunction, type Bound, hasDeref, memberOf } from "./members.js";
import { computed, eachCase, readResult, release, wrapped } from "./outcomes.js";
import { STD_FUNCTIONS } from "./std-functions.js";
import { callStdMethod } from "./std-methods.js";
import { passed } from "./typing.js";
import { take } from "./wire.js";

const REARRANGING = /(^|::)(reverse|rev|swap|rotate_left|rotate_right)$/;

/** `a::b(…)`: a constructor, a function of a type or of a module, or one of a trait. */
export function callPath(env: Env, path: ValuePath, args: readonly Value[], span: Span): Value {
  const { name, trait } = path;
  const made = constructorAt(env, path) ?? wordWrapperAt(env, path);
  if (made) return construct(env, made, byPosition(args), span);
  const variant = standardVariant(path);
  if (variant === "Err") release(args, span, "this error");
  if (variant && args.length === 1)
    return wrapped(
      variant,
      variant !== "Err" && path.types[0] ? passed(env, args[0], path.types[0]) : args[0],
    );

  const owner = ownerOf(env, path);
  const call = { env, span, name, args, types: lowerAll(env, path.types) };
  const ofFamily = args.some(isArmed) ? callOfFamily(call, path, owner) : undefined;
  if (ofFamily) return ofFamily;
  const free =
    !owner || owner.kind === "refused" || owner.kind === "known" ? freeFunction(env, path) : undefined;
  if (free) return callFunction(call, free);

  // What has no capital and is no type is a module, in which the function has not been found.
  const { names } = path.path;
  if (!owner || (owner.kind === "refused" && /^\p{Ll}/u.test(names.at(-2) ?? ""))) {
    const isOfStr = names.at(-2) === "str" && STD_FUNCTIONS.get(name)?.({ ...call, owner: std("str", span) });
    return isOfStr || unfollowed({ ...call, name: names.join("::") });
  }
  const own = { ...call, owner };
  return trait
    ? ofOtherTrait(own, owner, trait.names.at(-1))
    : callOn(own, owner, () => STD_FUNCTIONS.get(name)?.(own));
}

/** A call that is given a channel, if its path names one of the family's traits or a known adapter. */
function callOfFamily(call: Invocation, path: ValuePath, owner: Ty | undefined): Value | undefined {
  const { env, name, args } = call;
  const { host, protocol } = env.run;
  const { module } = env.scope;
  const trait =
    path.trait ?? (path.owner?.kind === "path" && !path.isQualified ? path.owner.path : undefined);
  if (trait && host.isTrait(trait, module))
    return protocol.functions.get(name)?.({ ...call, owner: path.trait && owner }) ?? unfollowed(call);

  const adapter = path.owner && host.knownAdapter(path.owner, env.scope);
  if (adapter)
    return (
      protocol.functions.get(name.replace(/(_as)?$/, "_as"))?.({ ...call, owner: adapter }) ??
      unfollowed(call)
    );

  // `Serializer::serialize_u8(serializer, 1)` is a method by its path.
  const { fact } = args[0];
  const isMethod =
    fact?.kind === "channel" &&
    (owner?.kind === "inferred" || (trait && protocol.channelTraits.test(last(trait.names))));
  return isMethod ? protocol.channels[fact.role].get(name)?.(call) : undefined;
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
  // A getter names what it gives, and a conversion keeps the name. Neither gives the field itself.
  const kept =
    result.member ?? (/^(to|as|into)_|^(collect|cloned|copied)$/.test(name) ? receiver.member : undefined);
  const label = kept?.name ?? (others.length === 0 && name !== "collect" ? name : undefined);
  return { ...result, member: label === undefined ? undefined : { name: label } };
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
  // A method that a type does not have is that of what it points to.
  if (hasChannel && !call.owner && ty.kind === "item" && hasDeref(env, ty) && !host.isWritable(ty.definition))
    return ofOtherTrait(call, ty);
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
  return unfollowed(call, ty);
}

/** The functions of a number's type, such as `pow` and `from_bits`, give another number. */
function unfollowed({ env, owner, args, span, name }: Invocation, ty = owner): Value {
  const result = computed(hole(span), args, span, quote(name));
  if (REARRANGING.test(name)) for (const { names } of args) names?.keep("rearranged");
  const isOfNumber = ty !== undefined && !isKnown(ty, "Result", "Option") && isNumber(env, ty);
  return isOfNumber ? altered(result) : result;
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
