import { asBytes, type BytesLike } from "../bytes/bytes.js";
import type { ReadResult } from "../errors/deserialization-error.js";
import type { Options } from "../traits/options.js";
import type { Deserializable, Typing } from "../traits/traits.js";
import { RecordDecoder } from "./record-decoder.js";

/**
 * The records that lie one after another in `bytes`, read as they are asked for. After a fault comes
 * one error, with the record's index first in its path. The budget is per record: 64 MiB by default.
 */
export function readAll<T, Decoded extends T = T>(
  type: Deserializable<T> & Typing<never, Decoded>,
  bytes: BytesLike,
  options?: Options,
): IterableIterator<ReadResult<NoInfer<Decoded>>> {
  const decoder = new RecordDecoder(type as Deserializable<Decoded>, asBytes(bytes), options);
  decoder.end();
  return drain(decoder);
}

function* drain<T>(decoder: RecordDecoder<T>): Generator<ReadResult<T>> {
  for (let batch = decoder.take(1); batch; batch = decoder.take(1)) yield batch.map(([record]) => record);
}
