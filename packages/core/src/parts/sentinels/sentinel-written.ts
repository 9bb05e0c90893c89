import { refusal, type SerializationError } from "../../errors/serialization-error.js";
import { emptyElementWritten } from "../lists/open-list.js";
import { quoteBytes } from "../strings/constant-bytes.js";

// The check that a list's sentinel is not spelled where one of its elements starts.

/** An element at `bytes[start..end]` that agrees with the sentinel as far as both go. */
interface Suspect {
  readonly index: number;
  readonly start: number;
  readonly end: number;
}

/** The elements that only later bytes can clear. They are fewer than the sentinel has bytes. */
export type Suspects = readonly Suspect[] | undefined;

function agrees(sentinel: Uint8Array, bytes: Uint8Array, start: number, end: number): boolean {
  const size = Math.min(sentinel.length, end - start);
  for (let index = 0; index < size; index++) if (bytes[start + index] !== sentinel[index]) return false;
  return true;
}

function endsEarly(sentinel: Uint8Array, { index, start, end }: Suspect): SerializationError {
  const what = end - start < sentinel.length ? "and the bytes after it spell" : "starts with";
  const reason = `this element ${what} the sentinel ${quoteBytes(sentinel)}, so the list would end here`;
  return refusal("InvalidValue", reason).inIndex(index);
}

/** Judges `suspects` by what is written, `bytes[..end]`. Throws for the first that is guilty, and gives those still in doubt. */
export function checkSuspects(
  sentinel: Uint8Array,
  suspects: Suspects,
  bytes: Uint8Array,
  end: number,
): Suspects {
  const agreeing = suspects?.filter(({ start }) => agrees(sentinel, bytes, start, end));
  const first = agreeing?.[0];
  if (first && end - first.start >= sentinel.length) throw endsEarly(sentinel, first);
  return agreeing;
}

/** Judges element `index`, just written at `bytes[start..end]`. One that has a first byte, and another than the sentinel's, may be left out. */
export function checkElement(
  sentinel: Uint8Array,
  suspects: Suspects,
  index: number,
  bytes: Uint8Array,
  start: number,
  end: number,
): Suspects {
  if (start === end) throw emptyElementWritten(index);
  if (!agrees(sentinel, bytes, start, end)) return suspects;
  return checkSuspects(sentinel, [...(suspects ?? []), { index, start, end }], bytes, end);
}
