import { adoptThrown, wrongType } from "../errors/serialization-error.js";
import { nameOf } from "../errors/text.js";
import { isDerived } from "../traits/derived.js";
import { nativeIn } from "../traits/native.js";
import type { WalkState } from "../traits/options.js";
import { traitsOf } from "../traits/releases.js";
import type { Deserializable, Encoder, Serializable, Writer } from "../traits/traits.js";
import type { ByteWriter } from "./byte-writer.js";
import { depthRefusal, emptyWindow, isBuffered } from "./output.js";

/** Stands for the type of a value that writes itself. */
export const SELF = {} as Writer<unknown>;

/** Writes one value, and leaves no part of a refused one behind. The outermost throws only `SerializationError`. */
export function writeValue<T>(target: ByteWriter, type: Writer<T>, value: T): void {
  const state = target.walkState;
  const native = nativeIn(state, type);
  if (native) {
    native.during(state, writeValue<T>, target, type, value);
    return;
  }
  const { busy, depth, calls } = state;
  const start = target.position;
  state.busy = true;
  if (!busy) state.tails = undefined;
  try {
    // Without a window, generated code would leave every part to the interpreter, and be slower for it ever after.
    if (!isDerived(type)) writeHandWritten(target, type, value);
    else if (isBuffered(target)) type.encodeEngine.current(state.format)(target, value);
    else type.encodeEngine.interpreted(state.format)(emptyWindow(target), value);
    if (!busy) {
      target.checkIntact?.();
      state.tails?.confirm?.(target, type, value);
    }
    state.busy = busy;
  } catch (thrown) {
    Object.assign(state, { busy, depth, calls });
    target.rewindTo?.(start);
    throw busy ? thrown : adoptThrown(thrown).traced();
  }
}

/** Calls a user's `writeInto`: the type's if it has one, and otherwise the value's. */
export function writeHandWritten<T>(target: ByteWriter, type: Writer<T>, value: T): void {
  const state = target.walkState;
  if (state.calls++ >= state.maxDepth) throw depthRefusal(state);
  try {
    if (isEncoder(type)) traitsOf(type, state.format).writeInto(target, value);
    else if (isInstance(type, value)) value.writeInto(target);
    else writeStranger(target, type, value);
  } catch (thrown) {
    throw adoptThrown(thrown);
  }
  state.calls--;
}

export function isEncoder<T>(type: Writer<T> | Deserializable<T>): type is Encoder<T> {
  return typeof (type as Partial<Encoder<T>>).writeInto === "function";
}

function isSerializable(value: unknown): value is Serializable {
  return typeof (value as Partial<Serializable> | null | undefined)?.writeInto === "function";
}

export function canWrite<T>(type: Deserializable<T>, value: T): boolean {
  return isEncoder(type) || isSerializable(value);
}

function isClass(type: unknown): type is abstract new () => Serializable {
  return typeof type === "function" && isSerializable(type.prototype);
}

/** Another class's instance would write another class's bytes. A type that is no class takes any value that writes itself. */
function isInstance(type: unknown, value: unknown): value is Serializable {
  return isSerializable(value) && (value.constructor === type || !isClass(type) || value instanceof type);
}

export const secondCopy: {
  /** The value's bytes, if it is of the same class from another copy of its package. It needs a reader, so `index.ts` supplies it. */
  bytesOf?(type: Deserializable<unknown>, value: Serializable, state: WalkState): Uint8Array | undefined;
} = {};

function writeStranger(target: ByteWriter, type: Deserializable<unknown>, value: unknown): void {
  const bytes = isSerializable(value) && secondCopy.bytesOf?.(type, value, target.walkState);
  if (!bytes)
    throw wrongType(value, isClass(type) ? `an instance of ${nameOf(type)}` : "a value with writeInto");
  target.writeBytes(bytes);
}
