import { closeSync, fstatSync, openSync, type PathLike, readSync, statSync } from "node:fs";
import { DeserializationError } from "../errors/deserialization-error.js";
import { BufferedReader } from "../reading/buffered-reader.js";
import type { Options } from "../traits/options.js";

const BUFFER_SIZE = 2 ** 16;

/** `readSync` takes a 32-bit length. */
const MAX_READ = 2 ** 30;

/**
 * Reads a regular file of any size through a small buffer, synchronously. The input ends where the
 * file ended when it was opened. `budget` is for the whole file. For pipes, use `readStream`.
 */
export class FileReader extends BufferedReader {
  #descriptor: number | undefined;
  readonly #size: number;

  /** Throws Node's own error if the file cannot be opened. Later failures are `Io` errors. */
  constructor(path: PathLike, options?: Options) {
    super(new Uint8Array(0), options);
    const size = options?.budget;
    if (size !== undefined) this.setBudget({ size, end: size });
    // Before opening, which for a pipe would wait for a writer.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) {
      throw new TypeError(
        `${JSON.stringify(String(path))} is not a regular file; for pipes and devices, use readStream`,
      );
    }
    this.#descriptor = openSync(path, "r");
    this.#size = fstatSync(this.#descriptor).size;
  }

  /** Closes the file. Calling it again does nothing. */
  close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    this.#slideTo(new Uint8Array(0));
    if (descriptor !== undefined) closeSync(descriptor);
  }

  [Symbol.dispose](): void {
    this.close();
  }

  /** @internal */
  override get inputEnd(): number {
    return this.#size;
  }

  /**
   * Always into fresh memory, so that views from `readSlice` stay valid.
   * @internal
   */
  protected override refill(length: number): DeserializationError | undefined {
    const { position } = this;
    try {
      const bytes = this.#load(position, Math.min(Math.max(length, BUFFER_SIZE), this.#size - position));
      if (bytes.length < length) return DeserializationError.unexpectedEof(length - bytes.length, position);
      this.#slideTo(bytes);
      return undefined;
    } catch (cause) {
      return DeserializationError.io(cause, position);
    }
  }

  /** @internal */
  override consumedSince(start: number): Uint8Array | undefined {
    return start >= this.base ? super.consumedSince(start) : this.#load(start, this.position - start);
  }

  /** Makes `bytes`, which start at the current position, the window. */
  #slideTo(bytes: Uint8Array): void {
    this.base = this.position;
    this.at = 0;
    this.bytes = bytes;
    this.filled = bytes.length;
    this.setBudget(this.budget);
  }

  /** Fewer than `length` bytes only if the file has shrunk. */
  #load(position: number, length: number): Uint8Array {
    if (this.#descriptor === undefined) throw new Error("the file is closed");
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length; ) {
      const count = readSync(
        this.#descriptor,
        bytes,
        filled,
        Math.min(length - filled, MAX_READ),
        position + filled,
      );
      if (count === 0) return bytes.subarray(0, filled);
      filled += count;
    }
    return bytes;
  }
}
