import { asBytes } from "../bytes/bytes.js";
import { type ByteSource, type Chunks, opener } from "./chunk-source.js";
import type { RecordDecoder } from "./record-decoder.js";

/** Moves chunks from a source into a decoder, one at a time, and can be closed at any moment. */
export class Feed<T> {
  closed = false;
  readonly #decoder: RecordDecoder<T>;
  readonly #open: () => Chunks;
  #chunks: Chunks | undefined;
  #isReading = false;
  /** Whether a chunk has come that no `wait` has told of. */
  #hasNews = false;
  #wake: (() => void) | undefined;

  constructor(decoder: RecordDecoder<T>, source: ByteSource) {
    this.#decoder = decoder;
    this.#open = opener(source);
  }

  /** Whether the decoder got another chunk, or the end, before `milliseconds` passed or the feed was closed. */
  async wait(milliseconds?: number): Promise<boolean> {
    if (!this.#hasNews) {
      this.#chunks ??= this.#open();
      let timer: ReturnType<typeof setTimeout> | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        if (milliseconds !== undefined) timer = setTimeout(resolve, milliseconds);
        if (!this.#isReading) this.#read(this.#chunks as Chunks);
      });
      clearTimeout(timer);
    }
    const arrived = this.#hasNews;
    this.#hasNews = false;
    return arrived;
  }

  /** Ends a `wait`, and lets go of the source, even of one that was never read. */
  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.#wake?.();
    const isIdle = this.#chunks !== undefined && !this.#isReading;
    await (this.#chunks ?? this.#open()).release(isIdle, this.#decoder.finalError);
  }

  async #read(chunks: Chunks): Promise<void> {
    this.#isReading = true;
    try {
      const chunk = await chunks.next();
      if (chunk.done) this.#decoder.end();
      else this.#decoder.append(asBytes(chunk.value));
    } catch (cause) {
      this.#decoder.fail(cause);
    }
    this.#isReading = false;
    this.#hasNews = true;
    this.#wake?.();
  }
}
