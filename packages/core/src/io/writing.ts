import {
  adoptThrown,
  enclosed,
  refusal,
  type SerializationError,
  wrongType,
} from "../errors/serialization-error.js";
import { tooDeep } from "../errors/wording.js";
import type { ByteWriter } from "./byte-writer.js";
import { type Deserializable, type Encoder, isDerived, type Serializable, type Writer } from "./traits.js";

/** Stands for the type of a value that writes itself. */
export const SELF = {} as Writer<unknown>;

export function depthRefusal(target: ByteWriter): SerializationError {
  return refusal("DepthExceeded", `${tooDeep(target.walkState.maxDepth)} (is the value cyclic?)`);
}

/** One encode: it throws only `SerializationError`, and leaves no part of a refused value behind. */
export function writeOutermost<T>(target: ByteWriter, type: Writer<T>, value: T): void {
  const state = target.walkState;
  const start = target.position;
  state.busy = true;
  state.depth = state.calls = 0;
  try {
    if (isDerived(type)) target.encodeOf<T>(type)(target, value);
    else writeHandWritten(target, type, value);
    state.busy = false;
  } catch (thrown) {
    state.busy = false;
    target.rewindTo?.(start);
    throw adoptThrown(thrown).traced();
  }
}

function isEncoder<T>(type: Writer<T> | Deserializable<T>): type is Encoder<T> {
  return typeof (type as Partial<Encoder<T>>).writeInto === "function";
}

function isSerializable(value: unknown): value is Serializable {
  return typeof (value as Partial<Serializable> | null | undefined)?.writeInto === "function";
}

export function canWrite<T>(type: Deserializable<T>, value: T): boolean {
  return isEncoder(type) || isSerializable(value);
}

/** Another class's instance would write another class's bytes. A namesake may be from a second copy of a package. */
function checkInstance(type: unknown, value: unknown): void {
  if (typeof type === "function" && isSerializable(type.prototype)) {
    if (value instanceof type || (isSerializable(value) && value.constructor?.name === type.name)) return;
    throw wrongType(value, `an instance of ${type.name}`);
  }
  if (!isSerializable(value)) throw wrongType(value, "a value with writeInto");
}

/** Calls a user's `writeInto`: the type's if it has one, and otherwise the value's. */
export function writeHandWritten<T>(target: ByteWriter, type: Writer<T>, value: T): void {
  const state = target.walkState;
  const { calls } = state;
  if (calls >= state.maxDepth) throw depthRefusal(target);
  state.calls = calls + 1;
  try {
    if (isEncoder(type)) {
      type.writeInto(target, value);
    } else {
      if ((value as { constructor?: unknown } | undefined)?.constructor !== type) checkInstance(type, value);
      (value as Serializable).writeInto(target);
    }
    state.calls = calls;
  } catch (thrown) {
    state.calls = calls;
    throw adoptThrown(thrown);
  }
}

/** Writes a field, variant or element, and puts its name or index on the error. */
export function writeMember<T>(target: ByteWriter, step: string | number, type: Writer<T>, value: T): void {
  try {
    target.writeAs(type, value);
  } catch (thrown) {
    throw enclosed(thrown, (error) => (typeof step === "string" ? error.inField(step) : error.inIndex(step)));
  }
}
