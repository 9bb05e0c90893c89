import { err, ok } from "neverthrow";
import { DeserializationError } from "../errors/deserialization-error.js";
import { budgetExceeded, invalidCount } from "../errors/faults.js";
import { type Budget, ByteReader } from "./byte-reader.js";
import { viewOf } from "./bytes.js";
import { howManyFit } from "./elements.js";
import { isCount, type Options } from "./options.js";
import type { Decode, Derived, ReadResult } from "./traits.js";
import type { Uint } from "./uint.js";

/**
 * A reader with a window on its input. `bytes[at..end]` is both present and within the budget,
 * so generated code needs one comparison a field, and leaves all else to the methods here.
 */
export abstract class BufferedReader extends ByteReader {
  /** @internal */
  declare bytes: Uint8Array;
  /** @internal */
  declare at: number;
  /** @internal */
  declare end: number;
  /**
   * The position of `bytes[0]`.
   * @internal
   */
  declare base: number;
  /** @internal */
  declare budget: Budget | undefined;

  /** @internal */
  constructor(bytes: Uint8Array, options: Options | undefined) {
    super(options);
    this.bytes = bytes;
    this.at = 0;
    this.end = bytes.length;
    this.base = 0;
    this.budget = undefined;
  }

  /**
   * The position at which the input ends.
   * @internal
   */
  protected get inputEnd(): number {
    return this.base + this.bytes.length;
  }

  /**
   * Brings `length` bytes, which the input has, into `bytes`.
   * @internal
   */
  protected refill?(length: number): DeserializationError | undefined;

  get position(): number {
    return this.base + this.at;
  }

  hasMoreBytes(): boolean {
    return this.position < this.inputEnd;
  }

  peekU8(): ReadResult<number> {
    if (this.at < this.bytes.length) return ok(this.bytes[this.at]);
    const error = this.hasMoreBytes()
      ? this.refill?.(1)
      : DeserializationError.unexpectedEof(1, this.position);
    return error ? err(error) : ok(this.bytes[this.at]);
  }

  readSlice(length: number): ReadResult<Uint8Array> {
    return this.readWith(length, viewOf);
  }

  checkEor(length: number): ReadResult<void> {
    const error = this.shortfall(length);
    return error ? err(error) : ok(undefined);
  }

  override maxAlloc(elementSize: number): number {
    const left = Math.min(this.inputEnd, this.budget?.end ?? Infinity) - this.position;
    return howManyFit(left, elementSize);
  }

  /**
   * Why `length` more bytes cannot be read, if they cannot: the tighter of the two bounds.
   * @internal
   */
  protected shortfall(length: number): DeserializationError | undefined {
    const { position, budget, inputEnd } = this;
    if (!isCount(length)) return invalidCount(length, position);
    if (budget && position + length > budget.end && budget.end < inputEnd) {
      return budgetExceeded(budget.size, position);
    }
    const needed = length - (inputEnd - position);
    return needed > 0 ? DeserializationError.unexpectedEof(needed, position) : undefined;
  }

  /** @internal */
  override readWith<T>(
    length: number,
    load: (bytes: Uint8Array, at: number, length: number) => T,
  ): ReadResult<T> {
    if (!(isCount(length) && length <= this.end - this.at)) {
      const error = this.shortfall(length) ?? this.refill?.(length);
      if (error) return err(error);
    }
    this.at += length;
    return ok(load(this.bytes, this.at - length, length));
  }

  /** @internal */
  override readUint(encoding: Uint): ReadResult<number> {
    const value = encoding.peek(this.bytes, this.at, this.end);
    if (value < 0) return encoding.read(this);
    this.at += encoding.sizeOf(value);
    return ok(value);
  }

  /** @internal */
  override decodeOf<T>(codec: Derived<T>): Decode<T> {
    return codec.bufferedDecode(this.walkState.format);
  }

  /** @internal */
  override consumedSince(start: number): Uint8Array | undefined {
    return viewOf(this.bytes, start - this.base, this.position - start);
  }

  /**
   * Also to be called after `bytes` or `base` has changed.
   * @internal
   */
  override setBudget(budget: Budget | undefined): void {
    this.budget = budget;
    const length = this.bytes.length;
    this.end = budget && budget.end - this.base < length ? budget.end - this.base : length;
  }
}
