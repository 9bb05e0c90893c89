import { asBytes, type BytesLike } from "../bytes/bytes.js";
import type { Options } from "../traits/options.js";
import { BufferedReader } from "./buffered-reader.js";

/** Reads bytes that are in memory, without copying them. `maxAlloc` is bounded by the bytes left. */
export class SliceReader extends BufferedReader {
  constructor(bytes: BytesLike, options?: Options) {
    super(asBytes(bytes), options);
    // A budget that covers the whole input can never be the tighter bound.
    const size = options?.budget;
    if (size !== undefined && size < this.end) this.setBudget({ size, end: size });
  }
}
