import type { Result } from "neverthrow";
import type { SerializationError } from "./errors/serialization-error.js";
import type { BytesLike } from "./io/bytes.js";
import type { Options } from "./io/options.js";
import { encodeToBytes, tryEncoding } from "./io/scratch.js";
import { measure } from "./io/size-counter.js";
import { SliceReader } from "./io/slice-reader.js";
import type { Deserializable, Encoder, ReadResult, Serializable } from "./io/traits.js";
import { VecWriter } from "./io/vec-writer.js";
import { SELF } from "./io/writing.js";

export { fromBytes } from "./io/whole-input.js";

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
export function takeFromBytes<T>(
  type: Deserializable<T>,
  bytes: BytesLike,
  options?: Options,
): ReadResult<{ value: T; bytesRead: number }> {
  const source = new SliceReader(bytes, options);
  return source.read(type).map((value) => ({ value, bytesRead: source.position }));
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
