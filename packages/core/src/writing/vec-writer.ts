import { copyOf, NO_BYTES } from "../bytes/bytes.js";
import type { Options } from "../traits/options.js";
import { BufferedWriter } from "./buffered-writer.js";

const MIN_CAPACITY = 256;

/** Writes into memory that grows as needed. A value that is refused leaves nothing behind. */
export class VecWriter extends BufferedWriter {
  constructor(options?: Options) {
    super(NO_BYTES, options, 0);
  }

  /** A copy of all that was written, which no later call changes. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return copyOf(this.bytes, 0, this.at);
  }

  /** @internal */
  override growBy(size: number): boolean {
    this.makeRoom(size);
    return true;
  }

  /** @internal */
  protected allocate(capacity: number): Uint8Array {
    return new Uint8Array(capacity);
  }

  /** @internal */
  makeRoom(size: number): void {
    const bytes = this.allocate(Math.max(this.at + size, 2 * this.end, MIN_CAPACITY));
    bytes.set(this.bytes.subarray(0, this.at));
    this.useMemory(bytes);
  }
}
