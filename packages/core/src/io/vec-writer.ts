import { BufferedWriter } from "./buffered-writer.js";
import type { ByteWriter } from "./byte-writer.js";
import { copyOf } from "./bytes.js";
import type { Options } from "./options.js";

export const NO_BYTES: Uint8Array = new Uint8Array(0);

const MIN_CAPACITY = 256;

/** Writes into memory that grows as needed. A value that is refused leaves nothing behind. */
export class VecWriter extends BufferedWriter {
  constructor(options?: Options) {
    super(NO_BYTES, options);
  }

  /** A copy of all that was written, which no later call changes. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return copyOf(this.bytes, 0, this.at);
  }

  /** @internal */
  makeRoom(size: number): void {
    const old = this.bytes;
    const bytes = new Uint8Array(Math.max(this.at + size, 2 * old.length, MIN_CAPACITY));
    bytes.set(old.subarray(0, this.at));
    this.bytes = bytes;
  }
}

/** A writer for a part whose bytes must be known before `outer` gets them. It shares `outer`'s limits. */
export function partWriter(outer: ByteWriter): VecWriter {
  const part = new VecWriter();
  part.walkState = outer.walkState;
  return part;
}
