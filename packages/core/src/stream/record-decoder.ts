import { err } from "neverthrow";
import { DeserializationError } from "../errors/deserialization-error.js";
import { emptyRecord } from "../errors/faults.js";
import type { Options } from "../io/options.js";
import { checkType } from "../io/reading.js";
import type { Deserializable, ReadResult } from "../io/traits.js";
import { GrowingReader } from "./growing-reader.js";

/** The bytes that may be read in vain for one record, on top of a third of its size so far. */
const FREE_REREADING = 2 ** 18;

/**
 * Cuts records out of bytes as they arrive.
 *
 * `readFrom` cannot be suspended, so a record that runs out of bytes is read again from its start.
 * Doing that for every chunk would be quadratic. A large record is therefore tried only when it
 * has grown severalfold, when the input ends, or when the caller finds that the source is idle.
 */
export class RecordDecoder<T> {
  /** Whether the input has ended or an error has been returned. */
  finished = false;
  /** How long the last unfinished try took, in milliseconds, if the record was large. */
  lastTry = 0;
  readonly #type: Deserializable<T>;
  readonly #reader: GrowingReader;
  #index = 0;
  /** The bytes that unfinished tries of the current record have read. */
  #wasted = 0;
  #failure: DeserializationError | undefined;

  constructor(type: Deserializable<T>, bytes: Uint8Array, options: Options | undefined) {
    checkType(type);
    this.#type = type;
    this.#reader = new GrowingReader(bytes, options);
  }

  append(chunk: Uint8Array): void {
    this.#reader.append(chunk);
  }

  end(): void {
    this.#reader.ended = true;
  }

  /** The source failed: the records that are whole come first, then an `Io` error. */
  fail(cause: unknown): void {
    const reader = this.#reader;
    this.#failure = DeserializationError.io(cause, reader.position + reader.pending);
  }

  /** Whether the current record may be whole, but `next()` declines to look yet. */
  get holdsBack(): boolean {
    return this.#mayBeWhole && this.#wasted > FREE_REREADING + this.#reader.pending / 3;
  }

  get #mayBeWhole(): boolean {
    const { pending, position, wanted } = this.#reader;
    return pending > 0 && position + pending >= wanted;
  }

  /** The next record or the final error, or `undefined` if there is none for now. `insist` overrides `holdsBack`. */
  next(insist = false): ReadResult<T> | undefined {
    if (this.finished) return undefined;
    const reader = this.#reader;
    const isLast = reader.ended || this.#failure !== undefined;
    const worthTrying = isLast ? reader.pending > 0 : this.#mayBeWhole && (insist || !this.holdsBack);
    const result = worthTrying ? this.#try() : undefined;
    if (result?.isOk()) {
      this.#index++;
      return result;
    }
    const error = result?.isErr() ? result.error : this.#failure;
    this.finished = isLast || error !== undefined;
    return error && err(error.inIndex(this.#index).inType("record"));
  }

  #try(): ReadResult<T> | undefined {
    const reader = this.#reader;
    const start = reader.at;
    const began = this.#wasted > 0 ? performance.now() : 0;
    reader.beginRecord();
    const result = reader.read(this.#type);
    if (reader.wanted > 0) {
      this.#wasted += reader.at - start + 1;
      this.lastTry = began && performance.now() - began;
      reader.at = start;
      return undefined;
    }
    this.#wasted = this.lastTry = 0;
    if (result.isErr() || reader.at > start) return result;
    return err(emptyRecord(reader.position));
  }
}
