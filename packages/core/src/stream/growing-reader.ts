import type { DeserializationError } from "../errors/deserialization-error.js";
import { BufferedReader } from "../reading/buffered-reader.js";
import { fitInBudget, pastBudget, recordBudget } from "../reading/record-budget.js";
import type { Options } from "../traits/options.js";

const MIN_CAPACITY = 2 ** 16;

/**
 * Reads the part of a stream that has arrived. It notes every look past that part, even one that
 * a hand-written type makes with `hasMoreBytes` or forgives, since more bytes may change the outcome.
 */
export class GrowingReader extends BufferedReader {
  /** The position that the input must reach before the current record is worth reading again, or 0. */
  wanted = 0;
  /** Whether the source has ended. */
  ended = false;
  readonly #recordBudget: { readonly size: number; end: number };

  constructor(bytes: Uint8Array, options: Options | undefined) {
    super(bytes, options);
    this.lacksEnd = true;
    this.#recordBudget = { size: recordBudget(options), end: 0 };
  }

  /** How many bytes have arrived and are not consumed. */
  get pending(): number {
    return this.filled - this.at;
  }

  /** Copies `chunk`, since a source may reuse it. Filled memory is never overwritten, so views of it stay valid. */
  append(chunk: Uint8Array): void {
    if (this.filled + chunk.length > this.bytes.length) {
      const kept = this.bytes.subarray(this.at, this.filled);
      this.bytes = new Uint8Array(Math.max(2 * kept.length + chunk.length, MIN_CAPACITY));
      this.bytes.set(kept);
      this.base += this.at;
      this.at = 0;
      this.filled = kept.length;
    }
    this.bytes.set(chunk, this.filled);
    this.filled += chunk.length;
  }

  beginRecord(): void {
    this.wanted = 0;
    this.#recordBudget.end = this.position + this.#recordBudget.size;
    this.setBudget(this.#recordBudget);
  }

  override hasMoreBytes(): boolean {
    if (this.pending === 0) this.#want(1);
    return this.pending > 0;
  }

  override maxAlloc(elementSize: number): number {
    return fitInBudget(this, elementSize);
  }

  protected override shortfall(length: number): DeserializationError | undefined {
    const error = pastBudget(this, length) ?? super.shortfall(length);
    if (error?.kind === "UnexpectedEof") this.#want(length);
    return error;
  }

  #want(length: number): void {
    if (!this.ended) this.wanted ||= this.position + length;
  }
}
