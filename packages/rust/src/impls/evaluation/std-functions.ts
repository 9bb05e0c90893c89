import { Fault } from "../../fault.js";
import { words } from "../../text.js";
import { isKnown, type Ty } from "../../types/ty.js";
import type { Env } from "../model/env.js";
import { type Invocation, type Rule, rules } from "../model/protocol.js";
import { arrayTy, bytesTy, elementOf, integerName, lengthTy, std } from "../model/std-types.js";
import type { ListStep, ValueStep } from "../model/steps.js";
import { type ByteOrder, carried, opaque, type Value } from "../model/values.js";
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
