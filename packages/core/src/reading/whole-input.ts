import { err } from "neverthrow";
import type { BytesLike } from "../bytes/bytes.js";
import type { ReadResult } from "../errors/deserialization-error.js";
import { unconsumedBytes } from "../errors/faults.js";
import { nativeIn } from "../traits/native.js";
import type { Options } from "../traits/options.js";
import type { Deserializable, Typing } from "../traits/traits.js";
import { readOutermost } from "./read-value.js";
import { SliceReader } from "./slice-reader.js";

/** Reads one value that must take up all of `bytes`. Never throws because of the bytes. */
export function fromBytes<T, Decoded extends T = T>(
  type: Deserializable<T> & Typing<never, Decoded>,
  bytes: BytesLike,
  options?: Options,
): ReadResult<NoInfer<Decoded>> {
  const source = new SliceReader(bytes, options);
  const native = nativeIn(source.walkState, type);
  // Seldom by `read`: an engine that sees it start decodes would inline all that into each `readFrom`.
  const result = (native ? source.read(type) : readOutermost(source, type)) as ReadResult<Decoded>;
  const left = source.filled - source.at;
  return left === 0 || result.isErr() ? result : err(unconsumedBytes(left, source.at));
}
