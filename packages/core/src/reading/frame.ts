import { viewOf } from "../bytes/bytes.js";
import { unconsumedBytes } from "../errors/faults.js";
import type { Input, Read } from "../traits/derived.js";
import type { BufferedReader } from "./buffered-reader.js";
import type { Locate } from "./byte-reader.js";
import { fail, isBuffered, settle } from "./input.js";
import { SliceReader } from "./slice-reader.js";

/** Reads one value that must take up all of a frame. */
export function readWhole<T>(outer: Input, frame: Input, read: Read<T>): T {
  const state = outer.walkState;
  const { tails } = state;
  state.tails = undefined;
  const value = read(frame);
  state.tails = tails;
  if (frame.failure) return fail(outer, frame.failure);
  const { position, inputEnd } = frame.reader as BufferedReader;
  return position < inputEnd ? fail(outer, unconsumedBytes(inputEnd - position, position)) : value;
}

/** A window on `bytes` alone, which start at position `base`. It shares the limits of `outer`. */
export function frameOver(outer: Input, bytes: Uint8Array, base: number, locate?: Locate): Input {
  return outer.reader.openFrame?.(bytes, base, locate) ?? sliceOf(outer, bytes, base);
}

function sliceOf(outer: Input, bytes: Uint8Array, base: number): SliceReader {
  const frame = new SliceReader(bytes);
  frame.walkState = outer.walkState;
  frame.base = base;
  return frame;
}

/** Consumes `length` bytes, and returns a window on them alone. */
export function takeFrame(input: Input, length: number): Input {
  const { at, base } = input;
  if (length === 0 || length > input.end - at) {
    const bytes = readView(input, length);
    return input.failure ? input : frameOver(input, bytes, base + at);
  }
  // The same array, since a view of a small one costs more than reading it.
  const frame = sliceOf(input, input.bytes, base);
  frame.at = at;
  frame.end = frame.filled = input.at = at + length;
  return frame;
}

/** Consumes `length` bytes. Our readers never overwrite what they have read; one of the user's may, so it gives a copy. */
export function readView(input: Input, length: number): Uint8Array {
  const { at, reader } = input;
  if (length > 0 && length <= input.end - at) {
    input.at = at + length;
    return viewOf(input.bytes, at, length);
  }
  return settle(input, isBuffered(reader) ? reader.readSlice(length) : reader.readBytes(length));
}
