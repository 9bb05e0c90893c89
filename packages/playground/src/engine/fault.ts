import type { DeserializationError } from "bytetrail";
import type { Framing } from "../state/setup.js";
import { countOf } from "../text.js";
import { FAILED, type Outline, rowAt } from "./outline.js";

/** Where a decode failed, as the page draws it. */
export interface Fault {
  /** The error's chain. */
  readonly message: string;
  /** A sentence on the place. */
  readonly detail: string;
  /** The bytes at fault are those from `start` up to `end`. */
  readonly start: number;
  readonly end: number;
  /** At least this many more should follow the input's last byte. */
  readonly missing: number;
  /** The innermost row that failed, or -1 if the fault is after the value. */
  readonly row: number;
}

export function faultOf(
  error: DeserializationError,
  bytes: Uint8Array,
  outline: Outline,
  framing: Framing,
): Fault {
  const start = Math.min(error.offset ?? 0, bytes.length);
  const row = outline.flags.findLastIndex((flags) => flags & FAILED);
  const place = { message: error.message, start, missing: 0, row };
  // Inside a COBS frame that is closed, the data ends at the frame's zero and not with the input.
  const zero = framing === "cobs" && row >= 0 ? bytes.indexOf(0, start) : -1;
  const dataEnd = zero < 0 ? bytes.length : zero;
  const left = countOf(dataEnd - start, "byte");

  if (error.kind === "UnexpectedEof") {
    const needed = error.needed ?? 1;
    const rest = dataEnd > start ? `has only ${left} left` : "ends there";
    const expected = countOf(dataEnd - start + needed, "byte");
    const detail = `The read at offset ${start} needs at least ${expected}, but the ${zero < 0 ? "input" : "frame"} ${rest}.`;
    return zero < 0
      ? { ...place, detail, end: dataEnd, missing: needed }
      : { ...place, detail, end: zero + 1 };
  }
  if (error.kind === "UnconsumedBytes") {
    return { ...place, end: dataEnd, detail: `The value ends at offset ${start}.` };
  }

  // A bad length or tag is at fault as a whole; bad text only from one byte on.
  const owner = outline.owners[start] ?? -1;
  const read = owner >= 0 && error.kind !== "InvalidUtf8" ? rowAt(outline, owner) : undefined;
  const end = read?.start === start && !read.hasChildren ? read.end : Math.min(start + 1, bytes.length);
  return { ...place, end, detail: `The fault is at offset ${start}.` };
}
