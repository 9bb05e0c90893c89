import { refusal } from "../errors/serialization-error.js";
import { countOf } from "../errors/text.js";
import { BufferedWriter } from "./buffered-writer.js";
import { asBytes, type BytesLike } from "./bytes.js";
import type { Options } from "./options.js";

/**
 * Fills the caller's buffer, and throws a `BufferFull` error rather than overflow it. `position`
 * says how much is filled; after a refused value it is back where that value began.
 */
export class SliceWriter extends BufferedWriter {
  constructor(buffer: BytesLike, options?: Options) {
    super(asBytes(buffer), options);
  }

  /** @internal */
  protected makeRoom(size: number): never {
    const left = this.bytes.length - this.at;
    throw refusal("BufferFull", `buffer is full: ${countOf(size, "byte")} to write, room for ${left}`);
  }
}
