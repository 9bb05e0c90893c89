import { err, ok } from "neverthrow";
import { NO_BYTES } from "../bytes/bytes.js";
import { placed, type Step } from "../errors/chained-error.js";
import type { DeserializationError, ReadResult } from "../errors/deserialization-error.js";
import { depthExceeded } from "../errors/faults.js";
import type { Input } from "../traits/derived.js";
import type { WalkState } from "../traits/options.js";
import type { BufferedReader } from "./buffered-reader.js";
import type { ByteReader } from "./byte-reader.js";

/** An empty window, through which every read goes to the reader's methods. */
export class Unbuffered implements Input {
  readonly bytes = NO_BYTES;
  at = 0;
  readonly end = 0;
  failure: DeserializationError | undefined = undefined;
  readonly reader: ByteReader;

  constructor(reader: ByteReader) {
    this.reader = reader;
  }

  get walkState(): WalkState {
    return this.reader.walkState;
  }

  get base(): number {
    return this.reader.position;
  }
}

/** Whether `reader` is its own window, and so knows where its input ends and never overwrites what it has read. */
export function isBuffered(reader: ByteReader): reader is BufferedReader {
  return (reader as Partial<Input>).reader === reader;
}

export function positionOf(input: Input): number {
  return input.base + input.at;
}

/** Ends a read: `return fail(input, error)`. */
export function fail(input: Input, error: DeserializationError): never {
  input.failure = error;
  return failed();
}

/** What a read returns once `input.failure` is set. */
export function failed(): never {
  return undefined as never;
}

/** Passes on the failure of a part, placed at `step` inside the type `label`. */
export function failIn(input: Input, label: string | undefined, step?: Step): never {
  return fail(input, placed(input.failure as DeserializationError, label, step));
}

/** The value of a Result, or its error as the failure of this read. */
export function settle<T>(input: Input, result: ReadResult<T>): T {
  return result.isOk() ? result.value : fail(input, result.error);
}

/** The reverse of `settle`, at the public edge. A failure also closes the levels that were opened past `depth` and `calls`. */
export function resultOf<T>(input: Input, depth: number, calls: number, value: T): ReadResult<T> {
  const { failure } = input;
  if (!failure) return ok(value);
  input.failure = undefined;
  input.walkState.depth = depth;
  input.walkState.calls = calls;
  return err(failure);
}

/** Opens a struct or enum, which its reader closes again if it succeeds. False means that the read has failed. */
export function enterLevel(input: Input): boolean {
  const state = input.walkState;
  return state.depth++ < state.maxDepth || fail(input, depthExceeded(state.maxDepth, positionOf(input)));
}
