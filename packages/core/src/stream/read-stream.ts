import { err, ok } from "neverthrow";
import type { ReadResult } from "../errors/deserialization-error.js";
import type { Options } from "../traits/options.js";
import type { Deserializable, Typing } from "../traits/traits.js";
import type { ByteSource } from "./chunk-source.js";
import { Feed } from "./feed.js";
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
export function readStream<T, Decoded extends T = T>(
  type: Deserializable<T> & Typing<never, Decoded>,
  source: ByteSource,
  options?: Options,
): AsyncIterableIterator<ReadResult<NoInfer<Decoded>>> {
  const batched = readBatches(type, source, options);
  return closing(unbatch(batched), () => batched.return?.());
}

/** `readStream`, with the records that are ready in one array: a promise a batch, not a promise a record. */
export function readBatches<T, Decoded extends T = T>(
  type: Deserializable<T> & Typing<never, Decoded>,
  source: ByteSource,
  options?: Options,
): AsyncIterableIterator<ReadResult<NoInfer<Decoded>[]>> {
  const decoder = new RecordDecoder(type as Deserializable<Decoded>, new Uint8Array(0), options);
  const feed = new Feed(decoder, source);
  return closing(batches(decoder, feed), () => feed.close());
}

/**
 * Runs `close` as soon as the caller is done. A generator's own `finally` would wait for a read that
 * is under way, and would not run at all before the first `next()`.
 */
function closing<T>(generator: AsyncGenerator<T>, close: () => unknown): AsyncGenerator<T> {
  for (const method of ["return", "throw"] as const) {
    const finish = generator[method].bind(generator);
    generator[method] = async (value: unknown) => {
      await close();
      return finish(value);
    };
  }
  return generator;
}

async function* unbatch<T>(batched: AsyncIterable<ReadResult<T[]>>): AsyncGenerator<ReadResult<T>> {
  for await (const batch of batched) {
    if (batch.isErr()) yield err(batch.error);
    else for (const record of batch.value) yield ok(record);
  }
}

async function* batches<T>(decoder: RecordDecoder<T>, feed: Feed<T>): AsyncGenerator<ReadResult<T[]>> {
  let patience = 1;
  try {
    while (!decoder.finished && !feed.closed) {
      // A record that is held back may be whole, so the wait for more input is limited. The limit
      // doubles each time it runs out in vain, which keeps a slow trickle from buying many tries.
      patience = decoder.lastTry > 0 ? Math.max(patience, decoder.lastTry) : 1;
      const idle = !(await feed.wait(decoder.holdsBack ? patience : undefined));
      if (feed.closed) return;
      if (idle) patience *= 2;
      for (let batch = decoder.take(MAX_BATCH, idle); batch; batch = decoder.take(MAX_BATCH)) yield batch;
    }
  } finally {
    await feed.close();
  }
}
