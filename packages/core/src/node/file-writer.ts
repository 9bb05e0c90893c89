import { closeSync, fstatSync, ftruncateSync, openSync, type PathLike, writeSync } from "node:fs";
import { NO_BYTES } from "../bytes/bytes.js";
import { refusal } from "../errors/serialization-error.js";
import type { Options } from "../traits/options.js";
import { BufferedWriter } from "../writing/buffered-writer.js";

const BUFFER_SIZE = 2 ** 16;

/** `writeSync` takes a 32-bit length. */
const MAX_WRITE = 2 ** 30;

/**
 * Writes a file of any size through a small buffer, synchronously. Call `close()`, or the last
 * bytes are lost. A value that is refused leaves nothing behind in a regular file.
 */
export class FileWriter extends BufferedWriter {
  #descriptor: number | undefined;
  readonly #seekable: boolean;
  /** The position of the buffer's first byte. */
  #base = 0;
  /** Whether the file may hold bytes past `#base` that were taken back. */
  #stale = false;

  /** Creates or empties the file. Throws Node's own error if it cannot; later failures are `Io` errors. */
  constructor(path: PathLike, options?: Options) {
    super(new Uint8Array(BUFFER_SIZE), options);
    this.#descriptor = openSync(path, "w");
    this.#seekable = fstatSync(this.#descriptor).isFile();
  }

  override get position(): number {
    return this.#base + this.at;
  }

  /** Hands the buffered bytes to the operating system. */
  flush(): void {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) throw refusal("Io", "the file is closed");
    try {
      if (this.#stale) ftruncateSync(descriptor, this.#base);
      this.#stale = this.#seekable;
      for (let done = 0; done < this.at; ) {
        const length = Math.min(this.at - done, MAX_WRITE);
        done += writeSync(descriptor, this.bytes, done, length, this.#seekable ? this.#base + done : null);
      }
      this.#stale = false;
    } catch (cause) {
      throw refusal("Io", "I/O error", cause);
    }
    this.#base += this.at;
    this.at = 0;
  }

  /** Flushes and closes the file. Calling it again does nothing. */
  close(): void {
    const descriptor = this.#descriptor;
    if (descriptor === undefined) return;
    try {
      this.flush();
    } finally {
      this.#descriptor = undefined;
      this.useMemory(NO_BYTES);
      this.at = 0;
      closeSync(descriptor);
    }
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  protected makeRoom(size: number): void {
    this.flush();
    const capacity = Math.max(size, BUFFER_SIZE);
    if (capacity !== this.end) this.useMemory(new Uint8Array(capacity));
  }

  /** @internal */
  override rewindTo(start: number): void {
    if (start < this.#base && this.#seekable) {
      this.#base = start;
      this.#stale = true;
    }
    this.at = Math.max(0, start - this.#base);
  }
}
