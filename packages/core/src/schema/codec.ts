import type { Result } from "neverthrow";
import type { BytesLike } from "../bytes/bytes.js";
import type { ReadResult } from "../errors/deserialization-error.js";
import type { SerializationError } from "../errors/serialization-error.js";
import type { Format } from "../formats/format.js";
import type { Options } from "../traits/options.js";
import type { Deserializable } from "../traits/traits.js";
import type { ByteWriter } from "../writing/byte-writer.js";

/** Both directions, for values that have no methods of their own. */
export interface Codec<T> extends Deserializable<T> {
  /** Writes `value`, or throws a `SerializationError`. */
  writeInto(target: ByteWriter, value: T): void;
  /** The bytes of `value`, in a buffer of their own. Throws a `SerializationError`. */
  toBytes(value: T, options?: Options): Uint8Array<ArrayBuffer>;
  /** `toBytes`, with the error returned instead of thrown. */
  tryToBytes(value: T, options?: Options): Result<Uint8Array<ArrayBuffer>, SerializationError>;
  /** The exact length of `toBytes(value)`, without writing. It checks and throws as `toBytes` does. */
  serializedSize(value: T, options?: Options): number;
  /** Reads one value that must take up all of `bytes`. Never throws because of the bytes. */
  fromBytes(bytes: BytesLike, options?: Options): ReadResult<T>;
  /** A true lower bound on the size of any value. */
  minSerializedSize(format?: Format): number;
}

/** The type of the values that a codec or a class reads: `Infer<typeof layout>`. */
export type Infer<C> = C extends { readFrom(source: never): Result<infer T, unknown> } ? T : never;
