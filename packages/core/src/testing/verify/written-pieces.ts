import { firstDifference } from "../../bytes/bytes.js";
import { toHex } from "../../bytes/hex.js";
import type { Path } from "../../errors/chained-error.js";
import { refusal } from "../../errors/serialization-error.js";
import type { Options } from "../../traits/options.js";
import { ByteWriter, type Store } from "../../writing/byte-writer.js";
import { tryEncoding } from "../../writing/scratch.js";
import { nameOfPiece, type Piece } from "./piece.js";
import type { Sample } from "./sample.js";

/** Notes the extent of each write, and refuses the one that would pass `limit`. */
class PieceWriter extends ByteWriter {
  position = 0;
  readonly extents: Omit<Piece, "path">[] = [];
  readonly #limit: number;
  #isLength = false;

  constructor(options: Options, limit: number) {
    super(options);
    this.#limit = limit;
  }

  writeBytes(bytes: Uint8Array): void {
    this.#advance(bytes.length, "run");
  }

  override writeLength(length: number): void {
    this.#isLength = true;
    super.writeLength(length);
    this.#isLength = false;
  }

  override writeWith<T>(size: number, _store: Store<T>, value: T): void {
    this.#advance(size, this.#isLength ? "length" : typeof value === "string" ? "run" : "number");
  }

  override rewindTo(start: number): void {
    this.position = start;
    while ((this.extents.at(-1)?.end ?? 0) > start) this.extents.pop();
  }

  #advance(size: number, kind: Piece["kind"]): void {
    const start = this.position;
    if (start + size > this.#limit) throw refusal("BufferFull", "buffer is full");
    this.position += size;
    if (size > 0) this.extents.push({ start, end: this.position, kind });
  }
}

/** The path of the field that writes byte `position` is that of the error of a writer which refuses it. */
function pathAt({ type, options, value }: Sample, position: number): Path {
  return tryEncoding(() => new PieceWriter(options, position).writeAs(type, value)).match(
    () => [],
    (error) => error.path,
  );
}

/** What writing does, in order. A `path` costs another write of the value, so it is found when it is asked for. */
export function writtenPieces(sample: Sample): Piece[] {
  const target = new PieceWriter(sample.options, Infinity);
  tryEncoding(() => target.writeAs(sample.type, sample.value));
  return target.extents.map((extent) => {
    let path: Path | undefined;
    return {
      ...extent,
      get path() {
        path ??= pathAt(sample, extent.start);
        return path;
      },
    };
  });
}

const MAX_SHOWN = 8;

/** Says where `other` first differs from the sample's bytes. */
export function changeIn(sample: Sample, other: Uint8Array): string {
  const at = firstDifference(sample.bytes, other);
  const piece = writtenPieces(sample).find(({ end }) => at < end);
  const start = piece && piece.end - piece.start <= MAX_SHOWN ? piece.start : at;
  const end = Math.min(piece?.end ?? Infinity, start + MAX_SHOWN);
  const [before, after] = [sample.bytes, other].map(
    (bytes) => toHex(bytes.subarray(start, end), " ") || "nothing",
  );
  return `${piece ? nameOfPiece(piece) : "the end"} at byte ${start} changes from ${before} to ${after}`;
}
