import type { Path } from "../../errors/chained-error.js";
import type { Span } from "../../inspect/trace/span.js";
import { trace } from "../../inspect/trace/trace.js";
import { isEndless, readWatched } from "./endless.js";
import { nameOfPiece, type Piece } from "./piece.js";
import type { Sample } from "./sample.js";
import { writtenPieces } from "./written-pieces.js";

// Explains a value that does not come back. Nothing here fails one that does.

/** Each name on the writing side costs a write, so only those of the first pieces are compared. */
const MAX_NAMED = 512;

/** The bytes of a u256 in LEB128. */
const MAX_VARINT = 37;

const NUMBER = /^([uif]\d+|[ui]size|bool|tag)$/;

function kindOf({ label, text }: Span): Piece["kind"] {
  if (label === "length") return "length";
  return text === undefined && NUMBER.test(label) ? "number" : "run";
}

/** What reading does, in order, and where it ends if it succeeds. A read past the end has the extent that it wanted. */
function readPieces(
  { type, options }: Sample,
  input: Uint8Array,
): { pieces: Piece[]; end: number | undefined } {
  let leaves: { span: Span; inputEnd: number }[] = [];
  const { root, error } = trace(type, input.slice(), options, () => {
    leaves = [];
    return (span, { isLeaf, inputEnd }) => {
      if (isLeaf) leaves.push({ span, inputEnd });
      return true;
    };
  });
  const pieces = leaves.map(({ span, inputEnd }) => ({
    start: span.start,
    end: !span.ok && error?.needed ? inputEnd + error.needed : span.end,
    kind: kindOf(span),
    path: span.path,
  }));
  return { pieces: pieces.filter(({ start, end }) => end > start), end: root.ok ? root.end : undefined };
}

function keyOf(path: Path, length: number): string {
  return JSON.stringify(path.slice(0, length));
}

/** The paths of `pieces`, and of the fields around them. */
function namesOf(pieces: readonly Piece[]): Set<string> {
  return new Set(pieces.flatMap(({ path }) => path.map((_, index) => keyOf(path, index + 1))));
}

/** Two names for one place are a fault only if a side also has the other's name, in another place. */
function areMisplaced(
  written: Path,
  read: Path,
  names: { written: Set<string>; read: Set<string> },
): boolean {
  const fork = written.findIndex((step, index) => step !== read[index]);
  if (typeof written[fork] !== "string" || typeof read[fork] !== "string") return false;
  return names.written.has(keyOf(read, fork + 1)) || names.read.has(keyOf(written, fork + 1));
}

/** `written` is the piece in which `read` starts, and `next` is the read after that. */
function differInExtent(written: Piece, read: Piece, next: Piece | undefined): boolean {
  const startTogether = written.start === read.start;
  if (startTogether && written.end === read.end) return false;
  if (written.kind !== "run") return read.kind !== "run" || !startTogether || read.end < written.end;
  if (read.kind !== "run") return read.end > written.end;
  const depth = written.path.length;
  const readsOn = read.end < written.end && next && keyOf(next.path, depth) === keyOf(read.path, depth);
  return startTogether && depth === read.path.length && !readsOn;
}

/** Core writes a varint of more than 32 bits in several pieces. The first is one byte, with its high bit set. */
function isWideVarint({ bytes }: Sample, first: Piece, read: Piece, following: readonly Piece[]): boolean {
  const { start, end } = read;
  if (first.start !== start || first.end !== start + 1 || bytes[start] < 0x80 || end - start <= 4)
    return false;
  return following.some((piece) => piece.end === end);
}

function writing(piece: Piece | undefined, end: number): string {
  return piece
    ? `writing has ${nameOfPiece(piece)} at bytes ${piece.start}..${piece.end}`
    : `writing ends at byte ${end}`;
}

/** What each side does at the first place where they part, if one shows. `input` starts with the sample's bytes. */
export function partingOf(sample: Sample, input: Uint8Array): string | undefined {
  if (readWatched(sample, input).match(() => false, isEndless)) return undefined;
  const { length } = sample.bytes;
  const writes = writtenPieces(sample);
  const { pieces: reads, end } = readPieces(sample, input);
  const names = { written: namesOf(writes.slice(0, MAX_NAMED)), read: namesOf(reads) };

  let index = 0;
  for (const [rank, read] of reads.entries()) {
    while (writes[index]?.end <= read.start) index++;
    const written = writes.at(index);
    const isApart =
      !written ||
      read.end > length ||
      (differInExtent(written, read, reads.at(rank + 1)) &&
        !isWideVarint(sample, written, read, writes.slice(index, index + MAX_VARINT))) ||
      (index < MAX_NAMED && areMisplaced(written.path, read.path, names));
    if (isApart)
      return `${writing(written, length)}, but reading has ${nameOfPiece(read)} at ${read.start}..${read.end}`;
  }
  const unread = end === undefined ? undefined : writes.find((piece) => piece.end > end);
  return unread && `${writing(unread, length)}, but reading ends at ${end}`;
}
