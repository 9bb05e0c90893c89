import { err, ok } from "neverthrow";
import { endsBefore, isDetached, sizeOfBuffer, viewOf } from "../bytes/bytes.js";
import type { Numeric } from "../bytes/numeric.js";
import { DeserializationError, type ReadResult } from "../errors/deserialization-error.js";
import { budgetExceeded, invalidCount, lostInput } from "../errors/faults.js";
import type { Uint } from "../formats/uint.js";
import { isDerived } from "../traits/derived.js";
import { isCount, type Options } from "../traits/options.js";
import type { Deserializable } from "../traits/traits.js";
import { type Budget, ByteReader } from "./byte-reader.js";
import { howManyFit } from "./elements.js";
import { resultOf } from "./input.js";
import { readHandWritten } from "./read-value.js";

/** A reader that is its own window on the input, which codecs read directly. */
export abstract class BufferedReader extends ByteReader {
  /** @internal */
  declare bytes: Uint8Array;
  /** @internal */
  declare at: number;
  /** @internal */
  declare end: number;
  /**
   * How much of `bytes` is input: its length, as it was before anything could detach or shrink it.
   * @internal
   */
  declare filled: number;
  /**
   * The position of `bytes[0]`.
   * @internal
   */
  declare base: number;
  /** @internal */
  declare budget: Budget | undefined;
  /** @internal */
  declare failure: DeserializationError | undefined;
  /** @internal */
  declare readonly reader: ByteReader;

  /** @internal */
  constructor(bytes: Uint8Array, options: Options | undefined) {
    super(options);
    this.bytes = bytes;
    this.at = 0;
    // What is detached already must not pass for an empty input.
    this.end = this.filled = sizeOfBuffer(bytes) || Number(isDetached(bytes));
    this.base = 0;
    this.budget = undefined;
    this.failure = undefined;
    this.reader = this;
  }

  /**
   * The position at which the input ends.
   * @internal
   */
  get inputEnd(): number {
    return this.base + this.filled;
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
    if (this.hasLostInput()) return err(lostInput(this.position));
    if (this.at < this.filled) return ok(this.bytes[this.at]);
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
    if (this.hasLostInput()) return lostInput(position);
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
    if (!(isCount(length) && length <= this.end - this.at) || this.hasLostInput()) {
      const error = this.shortfall(length) ?? this.refill?.(length);
      if (error) return err(error);
    }
    this.at += length;
    return ok(load(this.bytes, this.at - length, length));
  }

  /** @internal */
  override readNumeric<T extends number | bigint>(type: Numeric<T>): ReadResult<T> {
    const { bytes, at } = this;
    const next = at + type.size;
    if (next > this.end || endsBefore(bytes, next)) return super.readNumeric(type);
    this.at = next;
    return ok(type.load(bytes, at));
  }

  /** @internal */
  override readBool(): ReadResult<boolean> {
    const byte = this.at < this.end ? this.bytes[this.at] : 2;
    if (!(byte <= 1)) return super.readBool();
    this.at++;
    return ok(byte === 1);
  }

  /** @internal */
  override readUint(encoding: Uint): ReadResult<number> {
    const value = encoding.peek(this.bytes, this.at, this.end);
    if (value < 0 || this.hasLostInput()) return encoding.read(this);
    this.at += encoding.sizeOf(value);
    return ok(value);
  }

  /** @internal */
  override readNested<T>(type: Deserializable<T>): ReadResult<T> {
    if (!isDerived(type)) return readHandWritten(this, type);
    const { depth, calls, format } = this.walkState;
    return resultOf(this, depth, calls, type.decodeEngine.current(format)(this));
  }

  /** @internal */
  override hasLostInput(): boolean {
    return endsBefore(this.bytes, this.filled);
  }

  /** @internal */
  override consumedSince(start: number): Uint8Array | undefined {
    return viewOf(this.bytes, start - this.base, this.position - start);
  }

  /**
   * Also to be called after `filled` or `base` has changed.
   * @internal
   */
  override setBudget(budget: Budget | undefined): void {
    this.budget = budget;
    this.end = budget && budget.end - this.base < this.filled ? budget.end - this.base : this.filled;
  }
}

const { read, readNested } = BufferedReader.prototype;

/** Whether a codec may take `source` for its window and skip its `read`: it is of this copy, and nothing watches it. */
export function isDirect(source: ByteReader): source is BufferedReader {
  return source.read === read && source.readNested === readNested;
}
