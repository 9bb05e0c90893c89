import { ByteReader } from "./byte-reader.js";
import type { ReadResult } from "./traits.js";
import { VecWriter } from "./vec-writer.js";

/** A reader that can give back what it has consumed. */
export type Replayable = { consumedSince(start: number): Uint8Array } & ByteReader;

/** Keeps a copy of what is read from a reader that keeps none. */
class RecordingReader extends ByteReader {
  readonly #inner: ByteReader;
  readonly #tape = new VecWriter();

  constructor(inner: ByteReader) {
    super();
    this.walkState = inner.walkState;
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

export function replayable(source: ByteReader): Replayable {
  return source.consumedSince?.(source.position) ? (source as Replayable) : new RecordingReader(source);
}
