import { err } from "neverthrow";
import { unconsumedBytes } from "../errors/faults.js";
import type { BytesLike } from "./bytes.js";
import type { Options } from "./options.js";
import { SliceReader } from "./slice-reader.js";
import type { Deserializable, ReadResult } from "./traits.js";

/** Reads one value that must take up all of `bytes`. Never throws because of the bytes. */
export function fromBytes<T>(type: Deserializable<T>, bytes: BytesLike, options?: Options): ReadResult<T> {
  const source = new SliceReader(bytes, options);
  const result = source.read(type);
  const left = source.bytes.length - source.at;
  return left === 0 || result.isErr() ? result : err(unconsumedBytes(left, source.at));
}
