import type { Result } from "neverthrow";
import type { ReadResult } from "../errors/deserialization-error.js";
import { describe } from "../errors/text.js";
import type { Format } from "../formats/format.js";
import type { ByteReader } from "../reading/byte-reader.js";
import type { ByteWriter } from "../writing/byte-writer.js";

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

/**
 * A class with both traits. The unions below take it in any case. It is there for TypeScript to report against,
 * which then names a forgotten `writeInto` at once, and not by way of what `readFrom` returns.
 */
export interface SerializableClass<T> extends Deserializable<T & Serializable> {
  readonly prototype: Serializable;
}

/** What can write a `T`: a codec, or a class whose instances write themselves. */
export type Writer<T> = Encoder<T> | Deserializable<T & Serializable> | SerializableClass<T>;

/** Accepted wherever a codec is: a codec, or a class with both traits. */
export type CodecLike<T = unknown> =
  (Deserializable<T> & Encoder<NoInfer<T>>) | Deserializable<T & Serializable> | SerializableClass<T>;

export function checkType(type: unknown): void {
  if (typeof (type as Partial<Deserializable<unknown>> | undefined)?.readFrom !== "function") {
    throw new TypeError(`expected a codec or a type with readFrom, got ${describe(type)}`);
  }
}

/** What a codec tells the type checker beyond its `T`: the wider values that it writes, and the narrower ones that it reads. */
export interface Typing<Input, Decoded> {
  /** Never there at run time. */
  readonly "~typing"?: { convert(value: Input): Decoded };
}
