import type { Result } from "neverthrow";
import type { BytesLike } from "../bytes/bytes.js";
import type { ReadResult } from "../errors/deserialization-error.js";
import type { SerializationError } from "../errors/serialization-error.js";
import type { Format } from "../formats/format.js";
import type { Options } from "../traits/options.js";
import type { CodecLike, Deserializable, Typing } from "../traits/traits.js";
import type { ByteWriter } from "../writing/byte-writer.js";

/**
 * Both directions, for values that have no methods of their own. `Codec<T>` is all that you need to write.
 * Combinators also infer `Input`, which writing takes too, such as read-only arrays and `undefined` for
 * None; and `Decoded`, which is `T` with its copied bytes known to be `Uint8Array<ArrayBuffer>`.
 */
export interface Codec<T, Input = never, Decoded = T> extends Deserializable<T>, Typing<Input, Decoded> {
  /** Writes `value`, or throws a `SerializationError`. */
  writeInto(target: ByteWriter, value: T | Input): void;
  /** The bytes of `value`, in a buffer of their own. Throws a `SerializationError`. */
  toBytes(value: T | Input, options?: Options): Uint8Array<ArrayBuffer>;
  /** `toBytes`, with the error returned instead of thrown. */
  tryToBytes(value: T | Input, options?: Options): Result<Uint8Array<ArrayBuffer>, SerializationError>;
  /** The exact length of `toBytes(value)`, without writing. It checks and throws as `toBytes` does. */
  serializedSize(value: T | Input, options?: Options): number;
  /** Reads one value that must take up all of `bytes`. Never throws because of the bytes. */
  fromBytes(bytes: BytesLike, options?: Options): ReadResult<Decoded>;
  /** A true lower bound on the size of any value. */
  minSerializedSize(format?: Format): number;
}

/** The type of the values that a codec or a class reads: `Infer<typeof layout>`. */
export type Infer<C> = C extends { readFrom(source: never): Result<infer T, unknown> } ? T : never;

/** What a combinator takes: a codec or a class, with what it tells of its `Input` and `Decoded`. */
export type Part<T, Input, Decoded> = CodecLike<T> & Typing<Input, Decoded>;

/** What a codec or class writes: `Infer`, and its read-only and optional forms. */
export type InputOf<C> =
  C extends Typing<infer Input, unknown> ? Infer<C> | (unknown extends Input ? never : Input) : Infer<C>;

/** What `fromBytes` gives for a codec or class: `Infer`, with copied bytes as `Uint8Array<ArrayBuffer>`. */
export type DecodedOf<C> = C extends Typing<never, infer Decoded extends Infer<C>> ? Decoded : Infer<C>;

/** What `vec` and `array` write: any array, and for numbers a typed array too. */
export type ListInput<T> =
  readonly T[] | ([T] extends [number | bigint] ? ArrayBufferView & ArrayLike<T> : never);

/** A payload that may be `undefined`, as that of `unit` may, can be left out. */
export type VariantInput<Name, Value> =
  | { readonly tag: Name; readonly value: Value }
  | (undefined extends Value ? { readonly tag: Name; readonly value?: undefined } : never);

/** Gives a codec the type that its combinator declares, which is more than its definition can know. */
export function typed<C extends Codec<unknown>>(schema: Codec<unknown>): C {
  return schema as C;
}
