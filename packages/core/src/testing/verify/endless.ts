import { err } from "neverthrow";
import { bug, type DeserializationError, type ReadResult } from "../../errors/deserialization-error.js";
import { unconsumedBytes } from "../../errors/faults.js";
import type { Watcher } from "../../reading/byte-reader.js";
import { SliceReader } from "../../reading/slice-reader.js";
import type { Deserializable } from "../../traits/traits.js";
import type { Subject } from "./sample.js";

// A false count can keep a hand-written loop going for hours, if the loop ignores errors or its reads take no bytes.

/** How many reads may follow one another at one position: well above the empty elements that core allows. */
const MAX_IDLE_READS = 2 ** 20;

/** A read past the end makes an error, which takes as long as this many reads. */
const FAILURE_COST = 256;

const ENDLESS = "it reads on and on without taking a byte: stop at the first error, or use readMany";

const ignore = (): void => {};

/** Throws once its budget of reads that get nowhere is spent. */
class ImpatientReader extends SliceReader {
  /** With a watcher, `readFields` comes through `read` for each field. */
  override readonly watcher: Watcher = { nameType: ignore, nameNext: ignore, nameLast: ignore };
  isSpent = false;
  #idle = 0;
  #last = 0;

  override read<T>(type: Deserializable<T>): ReadResult<T> {
    this.#charge(1);
    return super.read(type);
  }

  protected override shortfall(length: number): DeserializationError | undefined {
    const error = super.shortfall(length);
    if (error) this.#charge(FAILURE_COST);
    return error;
  }

  #charge(cost: number): void {
    this.#idle = this.position === this.#last ? this.#idle + cost : 0;
    this.#last = this.position;
    this.isSpent ||= this.#idle > MAX_IDLE_READS;
    if (this.isSpent) throw new RangeError(ENDLESS);
  }
}

export function isEndless(error: DeserializationError): boolean {
  return error.message === ENDLESS;
}

/** `fromBytes` of a copy of `bytes`, with an error in place of such a loop. */
export function readWatched({ type, options }: Subject, bytes: Uint8Array): ReadResult<unknown> {
  const source = new ImpatientReader(bytes.slice(), options);
  const read = source.read(type);
  if (source.isSpent) return err(bug(ENDLESS, source.position));
  const left = bytes.length - source.position;
  return read.isOk() && left > 0 ? err(unconsumedBytes(left, source.position)) : read;
}
