import { asBytes, type BytesLike, endsBefore, isDetached } from "../bytes/bytes.js";
import { refusal } from "../errors/serialization-error.js";
import { countOf } from "../errors/text.js";
import { BUFFER_LOST } from "../errors/wording.js";
import type { Options } from "../traits/options.js";
import { BufferedWriter } from "./buffered-writer.js";

/**
 * Fills the caller's buffer, and throws a `BufferFull` error rather than overflow it. `position`
 * says how much is filled; after a refused value it is back where that value began.
 */
export class SliceWriter extends BufferedWriter {
  constructor(buffer: BytesLike, options?: Options) {
    super(asBytes(buffer), options);
  }

  /** @internal */
  override checkIntact(): void {
    if (endsBefore(this.bytes, this.end) || isDetached(this.bytes))
      throw refusal("Io", `the output's ${BUFFER_LOST}`);
  }

  /** @internal */
  protected makeRoom(size: number): never {
    this.checkIntact();
    const left = this.end - this.at;
    throw refusal("BufferFull", `buffer is full: ${countOf(size, "byte")} to write, room for ${left}`);
  }
}
