import { asBytes, type BytesLike } from "../bytes/bytes.js";
import type { ReadResult } from "../errors/deserialization-error.js";
import type { Options } from "../traits/options.js";
import type { Deserializable } from "../traits/traits.js";
import { RecordDecoder } from "./record-decoder.js";

/**
 * The records that lie one after another in `bytes`, read as they are asked for. After a fault comes
 * one error, with the record's index first in its path. The budget is per record: 64 MiB by default.
 */
export function readAll<T>(
  type: Deserializable<T>,
  bytes: BytesLike,
  options?: Options,
): IterableIterator<ReadResult<T>> {
  const decoder = new RecordDecoder(type, asBytes(bytes), options);
  decoder.end();
  return drain(decoder);
}

function* drain<T>(decoder: RecordDecoder<T>): Generator<ReadResult<T>> {
  for (let batch = decoder.take(1); batch; batch = decoder.take(1)) yield batch.map(([record]) => record);
}
