import type { DeserializationError } from "../errors/deserialization-error.js";
import { budgetExceeded } from "../errors/faults.js";
import { BufferedReader } from "../reading/buffered-reader.js";
import { howManyFit } from "../reading/elements.js";
import { isCount, type Options } from "../traits/options.js";

const DEFAULT_BUDGET = 64 * 2 ** 20;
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
    this.#recordBudget = { size: options?.budget ?? DEFAULT_BUDGET, end: 0 };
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

  /** Only the budget bounds it, so that the answer does not depend on where the chunks end. */
  override maxAlloc(elementSize: number): number {
    return howManyFit((this.budget?.end ?? Infinity) - this.position, elementSize);
  }

  /** A stream's length is not known, so a claim past the budget is refused without waiting for it. */
  protected override shortfall(length: number): DeserializationError | undefined {
    const { budget, position } = this;
    if (isCount(length) && budget && position + length > budget.end)
      return budgetExceeded(budget.size, position);
    const error = super.shortfall(length);
    if (error?.kind === "UnexpectedEof") this.#want(length);
    return error;
  }

  #want(length: number): void {
    if (!this.ended) this.wanted ||= this.position + length;
  }
}
