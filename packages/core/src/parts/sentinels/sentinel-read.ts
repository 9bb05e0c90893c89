import type { ReadResult } from "../../errors/deserialization-error.js";
import type { BufferedReader } from "../../reading/buffered-reader.js";
import type { ByteReader } from "../../reading/byte-reader.js";
import { isBuffered, resultOf, settle, Unbuffered } from "../../reading/input.js";
import type { Input, Read } from "../../traits/derived.js";
import { startsWith } from "../strings/constant-bytes.js";
import { LookaheadReader } from "./lookahead-reader.js";

// Finding a sentinel without consuming it.
//
// Wherever an element may start, the list still has at least a sentinel's worth of bytes to come. So fewer
// than that are an error whatever they hold, on every reader and however a stream is cut, and looking that
// far ahead never takes a byte of what follows the list.

/** `readWith` brings the bytes into the window, so they can be given back. A dump does not show it. */
function peekInWindow(reader: BufferedReader, sentinel: Uint8Array): ReadResult<boolean> {
  const isNext = reader.readWith(sentinel.length, (bytes, at) => startsWith(bytes, at, sentinel));
  if (isNext.isOk()) reader.at -= sentinel.length;
  return isNext;
}

function peek(reader: ByteReader, sentinel: Uint8Array): ReadResult<boolean> {
  if (isBuffered(reader)) return peekInWindow(reader, sentinel);
  return reader
    .checkEor(sentinel.length)
    .andThen(() =>
      reader instanceof LookaheadReader
        ? reader.hasNext(sentinel)
        : reader.peekU8().map((byte) => byte === sentinel[0]),
    );
}

/** Whether `sentinel` is next. It may fail the read, and must run inside `lookingAhead`. */
export function isSentinelNext(input: Input, sentinel: Uint8Array): boolean {
  if (sentinel.length <= input.end - input.at) return startsWith(input.bytes, input.at, sentinel);
  return settle(input, peek(input.reader, sentinel));
}

/** Whether the reader can show all of `sentinel` without consuming it. */
export function seesWhole({ reader }: Input, sentinel: Uint8Array): boolean {
  return sentinel.length === 1 || isBuffered(reader) || reader instanceof LookaheadReader;
}

/** Runs `read`, which ends by consuming `sentinel`, on an input that can see all of that ahead. */
export function lookingAhead<T>(sentinel: Uint8Array, read: Read<T>): Read<T> {
  return (input) => {
    if (seesWhole(input, sentinel)) return read(input);
    const { depth, calls } = input.walkState;
    const ahead = new Unbuffered(new LookaheadReader(input.reader));
    return settle(input, resultOf(ahead, depth, calls, read(ahead)));
  };
}
