import { asBytes, type BytesLike } from "../bytes/bytes.js";
import { placed } from "../errors/chained-error.js";
import type { ReadResult } from "../errors/deserialization-error.js";
import { adoptThrown } from "../errors/serialization-error.js";
import { optionsFor } from "../traits/native.js";
import { newWalkState, type Options } from "../traits/options.js";
import { type CodecLike, checkType, type Deserializable } from "../traits/traits.js";
import { encodeToBytes } from "../writing/scratch.js";
import { readStream } from "./read-stream.js";

/**
 * A web transform stream from chunks of bytes to the Results of `readStream`, for `pipeThrough`.
 * A fault is the last chunk and not a stream error, which would drop the records queued before it.
 */
export class DecoderStream<T> {
  readonly writable: WritableStream<BytesLike>;
  readonly readable: ReadableStream<ReadResult<T>>;

  constructor(type: Deserializable<T>, options?: Options) {
    let input: TransformStreamDefaultController<Uint8Array>;
    const chunks = new TransformStream<BytesLike, Uint8Array>({
      start(controller) {
        input = controller;
      },
      // A copy, since the writer may reuse a chunk as soon as its write has settled.
      transform: (chunk, controller) => controller.enqueue(new Uint8Array(asBytes(chunk))),
    });
    const records = readStream(type, chunks.readable, options);
    let cancelled = false;
    this.writable = chunks.writable;
    this.readable = new ReadableStream({
      async pull(controller) {
        const record = await records.next();
        if (cancelled) return;
        if (record.done) controller.close();
        else controller.enqueue(record.value);
      },
      async cancel(reason) {
        cancelled = true;
        input.error(reason);
        await records.return?.();
      },
    });
  }
}

/** A web transform stream from values to their bytes, a chunk each. A refused value errors the stream. */
export class EncoderStream<T> {
  readonly writable: WritableStream<T>;
  readonly readable: ReadableStream<Uint8Array<ArrayBuffer>>;

  constructor(type: CodecLike<T>, options?: Options) {
    checkType(type);
    const settings = newWalkState(optionsFor(type, options));
    let index = 0;
    const { writable, readable } = new TransformStream<T, Uint8Array<ArrayBuffer>>({
      transform(value, controller) {
        try {
          controller.enqueue(encodeToBytes(type, value, settings));
        } catch (thrown) {
          throw placed(adoptThrown(thrown), "record", index).traced();
        }
        index++;
      },
    });
    this.writable = writable;
    this.readable = readable;
  }
}
