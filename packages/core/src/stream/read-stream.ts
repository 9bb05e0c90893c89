import { err, ok } from "neverthrow";
import { asBytes } from "../io/bytes.js";
import type { Options } from "../io/options.js";
import type { Deserializable, ReadResult } from "../io/traits.js";
import { type ByteSource, opener } from "./chunk-source.js";
import { RecordDecoder } from "./record-decoder.js";

/** Keeps a batch small enough to die young when a source hands over one huge chunk. */
const MAX_BATCH = 1024;

/**
 * The records that lie one after another in `source`, each as soon as it is whole. The source is
 * read only as records are asked for, and is released when the loop is left.
 *
 * After a fault comes one error, with the record's index first in its path, and the iteration ends.
 * The budget is per record: 64 MiB by default.
 */
export function readStream<T>(
  type: Deserializable<T>,
  source: ByteSource,
  options?: Options,
): AsyncIterableIterator<ReadResult<T>> {
  return unbatch(readBatches(type, source, options));
}

/** `readStream`, with the records that are ready in one array: a promise a batch, not a promise a record. */
export function readBatches<T>(
  type: Deserializable<T>,
  source: ByteSource,
  options?: Options,
): AsyncIterableIterator<ReadResult<T[]>> {
  return batches(new RecordDecoder(type, new Uint8Array(0), options), opener(source));
}

async function* unbatch<T>(batched: AsyncIterable<ReadResult<T[]>>): AsyncGenerator<ReadResult<T>> {
  for await (const batch of batched) {
    if (batch.isErr()) yield err(batch.error);
    else for (const record of batch.value) yield ok(record);
  }
}

async function* batches<T>(
  decoder: RecordDecoder<T>,
  open: ReturnType<typeof opener>,
): AsyncGenerator<ReadResult<T[]>> {
  const chunks = open();
  const feed = async (): Promise<void> => {
    try {
      const chunk = await chunks.next();
      if (chunk.done) decoder.end();
      else decoder.append(asBytes(chunk.value));
    } catch (cause) {
      decoder.fail(cause);
    }
  };
  let feeding: Promise<void> | undefined;
  let patience = 1;

  try {
    while (!decoder.finished) {
      // A record that is held back may be whole, so the wait for more input is limited. The limit
      // doubles each time it runs out in vain, which keeps a slow trickle from buying many tries.
      patience = decoder.lastTry > 0 ? Math.max(patience, decoder.lastTry) : 1;
      feeding ??= feed();
      const idle = decoder.holdsBack ? await outlasts(feeding, patience) : await feeding.then(() => false);
      if (idle) patience *= 2;
      else feeding = undefined;

      for (let batch = decoder.take(MAX_BATCH, idle); batch; batch = decoder.take(MAX_BATCH)) yield batch;
    }
  } finally {
    await chunks.release(feeding !== undefined);
  }
}

/** Whether `promise` is still unsettled after `milliseconds`. */
function outlasts(promise: Promise<void>, milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, milliseconds, true);
    promise.then(() => {
      clearTimeout(timer);
      resolve(false);
    });
  });
}
