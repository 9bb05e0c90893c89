import { isBytes, isDetached, NO_BYTES } from "../bytes/bytes.js";
import { refusal, type SerializationError, wrongType } from "../errors/serialization-error.js";
import { BUFFER_LOST, tooDeep } from "../errors/wording.js";
import type { Output } from "../traits/derived.js";
import type { WalkState } from "../traits/options.js";
import type { ByteWriter } from "./byte-writer.js";

/** Whether `writer` is its own window. */
export function isBuffered(writer: ByteWriter): writer is ByteWriter & Output {
  return (writer as Partial<Output>).writer === writer;
}

/** A window through which every write goes to the writer's methods. */
export function emptyWindow(writer: ByteWriter): Output {
  return { bytes: NO_BYTES, at: 0, end: 0, walkState: writer.walkState, writer };
}

export function depthRefusal({ maxDepth }: WalkState): SerializationError {
  return refusal("DepthExceeded", `${tooDeep(maxDepth)} (is the value cyclic?)`);
}

/** Opens a struct or enum. Its writer closes it again; after a throw, `writeValue` does. */
export function openLevel({ walkState }: Output): void {
  if (walkState.depth++ >= walkState.maxDepth) throw depthRefusal(walkState);
}

export function checkBytes(value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongType(value, "a Uint8Array");
  checkAttached(value);
}

/** A typed array whose memory is gone looks empty. */
export function checkAttached(value: Uint8Array): void {
  if (isDetached(value)) throw refusal("InvalidValue", `the value's ${BUFFER_LOST}`);
}

/** Whether the window has room for `size` more bytes, once a writer that can grow has done so. */
export function hasRoom(output: Output, size: number): boolean {
  return size <= output.end - output.at || (output.writer.growBy?.(size) ?? false);
}

/** Up to this many bytes, a loop costs less than a view and a call. */
const SHORT_COPY = 32;

/** Writes `source[start..end]`. */
export function putRange(output: Output, source: Uint8Array, start: number, end: number): void {
  const { bytes, at } = output;
  const size = end - start;
  if (size === 0 || size > SHORT_COPY || size > output.end - at) {
    output.writer.writeBytes(size === source.length ? source : source.subarray(start, end));
    return;
  }
  for (let index = 0; index < size; index++) bytes[at + index] = source[start + index];
  output.at = at + size;
}

export function putBool(output: Output, value: boolean): void {
  if (typeof value === "boolean" && output.at < output.end) output.bytes[output.at++] = value ? 1 : 0;
  else output.writer.writeBool(value);
}
