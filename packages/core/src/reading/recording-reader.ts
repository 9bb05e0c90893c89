import type { ReadResult } from "../errors/deserialization-error.js";
import type { Read } from "../traits/derived.js";
import { VecWriter } from "../writing/vec-writer.js";
import { ByteReader } from "./byte-reader.js";
import { resultOf, settle, Unbuffered } from "./input.js";

/** Keeps a copy of what is read from a reader that keeps none. */
class RecordingReader extends ByteReader {
  readonly #inner: ByteReader;
  readonly #tape = new VecWriter();

  constructor(inner: ByteReader) {
    super();
    this.walkState = inner.walkState;
    this.lacksEnd = inner.lacksEnd;
    this.#inner = inner;
  }

  get position(): number {
    return this.#inner.position;
  }

  hasMoreBytes(): boolean {
    return this.#inner.hasMoreBytes();
  }

  peekU8(): ReadResult<number> {
    return this.#inner.peekU8();
  }

  checkEor(length: number): ReadResult<void> {
    return this.#inner.checkEor(length);
  }

  override maxAlloc(elementSize: number): number {
    return this.#inner.maxAlloc(elementSize);
  }

  readSlice(length: number): ReadResult<Uint8Array> {
    const slice = this.#inner.readSlice(length);
    if (slice.isOk()) this.#tape.writeBytes(slice.value);
    return slice;
  }

  override consumedSince(start: number): Uint8Array {
    const { bytes, at } = this.#tape;
    return bytes.subarray(at - (this.position - start), at);
  }
}

/** Runs `read` on an input whose reader has `consumedSince`. */
export function replaying<T>(read: Read<T>): Read<T> {
  return (input) => {
    const { reader, walkState } = input;
    if (input.end > 0 || reader.consumedSince?.(reader.position)) return read(input);
    const recorded = new Unbuffered(new RecordingReader(reader));
    return settle(input, resultOf(recorded, walkState.depth, walkState.calls, read(recorded)));
  };
}
