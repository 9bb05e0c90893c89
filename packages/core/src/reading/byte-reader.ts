import { err, ok } from "neverthrow";
import { copyOf } from "../bytes/bytes.js";
import * as numeric from "../bytes/numeric.js";
import { decodeUtf8, invalidUtf8At, isTooLong, MAX_STRING_LENGTH } from "../bytes/utf8-decode.js";
import { DeserializationError, fault, type ReadResult } from "../errors/deserialization-error.js";
import { beyondEngine, invalidCount } from "../errors/faults.js";
import { invalid } from "../errors/wording.js";
import type { Format } from "../formats/format.js";
import type { Uint } from "../formats/uint.js";
import { type Input, isDerived } from "../traits/derived.js";
import { nativeIn, tellFormat } from "../traits/native.js";
import { isCount, newWalkState, type Options, type WalkState } from "../traits/options.js";
import { RELEASE } from "../traits/releases.js";
import type { Deserializable, Writer } from "../traits/traits.js";
import type { ByteWriter } from "../writing/byte-writer.js";
import { canWrite } from "../writing/write-value.js";
import { iterateElements, readMany } from "./elements.js";
import { resultOf, Unbuffered } from "./input.js";
import { readHandWritten, readOutermost } from "./read-value.js";

/**
 * A source of bytes. To add one, implement `position`, `peekU8`, `readSlice`, `checkEor` and
 * `hasMoreBytes`; the rest is inherited.
 *
 * `readU32()` and its kin are always fixed-width little-endian. `read(u32)`, `readUsize()`,
 * `readLength()` and `readTag()` follow the format. After a failed read the position is unspecified.
 */
export abstract class ByteReader {
  /** @internal */
  declare walkState: WalkState;
  /**
   * Set where the input is records one after another, so that its end is not that of a value.
   * @internal
   */
  declare lacksEnd?: boolean | undefined;
  /** @internal */
  declare readonly watcher?: Watcher | undefined;

  /** A reader of your own gets a budget by being wrapped in a `BudgetedReader`. */
  constructor(options?: Omit<Options, "budget">) {
    this.walkState = newWalkState(options);
    if ((options as Options | undefined)?.budget !== undefined && !this.setBudget) {
      throw new TypeError("to give this reader a budget, wrap it in a BudgetedReader");
    }
  }

  /** @internal */
  get "~release"(): number {
    return RELEASE;
  }

  /** How many bytes have been consumed since the start of the input. */
  abstract get position(): number;

  /** The next byte, without consuming it. */
  abstract peekU8(): ReadResult<number>;

  /** Consumes `length` bytes and returns a view of them. To keep them, use `readBytes`. */
  abstract readSlice(length: number): ReadResult<Uint8Array>;

  /** Checks, without consuming anything, that `length` more bytes can be read. */
  abstract checkEor(length: number): ReadResult<void>;

  /** Whether the input has another byte, be it within the budget or not. */
  abstract hasMoreBytes(): boolean;

  /** The most elements of `elementSize` bytes that can still be read. `Infinity` if that is unknown. */
  maxAlloc(_elementSize: number): number {
    return Infinity;
  }

  get format(): Format {
    return tellFormat(this.walkState);
  }

  /** Whether input that would not be written back the same should be refused. */
  get canonical(): boolean {
    return this.walkState.canonical;
  }

  /** Reads one value of a codec or a hand-written type. Never throws because of the bytes. */
  read<T>(type: Deserializable<T>): ReadResult<T> {
    const state = this.walkState;
    const native = nativeIn(state, type);
    if (native) return native.during(state, readAgain<T>, this, type);
    return state.busy ? this.readNested(type) : readOutermost(this, type);
  }

  /** Reads `count` values with no prefix. A count that the input cannot hold reserves nothing. */
  readMany<T>(type: Deserializable<T>, count: number): ReadResult<T[]> {
    if (this.walkState.busy) return readMany(this, type, count);
    const list = {
      readFrom: (source: ByteReader) => readMany(source, type, count),
      // For `canonical`.
      writeInto:
        canWrite(type, (type as { prototype?: T }).prototype as T) &&
        ((target: ByteWriter, values: T[]) => target.writeMany(type as Writer<T>, values)),
    };
    return this.read(list);
  }

  /** `readMany`, one value at a time. It ends after the first error. */
  readManyIter<T>(type: Deserializable<T>, count: number): IterableIterator<ReadResult<T>> {
    return iterateElements(this, type, count);
  }

  /** Consumes `length` bytes and returns a copy of them. */
  readBytes(length: number): ReadResult<Uint8Array<ArrayBuffer>> {
    return this.readWith(length, copyOf);
  }

  /** Reads `numBytes` bytes of UTF-8, with no prefix. */
  readString(numBytes: number): ReadResult<string> {
    const start = this.position;
    const text = this.readWith(numBytes, textOrFault);
    if (text.isErr() || typeof text.value === "string") return text as ReadResult<string>;
    return err(text.value.at(start + (text.value.offset ?? 0)));
  }

  /** Reads a byte that must be 0 or 1. */
  readBool(): ReadResult<boolean> {
    return this.readU8().andThen((byte) =>
      byte <= 1
        ? ok(byte === 1)
        : err(fault("InvalidBoolean", invalid("value", byte, "a boolean (0 or 1)"), this.position - 1)),
    );
  }

