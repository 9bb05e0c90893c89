import { err } from "neverthrow";
import type { ReadResult } from "../errors/deserialization-error.js";
import { budgetExceeded, invalidCount } from "../errors/faults.js";
import { isDerived } from "../traits/derived.js";
import { checkLimit, isCount } from "../traits/options.js";
import type { Deserializable } from "../traits/traits.js";
import { BufferedReader } from "./buffered-reader.js";
import { type Budget, ByteReader } from "./byte-reader.js";
import { howManyFit } from "./elements.js";

/**
 * Lets at most `budget` more bytes be consumed from any reader. Peeking is free. The format and
 * the other limits are the inner reader's.
 */
export class BudgetedReader extends ByteReader {
  readonly #inner: ByteReader;
  readonly #budget: Budget;

  constructor(inner: ByteReader, budget: number) {
    super();
    this.walkState = inner.walkState;
    this.lacksEnd = inner.lacksEnd;
    this.#inner = inner;
    this.#budget = { size: checkLimit("budget", budget), end: inner.position + budget };
  }

  get position(): number {
    return this.#inner.position;
  }

  get #left(): number {
    return Math.max(0, this.#budget.end - this.position);
  }

  hasMoreBytes(): boolean {
    return this.#inner.hasMoreBytes();
  }

  peekU8(): ReadResult<number> {
    return this.#inner.peekU8();
  }

  readSlice(length: number): ReadResult<Uint8Array> {
    if (isCount(length) && length <= this.#left) return this.#inner.readSlice(length);
    return this.checkEor(length).andThen(() => this.#inner.readSlice(length));
  }

  checkEor(length: number): ReadResult<void> {
    if (!isCount(length)) return err(invalidCount(length, this.position));
    // The inner reader speaks for itself unless this budget is the tighter bound.
    if (length <= this.#left || this.#inner.checkEor(this.#left + 1).isErr())
      return this.#inner.checkEor(length);
    return err(budgetExceeded(this.#budget.size, this.position));
  }

  override maxAlloc(elementSize: number): number {
    return Math.min(howManyFit(this.#left, elementSize), this.#inner.maxAlloc(elementSize));
  }

  /** @internal */
  override readNested<T>(type: Deserializable<T>): ReadResult<T> {
    return (isDerived(type) && this.#readOnHost(type, this.#budget)) || super.readNested(type);
  }

  /** Lends the tightest budget to the buffered reader at the bottom, if there is one, so that codecs get its window. */
  #readOnHost<T>(type: Deserializable<T>, outer: Budget): ReadResult<T> | undefined {
    const budget = outer.end < this.#budget.end ? outer : this.#budget;
    const host = this.#inner;
    if (#inner in host) return host.#readOnHost(type, budget);
    if (!(host instanceof BufferedReader) || host.position > budget.end) return undefined;
    const own = host.budget;
    if (!own || budget.end < own.end) host.setBudget(budget);
    try {
      return host.read(type);
    } finally {
      host.setBudget(own);
    }
  }

  /** @internal */
  override hasLostInput(): boolean {
    return this.#inner.hasLostInput?.();
  }

  /** @internal */
  override consumedSince(start: number): Uint8Array | undefined {
    return this.#inner.consumedSince?.(start);
  }
}
