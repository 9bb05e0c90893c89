import type { BytesLike } from "../bytes/bytes.js";
import { describe } from "../errors/text.js";

/** Where a stream's bytes come from: a Node stream, a fetch body, a generator, an array of chunks. */
export type ByteSource = AsyncIterable<BytesLike> | Iterable<BytesLike> | ReadableStream<BytesLike>;

export interface Chunks {
  next(): Promise<IteratorResult<BytesLike, unknown>>;
  /** Lets go of the source. `isIdle` says that it has been read, and that every `next()` has settled. */
  release(isIdle: boolean, reason: unknown): Promise<unknown>;
}

/** Checks `source` now, and returns the function that opens it. */
export function opener(source: ByteSource): () => Chunks {
  const object = typeof source === "object" && source !== null && !ArrayBuffer.isView(source) ? source : {};
  // Before iteration, which some browsers lack and which cannot cancel a read that is under way.
  if ("getReader" in object) return () => webChunks(source as ReadableStream<BytesLike>);
  if (Symbol.asyncIterator in object || Symbol.iterator in object)
    return () => iteratedChunks(source as Iterable<BytesLike>);
  const remedy = ArrayBuffer.isView(source) ? "; for bytes in memory, use readAll" : "";
  throw new TypeError(`expected a ReadableStream or an iterable of chunks, got ${describe(source)}${remedy}`);
}

function webChunks(stream: ReadableStream<BytesLike>): Chunks {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<BytesLike>>,
    async release(_isIdle, reason) {
      const cancelled = reader.cancel(reason);
      reader.releaseLock();
      // One branch of a tee is not cancelled until the other is, so this is not waited for.
      cancelled.catch(() => {});
    },
  };
}

function iteratedChunks(source: AsyncIterable<BytesLike> | Iterable<BytesLike>): Chunks {
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  return {
    next: async () => iterator.next(),
    async release(isIdle) {
      const returned = Promise.resolve(iterator.return?.()).catch(() => {});
      if (isIdle) return returned;
      // `return` queues behind an unsettled `next`, maybe for ever, and does nothing in a generator that
      // has not started. A Node stream can be closed directly.
      return (source as { destroy?(): void }).destroy?.();
    },
  };
}
