import { err } from "neverthrow";
import { firstDifference } from "../bytes/bytes.js";
import {
  adopt,
  bug,
  caught,
  DeserializationError,
  type ReadResult,
} from "../errors/deserialization-error.js";
import { depthExceeded, lostInput, nonCanonical } from "../errors/faults.js";
import { describe } from "../errors/text.js";
import { isDerived } from "../traits/derived.js";
import { traitsOf } from "../traits/releases.js";
import { checkType, type Deserializable, type Writer } from "../traits/traits.js";
import { encodeToBytes } from "../writing/scratch.js";
import { measure } from "../writing/size-counter.js";
import { canWrite } from "../writing/write-value.js";
import type { ByteReader } from "./byte-reader.js";

/** One whole decode: it starts the allowances afresh, and lets nothing be thrown. */
export function readOutermost<T>(source: ByteReader, type: Deserializable<T>): ReadResult<T> {
  const state = source.walkState;
  const start = source.position;
  let result: ReadResult<T>;
  state.busy = true;
  state.depth = state.calls = state.empties = 0;
  state.tails = undefined;
  try {
    result = source.readNested(type);
    if (state.canonical && result.isOk()) result = writtenBack(source, type, result.value, start) ?? result;
  } catch (thrown) {
    state.busy = false;
    checkType(type);
    result = err(caught(thrown, source.position));
  }
  state.busy = false;
  return source.hasLostInput() ? err(lostInput(start)) : result;
}

/** Calls a user's `readFrom`, and holds it to the contract that derived codecs keep. */
export function readHandWritten<T>(source: ByteReader, type: Deserializable<T>): ReadResult<T> {
  const state = source.walkState;
  const { depth, calls } = state;
  const start = source.position;
  if (calls >= state.maxDepth) return err(depthExceeded(state.maxDepth, start));
  state.calls = calls + 1;
  let result: ReadResult<T>;
  try {
    result = traitsOf(type, state.format).readFrom(source);
  } catch (thrown) {
    checkType(type);
    state.depth = depth;
    result = err(caught(thrown, start));
  }
  state.calls = calls;
  state.tails?.leave?.(calls);
  return result?.isOk?.() ? result : err(errorOf(result, start));
}

/** What is wrong with the result of a `readFrom` that began at `start`, and that is no `Ok`. */
export function errorOf(result: ReadResult<unknown>, start: number): DeserializationError {
  if (!result?.isErr?.()) return notAResult("readFrom", result, start);
  const error: unknown = result.error;
  if (!(error instanceof DeserializationError)) return adopt("Custom", error, start);
  return error.offset === undefined ? error.at(start) : error;
}

export function notAResult(callback: string, returned: unknown, offset?: number): DeserializationError {
  return bug(`${callback} returned ${describe(returned)}, expected ok(…) or err(…)`, offset);
}

/** Only writing the value back can tell whether a user's code kept all that it read. */
function writtenBack<T>(
  source: ByteReader,
  type: Deserializable<T>,
  value: T,
  start: number,
): ReadResult<T> | undefined {
  if ((isDerived(type) && type.plain) || !canWrite(type, value)) return undefined;
  const input = source.consumedSince?.(start);
  if (input === undefined) return undefined;
  const index = firstDifference(input, encodeToBytes(type as Writer<T>, value, source.walkState));
  if (index < 0) return undefined;
  let error = nonCanonical("the value is written back differently", start + index);
  // Written again up to the byte that differs, it is refused in the field that has that byte.
  try {
    measure(type as Writer<T>, value, source.walkState, index);
  } catch (thrown) {
    error = error.placedAs(thrown);
  }
  return err(error);
}
