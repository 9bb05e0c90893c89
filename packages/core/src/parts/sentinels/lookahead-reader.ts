import { err, ok } from "neverthrow";
import type { ReadResult } from "../../errors/deserialization-error.js";
import { invalidCount } from "../../errors/faults.js";
import { ByteReader } from "../../reading/byte-reader.js";
import { howManyFit } from "../../reading/elements.js";
import { isCount } from "../../traits/options.js";

/**
 * Sees several bytes ahead in a reader that shows only one, by taking them and handing them out later.
 * Whoever drops it must have read all that it has looked at, or the inner reader would lack those bytes.
 */
export class LookaheadReader extends ByteReader {
  readonly #inner: ByteReader;
  /** Taken from the inner reader, and not yet read from this one. */
  readonly #held: number[] = [];

  constructor(inner: ByteReader) {
    super();
    this.walkState = inner.walkState;
    this.lacksEnd = inner.lacksEnd;
    this.#inner = inner;
  }

  get position(): number {
    return this.#inner.position - this.#held.length;
  }

  /** Whether the next bytes are `constant`. It takes from the inner reader only bytes that match. */
  hasNext(constant: Uint8Array): ReadResult<boolean> {
    const held = this.#held;
    for (let index = 0; index < constant.length; index++) {
      if (index > held.length) {
        const taken = this.#inner.readSlice(1);
        if (taken.isErr()) return this.#fromHere(err(taken.error));
        held.push(taken.value[0]);
      }
      const byte = index < held.length ? ok(held[index]) : this.#inner.peekU8();
      if (byte.isErr()) return this.#fromHere(err(byte.error));
      if (byte.value !== constant[index]) return ok(false);
    }
    return ok(true);
  }

  hasMoreBytes(): boolean {
    return this.#held.length > 0 || this.#inner.hasMoreBytes();
  }

  peekU8(): ReadResult<number> {
    return this.#held.length > 0 ? ok(this.#held[0]) : this.#inner.peekU8();
  }

  checkEor(length: number): ReadResult<void> {
    if (!isCount(length)) return err(invalidCount(length, this.position));
    const lacking = length - this.#held.length;
    return lacking > 0 ? this.#fromHere(this.#inner.checkEor(lacking)) : ok(undefined);
  }

  readSlice(length: number): ReadResult<Uint8Array> {
    const held = this.#held;
    if (!isCount(length)) return err(invalidCount(length, this.position));
    if (held.length === 0) return this.#inner.readSlice(length);
    if (length <= held.length) return ok(Uint8Array.from(held.splice(0, length)));
    return this.#fromHere(this.#inner.readSlice(length - held.length)).map((more) => {
      const bytes = new Uint8Array(length);
      bytes.set(more, held.length);
      bytes.set(held.splice(0));
      return bytes;
    });
  }

  override maxAlloc(elementSize: number): number {
    const { length } = this.#held;
    if (length === 0) return this.#inner.maxAlloc(elementSize);
    return howManyFit(length + this.#inner.maxAlloc(1), elementSize);
  }

  /** A read that failed began at the held bytes, and not where the inner reader stands. */
  #fromHere<T>(result: ReadResult<T>): ReadResult<T> {
    return result.isErr() && this.#held.length > 0 ? err(result.error.at(this.position)) : result;
  }
}
