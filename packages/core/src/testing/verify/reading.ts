import { ok } from "neverthrow";
import type { ReadResult } from "../../errors/deserialization-error.js";
import { ByteReader } from "../../reading/byte-reader.js";
import { SliceReader } from "../../reading/slice-reader.js";
import { fromBytes } from "../../reading/whole-input.js";
import { readWatched } from "./endless.js";
import { mismatchOf } from "./mismatch.js";
import { partingOf } from "./parting.js";
import { Fault, type Sample } from "./sample.js";

/** A reader that takes its views back, as one does that reuses its buffer. */
class LendingReader extends ByteReader {
  readonly #source: SliceReader;
  readonly #lent: Uint8Array[] = [];

  constructor({ bytes, options }: Sample) {
    super({ format: options.format, maxDepth: options.maxDepth, canonical: options.canonical });
    this.#source = new SliceReader(bytes);
  }

  get position(): number {
    return this.#source.position;
  }

  peekU8(): ReadResult<number> {
    return this.#source.peekU8();
  }

  readSlice(length: number): ReadResult<Uint8Array> {
    return this.#source.readBytes(length).andTee((view) => this.#lent.push(view));
  }

  checkEor(length: number): ReadResult<void> {
    return this.#source.checkEor(length);
  }

  hasMoreBytes(): boolean {
    return this.#source.hasMoreBytes();
  }

  override maxAlloc(elementSize: number): number {
    return this.#source.maxAlloc(elementSize);
  }

  overwriteViews(): void {
    for (const view of this.#lent) for (let at = 0; at < view.length; at++) view[at] ^= 0xff;
  }
}

const SIDE_EFFECTS = "; keep readFrom free of side effects";

function checkViews(sample: Sample): void {
  const source = new LendingReader(sample);
  const read = source.read(sample.type);
  const before = mismatchOf(sample, read);
  if (before) throw before.within("from a reader that is no SliceReader, ");
  source.overwriteViews();
  const after = mismatchOf(sample, read);
  if (after) throw after.within("once the input is overwritten, ", "; keep readBytes, and not readSlice");
}

const SHIFTS = [1, 3];

/** Inside a frame or a stream, a reader's `position` is not the one that the writer had. */
function checkShifted(sample: Sample): void {
  for (const shift of SHIFTS) {
    const input = new Uint8Array(shift + sample.bytes.length);
    input.set(sample.bytes, shift);
    const source = new SliceReader(input, { ...sample.options, budget: undefined });
    source.readSlice(shift);
    const fault = mismatchOf(sample, source.read(sample.type));
    if (fault)
      throw fault.within(`read from position ${shift}, `, "; count positions from the start of the value");
  }
}

/** The value comes back, each time, and holds no view of the input. Gives what was read first. */
export function checkReading(sample: Sample): unknown {
  const { type, options, bytes } = sample;
  const first = readWatched(sample, bytes);
  const fault = mismatchOf(sample, first);
  if (fault) throw new Fault(partingOf(sample, bytes) ?? fault.message, fault.cause);

  const second = mismatchOf(sample, fromBytes(type, bytes.slice(), options));
  if (second) throw second.within("read a second time, ", SIDE_EFFECTS);
  checkViews(sample);
  checkShifted(sample);
  return first.unwrapOr(undefined);
}

/** Reading other bytes has changed neither the value that was `read` before, nor what is read now. */
export function checkUnaffected(sample: Sample, read: unknown): void {
  const fault = mismatchOf(sample, ok(read)) ?? mismatchOf(sample, readWatched(sample, sample.bytes));
  if (fault) throw fault.within("once other bytes have been read, ", SIDE_EFFECTS);
}
