import { err, ok, type Result } from "neverthrow";
import { SerializationError } from "../errors/serialization-error.js";
import type { Options } from "./options.js";
import type { Writer } from "./traits.js";
import { NO_BYTES, VecWriter } from "./vec-writer.js";

/** Memory that grew past this is let go, so one huge write does not pin a huge buffer. */
const MAX_KEPT = 2 ** 21;

/** Lent to one encode at a time; an encode inside another finds none and grows its own. */
let spare = NO_BYTES;

export function encodeToBytes<T>(
  type: Writer<T>,
  value: T,
  options: Options | undefined,
): Uint8Array<ArrayBuffer> {
  const target = new VecWriter(options);
  target.bytes = spare;
  spare = NO_BYTES;
  try {
    target.writeAs(type, value);
    return target.toBytes();
  } finally {
    if (target.bytes.length <= MAX_KEPT) spare = target.bytes;
    // A `writeInto` that kept the writer must not reach the next caller's bytes.
    target.bytes = NO_BYTES;
    target.at = 0;
  }
}

export function tryEncoding(
  encode: () => Uint8Array<ArrayBuffer>,
): Result<Uint8Array<ArrayBuffer>, SerializationError> {
  try {
    return ok(encode());
  } catch (thrown) {
    if (thrown instanceof SerializationError) return err(thrown);
    throw thrown;
  }
}
