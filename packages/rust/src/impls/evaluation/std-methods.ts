import { isKnown, type Ty } from "../../types/ty.js";
import { hole } from "../model/inference.js";
import { type Invocation, type Rule, rules } from "../model/protocol.js";
import {
  arrayTy,
  elementOf,
  integerName,
  isMap,
  lengthTy,
  POINTERS,
  pointee,
  std,
} from "../model/std-types.js";
import {
  type ByteOrder,
  carried,
  isArmed,
  keep,
  known,
  numberIn,
  opaque,
  type Value,
  variantOf,
} from "../model/values.js";
import { apply } from "./closures.js";
import { convertedLater } from "./conversions.js";
import { ITERATOR_METHODS } from "./iterators.js";
import { feed } from "./loops.js";
import { choose } from "./matching.js";
import { shifted } from "./operators.js";
import { eachResult, either, nothing, number, release, unwrapped, wrapped } from "./outcomes.js";
import { sizeOf } from "./typing.js";

/** A rule for a `Result` or an `Option`. */
function onResult(rule: Rule): Rule {
  return (call) =>
    isKnown(call.env.types.head(call.args[0].ty), "Result", "Option") ? rule(call) : undefined;
}

/** One that only changes how it fails, and so must not be given a channel. */
function onFailure(success: string | undefined, failure: string | undefined): Rule {
  return onResult(({ env, args: [receiver, ...others], span }) => {
    release(others, span, "this error");
    const onSuccess = (payload: Value, whole: Value) => (success ? wrapped(success, payload) : whole);
    return eachResult(env, receiver, onSuccess, (whole) =>
      failure ? wrapped(failure, nothing(span)) : whole,
    );
  });
}

function failureLike(whole: Value): Value {
  return wrapped(variantOf(whole) as string, whole);
}

/** The receiver as another type with the same elements. `typeOf` is given what it is behind any pointers. */
function view(typeOf: (ty: Ty) => Ty | undefined): Rule {
  return ({ env, args: [receiver, ...others] }) => {
    const ty =
      others.length === 0 && !isArmed(receiver) ? typeOf(pointee(receiver.ty, env.types)) : undefined;
    return ty && { ...receiver, ty, size: sizeOf(env, receiver) };
  };
}

const isText = (ty: Ty): boolean => isKnown(ty, "String", "str");
const asSlice = (ty: Ty): Ty | undefined =>
  ty.kind === "array" || isKnown(ty, "Vec", "slice") ? std("slice", ty.span, ty.args[0]) : undefined;

function borrowed(call: Invocation): Value | undefined {
  const [receiver] = call.args;
  const ty = call.env.types.head(receiver.ty);
  if (isKnown(ty, ...POINTERS)) return { ...receiver, ty: ty.args[0] };
  return isKnown(ty, "Option", "Result") ? receiver : view(asSlice)(call);
}

function added({ env, args: [receiver, ...items], span }: Invocation): Value | undefined {
  const ty = pointee(receiver.ty, env.types);
  const slots = isMap(ty) ? ty.args.slice(0, 2) : [elementOf(ty) ?? []].flat();
  release([receiver, ...items], span, "this collection");
  if (slots.length === items.length)
    for (const [index, item] of items.entries()) env.types.unify(slots[index], item.ty);
  items.forEach(keep);
  feed(env, receiver);
  return opaque(hole(span));
}

function encoded(order: ByteOrder): Rule {
  return ({ env, args: [source], span }) => {
    const bits = Number(integerName(env.types.head(source.ty))?.slice(1));
    const ty = bits ? arrayTy(std("u8", span), lengthTy(BigInt(bits / 8), span)) : undefined;
    return ty && { ...carried(source, ty), fact: { kind: "encoded", source, order } };
  };
}

function checked(sign: bigint): Rule {
  return ({ env, args: [receiver, other], span }) => {
    const by = other && numberIn(other);
    const sum = by === undefined ? undefined : shifted(env, receiver, sign * by);
    return sum && either("memory", span, wrapped("Some", sum), wrapped("None", nothing(span)));
  };
}

const OWN = rules({
  "into try_into": ({ args, span, name }) =>
    args.length === 1 ? convertedLater(args[0], name === "try_into", span) : undefined,
  "clone to_owned": ({ args: [receiver, ...others] }) =>
    others.length === 0 ? { ...receiver, home: undefined } : undefined,
  "as_ref as_mut": borrowed,
  "as_slice as_mut_slice to_vec into_vec into_boxed_slice": view(asSlice),
  as_str: view((ty) => (isText(ty) ? ty : undefined)),
  "as_bytes into_bytes": view((ty) => (isText(ty) ? std("slice", ty.span, std("u8", ty.span)) : undefined)),
  to_string: ({ args, span }) =>
    args.length === 1 && !isArmed(args[0]) ? carried(args[0], std("String", span)) : undefined,
  to_le_bytes: encoded("littleEndian"),
  to_be_bytes: encoded("bigEndian"),
  len({ env, args: [receiver], span }) {
    const ty = pointee(receiver.ty, env.types);
    if (!elementOf(ty) && !isText(ty)) return undefined;
    const size = sizeOf(env, receiver);
    const length = size.kind === "fixed" ? env.types.head(size.length) : undefined;
    if (length?.kind === "number") return number(length.value, std("usize", span));
    return size.kind === "exactly" && size.atMost ? undefined : known(std("usize", span), size);
  },
  "push push_back insert": added,
  checked_add: checked(1n),
  checked_sub: checked(-1n),

  map: onResult(({ env, args: [receiver, change], span }) =>
    eachResult(
      env,
      receiver,
      (payload, whole) => wrapped(variantOf(whole) as string, apply(change, [payload], span)),
      failureLike,
    ),
  ),
  and_then: onResult(({ env, args: [receiver, next], span }) =>
    eachResult(env, receiver, (payload) => apply(next, [payload], span), failureLike),
  ),
  "map_err inspect_err": onFailure(undefined, undefined),
  "ok_or ok_or_else context with_context": onFailure("Ok", "Err"),
  ok: onFailure("Some", "None"),
  "unwrap expect": onResult(({ env, args }) => unwrapped(env, args[0])),
  "then then_some"({ env, args: [flag, make], span, name }) {
    if (!make || !isKnown(env.types.head(flag.ty), "bool")) return undefined;
    return choose(
      env,
      flag,
      span,
      () => wrapped("Some", name === "then" ? apply(make, [], span) : make),
      () => wrapped("None", nothing(span)),
    );
  },
  transpose({ env, args: [receiver], span }) {
    if (!isKnown(env.types.head(receiver.ty), "Option")) return undefined;
    const inner = (result: Value) =>
      eachResult(env, result, (payload) => wrapped("Ok", wrapped("Some", payload)), failureLike);
    return eachResult(env, receiver, inner, () => wrapped("Ok", wrapped("None", nothing(span))));
  },
});

/** The methods of the standard library through which a channel, a count or a type is followed. */
export function callStdMethod(call: Invocation): Value | undefined {
  return OWN.get(call.name)?.(call) ?? ITERATOR_METHODS.get(call.name)?.(call);
}
