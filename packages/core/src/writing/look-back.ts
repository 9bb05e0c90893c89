import type { Output, Write } from "../traits/derived.js";
import { putRange } from "./output.js";
import { SliceWriter } from "./slice-writer.js";
import { VecWriter } from "./vec-writer.js";

/** Gathers bytes for another writer. Its positions are that one's, since a hand-written type may align to them. */
class StandIn extends VecWriter {
  readonly #base: number;

  constructor({ writer, walkState }: Output) {
    super();
    this.walkState = walkState;
    this.#base = writer.position;
  }

  override get position(): number {
    return this.#base + this.at;
  }

  override rewindTo(start: number): void {
    this.at = start - this.#base;
  }
}

/** Whether each byte that is written stays at its index in the window. */
export function keepsBytes({ writer }: Output): boolean {
  return writer instanceof VecWriter || writer instanceof SliceWriter;
}

/** Runs `write` on an output that `keepsBytes`, so that it can look at what it has written. */
export function lookingBack(write: Write): Write {
  return (output, value) => {
    if (keepsBytes(output)) return write(output, value);
    const standIn = new StandIn(output);
    write(standIn, value);
    putRange(output, standIn.bytes, 0, standIn.at);
  };
}
