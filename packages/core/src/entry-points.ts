import type { Result } from "neverthrow";
import type { BytesLike } from "./bytes/bytes.js";
import type { ReadResult } from "./errors/deserialization-error.js";
import type { SerializationError } from "./errors/serialization-error.js";
import { SliceReader } from "./reading/slice-reader.js";
import type { Options } from "./traits/options.js";
import type { Deserializable, Encoder, Serializable, Typing } from "./traits/traits.js";
import { encodeToBytes, tryEncoding } from "./writing/scratch.js";
import { measure } from "./writing/size-counter.js";
import { VecWriter } from "./writing/vec-writer.js";
import { SELF } from "./writing/write-value.js";

/** A hint only saves regrowing, so a wild one must not be able to exhaust memory. */
const MAX_HINT = 2 ** 28;

const HINTED: Encoder<Required<Serializable>> = {
  writeInto(target, value) {
    const hint = Math.min(Math.ceil(value.sizeHint()), MAX_HINT);
    if (target instanceof VecWriter && hint > target.bytes.length) target.makeRoom(hint);
    value.writeInto(target);
  },
};

/** Reads one value from the start of `bytes`, and says how many it took. */
export function takeFromBytes<T, Decoded extends T = T>(
  type: Deserializable<T> & Typing<never, Decoded>,
  bytes: BytesLike,
  options?: Options,
): ReadResult<{ value: NoInfer<Decoded>; bytesRead: number }> {
  const source = new SliceReader(bytes, options);
  return source.read(type as Deserializable<Decoded>).map((value) => ({ value, bytesRead: source.position }));
}

/** The bytes of `value`, in a buffer of their own. Throws a `SerializationError`. */
export function toBytes(value: Serializable, options?: Options): Uint8Array<ArrayBuffer> {
  return encodeToBytes<unknown>(value?.sizeHint ? HINTED : SELF, value, options);
}

/** `toBytes`, with the error returned instead of thrown. */
export function tryToBytes(
  value: Serializable,
  options?: Options,
): Result<Uint8Array<ArrayBuffer>, SerializationError> {
  return tryEncoding(() => toBytes(value, options));
}

/** The exact length of `toBytes(value)`, without writing. It checks and throws as `toBytes` does. */
export function serializedSize(value: Serializable, options?: Options): number {
  return measure(SELF, value, options);
}