  readU8(): ReadResult<number> {
    return this.readNumeric(numeric.U8);
  }

  readU16(): ReadResult<number> {
    return this.readNumeric(numeric.U16);
  }

  readU32(): ReadResult<number> {
    return this.readNumeric(numeric.U32);
  }

  readU64(): ReadResult<bigint> {
    return this.readNumeric(numeric.U64);
  }

  readU128(): ReadResult<bigint> {
    return this.readNumeric(numeric.U128);
  }

  readI8(): ReadResult<number> {
    return this.readNumeric(numeric.I8);
  }

  readI16(): ReadResult<number> {
    return this.readNumeric(numeric.I16);
  }

  readI32(): ReadResult<number> {
    return this.readNumeric(numeric.I32);
  }

  readI64(): ReadResult<bigint> {
    return this.readNumeric(numeric.I64);
  }

  readI128(): ReadResult<bigint> {
    return this.readNumeric(numeric.I128);
  }

  readF32(): ReadResult<number> {
    return this.readNumeric(numeric.F32);
  }

  readF64(): ReadResult<number> {
    return this.readNumeric(numeric.F64);
  }

  /** Reads a `usize` as the format writes it. One past 2^53-1 is an error. */
  readUsize(): ReadResult<number> {
    const start = this.position;
    const value = this.readUint(this.walkState.format.rules.usize);
    if (value.isErr() || Number.isSafeInteger(value.value)) return value;
    return err(DeserializationError.invalidValue("2^53 or more", "a usize that a number can hold").at(start));
  }

  /** Reads the format's length prefix. It is only a claim until `readMany` or `readBytes` has met it. */
  readLength(): ReadResult<number> {
    const start = this.position;
    const encoding = this.walkState.format.rules.length;
    const length = this.readUint(encoding);
    // A length too large to be exact is no error of its own: no input is long enough to meet it.
    if (length.isErr() || length.value <= encoding.max || !Number.isSafeInteger(length.value)) return length;
    return err(DeserializationError.invalidLength(length.value, `at most ${encoding.max}`).at(start));
  }

  /** Reads the format's variant tag. */
  readTag(): ReadResult<number> {
    return this.readUint(this.walkState.format.rules.tag);
  }

  /** @internal */
  readUint(encoding: Uint): ReadResult<number> {
    return encoding.read(this);
  }

  /** @internal */
  readNumeric<T extends number | bigint>(type: numeric.Numeric<T>): ReadResult<T> {
    return this.readWith(type.size, type.load);
  }

  /**
   * Consumes `length` bytes and hands them to `load`, which lets a buffered reader skip the view.
   * @internal
   */
  readWith<T>(length: number, load: (bytes: Uint8Array, at: number, length: number) => T): ReadResult<T> {
    if (!isCount(length)) return err(invalidCount(length, this.position));
    return this.readSlice(length).map((bytes) => load(bytes, 0, length));
  }

  /**
   * Reads a value inside a decode that is under way.
   * @internal
   */
  readNested<T>(type: Deserializable<T>): ReadResult<T> {
    if (!isDerived(type)) return readHandWritten(this, type);
    const input = new Unbuffered(this);
    const { depth, calls, format } = this.walkState;
    return resultOf(input, depth, calls, type.observed(format)(input));
  }

  /**
   * Whether the memory under this reader is gone, so that what it read may be false.
   * @internal
   */
  hasLostInput(): boolean {
    return false;
  }

  /**
   * The bytes consumed since position `start`, if this source can still produce them.
   * @internal
   */
  consumedSince?(start: number): Uint8Array | undefined;

  /**
   * Only readers that hold to a budget by themselves have this.
   * @internal
   */
  setBudget?(budget: Budget | undefined): void;

  /**
   * A window on a frame whose bytes start at position `base`, from a reader that must see every read.
   * @internal
   */
  openFrame?(bytes: Uint8Array, base: number, locate?: Locate): Input | undefined;
}

/** Is told what a hand-written type calls the things that it reads, for the dump. */
export interface Watcher {
  nameType(name: string): void;
  nameNext(field: string): void;
  /** Names a read of the reader's own, such as `readBytes`, that has just been made. */
  nameLast(field: string): void;
}

/** From a position in a frame whose bytes were unpacked, to that in the input around it. */
export type Locate = (position: number) => number;

/** A budget of `size` bytes that runs out at position `end`. */
export interface Budget {
  readonly size: number;
  readonly end: number;
}

function readAgain<T>(source: ByteReader, type: Deserializable<T>): ReadResult<T> {
  return source.read(type);
}

/** A fault's offset counts from the start of the text. */
function textOrFault(bytes: Uint8Array, at: number, length: number): string | DeserializationError {
  if (length > MAX_STRING_LENGTH && isTooLong(bytes, at, at + length)) {
    return beyondEngine(length, `text of at most ${MAX_STRING_LENGTH} UTF-16 units`, 0);
  }
  const text = decodeUtf8(bytes, at, at + length);
  if (text !== undefined) return text;
  const index = invalidUtf8At(bytes.subarray(at, at + length));
  const reason = `invalid UTF-8 sequence starting with byte 0x${bytes[at + index].toString(16)}`;
  return fault("InvalidUtf8", reason, index);
}
