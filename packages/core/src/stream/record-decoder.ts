import { err, ok } from "neverthrow";
import { placed } from "../errors/chained-error.js";
import { DeserializationError, type ReadResult } from "../errors/deserialization-error.js";
import { emptyRecord } from "../errors/faults.js";
import { type Recovery, recoveryOf } from "../parts/ends/recovery.js";
import { optionsFor } from "../traits/native.js";
import type { Options } from "../traits/options.js";
import { checkType, type Deserializable } from "../traits/traits.js";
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
  /** The error that ended the iteration, if one did. */
  finalError: DeserializationError | undefined;
  /** How long the last unfinished try took, in milliseconds, if it was not the record's first. */
  lastTry = 0;
  readonly #type: Deserializable<T>;
  readonly #reader: GrowingReader;
  readonly #recovery: Recovery | undefined;
  /** Whether the bytes that arrive belong to a damaged frame, whose error has been found. */
  #isDropping = false;
  #index = 0;
  /** The bytes that unfinished tries of the current record have read. */
  #wasted = 0;
  /** The error of a damaged frame, which is given once the records before it have been taken. */
  #damage: DeserializationError | undefined;
  /** Each ends the iteration, once the records before it have been taken. */
  #fault: DeserializationError | undefined;
  #sourceError: DeserializationError | undefined;

  constructor(type: Deserializable<T>, bytes: Uint8Array, options: Options | undefined) {
    checkType(type);
    this.#type = type;
    this.#recovery = recoveryOf(type, options);
    this.#reader = new GrowingReader(bytes, optionsFor(type, options));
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
    this.#sourceError = DeserializationError.io(cause, reader.position + reader.pending);
  }

  /** Whether the current record may be whole, but `take` declines to look yet. */
  get holdsBack(): boolean {
    return this.#mayBeWhole && this.#wasted > FREE_REREADING + this.#reader.pending / 3;
  }

  get #mayBeWhole(): boolean {
    const { pending, position, wanted } = this.#reader;
    return pending > 0 && position + pending >= wanted;
  }

  /**
   * Up to `limit` records, else the next error, else `undefined` if there is nothing for now.
   * `insist` overrides `holdsBack`.
   */
  take(limit: number, insist = false): ReadResult<T[]> | undefined {
    if (this.finished) return undefined;
    const isLast = this.#reader.ended || this.#sourceError !== undefined;
    const records: T[] = [];
    if (!this.#fault && !this.#damage && (isLast || (this.#mayBeWhole && (insist || !this.holdsBack))))
      this.#readInto(records, limit);
    this.#index += records.length;
    if (records.length > 0) return ok(records);

    const damage = this.#damage;
    this.#damage = undefined;
    if (damage) return err(placed(damage, "record", this.#index++));

    const error = this.#fault ?? this.#sourceError;
    this.finished = isLast || error !== undefined;
    this.finalError = error?.inIndex(this.#index).inType("record");
    return this.finalError && err(this.finalError);
  }

  /** Moves to the start of the next record, and says whether any of it has arrived. */
  #findRecord(): boolean {
    const reader = this.#reader;
    if (!this.#recovery) return reader.pending > 0;
    if (this.#isDropping) this.#skipFrame(reader.position);
    return this.#recovery.skipIdle(reader);
  }

  /** Moves past as much of the frame at position `start` as has arrived. False if its end cannot be told. */
  #skipFrame(start: number): boolean {
    const reader = this.#reader;
    const end = this.#recovery?.frameEnd(reader, start);
    if (end === undefined) return false;
    this.#isDropping = end === Infinity;
    reader.at = Math.min(end - reader.base, reader.filled);
    return true;
  }

  #readInto(records: T[], limit: number): void {
    const reader = this.#reader;
    const type = this.#type;
    const began = this.#wasted > 0 ? performance.now() : 0;
    while (records.length < limit && this.#findRecord()) {
      const start = reader.at;
      reader.beginRecord();
      const result = reader.read(type);
      if (reader.wanted > 0) {
        const isRetry = records.length === 0 && this.#wasted > 0;
        this.#wasted = (isRetry ? this.#wasted : 0) + reader.at - start + 1;
        this.lastTry = isRetry ? performance.now() - began : 0;
        reader.at = start;
        return;
      }
      if (result.isErr() || reader.at === start) {
        const error = result.isErr() ? result.error : emptyRecord(reader.position);
        if (error.kind !== "Io" && this.#skipFrame(reader.base + start)) this.#damage = error;
        else this.#fault = error;
        break;
      }
      records.push(result.value);
    }
    this.#wasted = this.lastTry = 0;
  }
}
