import type { Result } from "neverthrow";
import type { DeserializationError } from "../errors/deserialization-error.js";
import type { ByteReader } from "./byte-reader.js";
import type { ByteWriter } from "./byte-writer.js";
import type { Format } from "./format.js";

/** What every fallible read returns: `Result<T, DeserializationError>`. */
export type ReadResult<T> = Result<T, DeserializationError>;

/** A value that can write itself. */
export interface Serializable {
  /** Writes this value, or throws. Whatever is thrown reaches the caller as a `SerializationError`. */
  writeInto(target: ByteWriter): void;
  /** About how many bytes `writeInto` writes. It only sizes a buffer, so it may be wrong. */
  sizeHint?(): number;
}

/** A type whose values can be read: a class's static side, or any object. */
export interface Deserializable<T> {
  /**
   * Reads one value. A throw comes back to the caller as an `Err`. Keep it free of side effects:
   * a stream reads a record again when its first try ran out of bytes.
   */
  readFrom(source: ByteReader): ReadResult<T>;
  /** A true lower bound on a value's size, so that a false count fails sooner. Absent means unknown. */
  minSerializedSize?(format: Format): number;
  /** Rust's `Ord`: negative, zero or positive. Needed only for keys of a `map` or `set`. */
  compare?(a: T, b: T): number;
  /** How values look in JSON, for `toJson`, `fromJson` and the command. */
  readonly json?: JsonMapping<T>;
}

/**
 * A hand-written type borrows the JSON of the codec `as`, whose bytes are never used. `from` and `into`
 * convert as in `transform`; leave them out where the values are the same.
 */
export interface JsonMapping<T, Plain = unknown> {
  readonly as: Deserializable<Plain>;
  from?(plain: Plain): Result<T, unknown>;
  into?(value: T): Plain;
}

/** Writes values that have no methods of their own. Every codec is one. */
export interface Encoder<T> {
  writeInto(target: ByteWriter, value: T): void;
}

/** What can write a `T`: a codec, or a class whose instances write themselves. */
export type Writer<T> = Encoder<T> | Deserializable<T & Serializable>;

/** Accepted wherever a codec is: a codec, or a class with both traits. */
export type CodecLike<T = unknown> = (Deserializable<T> & Encoder<T>) | Deserializable<T & Serializable>;

export type Decode<T> = (source: ByteReader) => ReadResult<T>;
export type Encode<T> = (target: ByteWriter, value: T) => void;

/**
 * What readers and writers know of a codec that this library built. They fetch a function and then
 * call it, which keeps the stack shallow enough for `maxDepth`.
 */
export interface Derived<T> {
  /** Whether it is a finite tree that runs no user code. */
  readonly plain: boolean;
  /** The interpreter. */
  decode(source: ByteReader): ReadResult<T>;
  encode(target: ByteWriter, value: T): void;
  /** For a buffered reader or writer: generated code where there is some, and the interpreter otherwise. */
  bufferedDecode(format: Format): Decode<T>;
  bufferedEncode(format: Format): Encode<unknown>;
}

/** By shape rather than by class, since the codec may come from a second copy of this library. */
export function isDerived<T>(type: Deserializable<T> | Writer<T>): type is typeof type & Derived<T> {
  return (type as Partial<Derived<T>>).bufferedDecode !== undefined;
}
