import { Fault } from "../../fault.js";
import type { Span } from "../../source.js";
import { words } from "../../text.js";
import { isKnown, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import type { Recast } from "../model/names.js";
import { type Invocation, type Rule, rules } from "../model/protocol.js";
import { arrayTy, bytesTy, elementOf, integerName, lengthTy, std } from "../model/std-types.js";
import type { ListStep, ValueStep } from "../model/steps.js";
import { altered, type ByteOrder, carried, opaque, type Value } from "../model/values.js";
import { converted } from "./conversions.js";
import { computed, either, release, wrapped } from "./outcomes.js";

const CELLS = words("Box Rc Arc Cell RefCell Mutex RwLock");

/** The step whose very bytes a value is, unless they may go another way and be made into something else. */
function stepOf({ tracer }: Env, { fact }: Value): ValueStep | ListStep | undefined {
  const step =
    fact?.kind === "exactly" && fact.subject.role === "wire"
      ? (fact.subject as ValueStep | ListStep)
      : undefined;
  return step && tracer.alwaysFollows(step) ? step : undefined;
}

function created({ env, owner, args, span, name }: Invocation): Value | undefined {
  if (owner?.kind !== "known") return name === "default" && owner ? opaque(owner, span) : undefined;
  if (!isKnown(owner, ...CELLS) || args.length !== 1)
    return elementOf(owner) || isKnown(owner, "String")
      ? { ...computed(owner, args, span, "this call"), names: undefined }
      : undefined;
  release(args, span, "this pointer");
  env.types.unify(owner.args[0], args[0].ty);
  return carried(args[0], owner);
}

/** `bytes[0]`, where that is the one byte that has been read. */
export function onlyByte(env: Env, bytes: Value, span: Span): Value | undefined {
  const { kind, args } = env.types.resolved(bytes.ty);
  const isOneByte =
    kind === "array" && isKnown(args[0], "u8") && args[1].kind === "number" && args[1].value === 1n;
  const call = { env, span, name: "from_le_bytes", owner: std("u8", span), args: [bytes], types: [] };
  return isOneByte && stepOf(env, bytes) ? fromBytes("littleEndian")(call) : undefined;
}

function fromBytes(order: ByteOrder): Rule {
  return ({ env, owner, args: [bytes], span }) => {
    const bits = owner && bytes && Number(integerName(owner)?.slice(1));
    if (!bits) return undefined;
    release([bytes], span, "this call");
    env.types.unify(bytes.ty, arrayTy(std("u8", span), lengthTy(BigInt(bits / 8), span)));
    const step = stepOf(env, bytes);
    if (step?.kind !== "value") return carried(bytes, owner);
    if (step.integer && (step.integer.order !== order || integerName(step.integer.ty) !== integerName(owner)))
      throw new Fault(span, "these bytes have already been made into another integer");
    step.integer = { ty: owner, order };
    return { ...carried(bytes, owner), fact: bytes.fact };
  };
}

/** `result` has the bits of `source` as the integer type `name`. Where those are the bytes, it is read as that type. */
export function recast(env: Env, source: Value, result: Value, name: string): Value {
  const step = source.isDerived ? undefined : stepOf(env, source);
  const own = step?.kind === "value" && integerName(env.types.head(step.integer?.ty ?? step.ty));
  const { format } = env.run.host;
  // Elsewhere an integer may be a varint.
  const isFixed = format.name === "winter" || format.name === "borsh" || name.slice(1) === "8";
  const hasSameBytes = own && isFixed && /\d/.test(name) && own.slice(1) === name.slice(1);
  return hasSameBytes ? { ...result, change: name as Recast } : altered(result);
}

function conversion(isFallible: boolean): Rule {
  return ({ env, owner, args, span }) =>
    args.length === 1 ? converted(env, args[0], owner as Ty, isFallible, span) : undefined;
}

/** The functions of the standard library's types, and of its traits, that give a value a type or keep a count. */
export const STD_FUNCTIONS = rules({
  "new with_capacity default": created,
  from: conversion(false),
  try_from: conversion(true),
  from_le_bytes: fromBytes("littleEndian"),
  from_be_bytes: fromBytes("bigEndian"),
  from_utf8({ env, owner, args: [bytes], span }) {
    if (!owner || !isKnown(owner, "String", "str") || !bytes) return undefined;
    release([bytes], span, "this call");
    if (isKnown(owner, "String")) env.types.unify(bytes.ty, bytesTy(span));
    const step = stepOf(env, bytes);
    if (step) step.isText = true;
    return either("memory", span, wrapped("Ok", carried(bytes, owner)));
  },
});
