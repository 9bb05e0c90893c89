import { NO_BYTES } from "../../../bytes/bytes.js";
import { read, rewritten } from "../form.js";
import type { Meeting } from "../meeting.js";
import { joined } from "../sampler.js";
import { compareLengths } from "./values.js";

/** Two frames of one kind. */
export function compareFrames(meeting: Meeting): void {
  const { writer, spot } = meeting;
  // A field that is new in `padded` would be read from its zeros, and not take its fallback.
  const inside = spot.followedBy(meeting.either("sized", "cobs") ? "end" : "more");
  if (meeting.are("sized") && !compareLengths(meeting, meeting.writer.length, meeting.reader.length)) return;
  if (meeting.are("padded") && meeting.writer.size !== meeting.reader.size) meeting.mismatch();
  else if (meeting.unwrap(writer.kind, inside) && writer.kind === "checksummed") compareSums(meeting);
}

function compareSums(meeting: Meeting): void {
  const { writer, reader, spot, walk } = meeting;
  if (meeting.holdsAsWhole(() => walk.compare(writer.parts()[1], reader.parts()[1], spot)))
    meeting.unknown("its checksum", "it is a callback");
}

/** One of the two ignores the bytes that are left. */
export function compareSlack(meeting: Meeting): void {
  const { writer, reader, spot } = meeting;
  if (!spot.isLast) {
    meeting.mismatch();
  } else if (meeting.unwrap("slack", writer.kind === "slack" ? spot.followedBy("slack") : spot)) {
    if (reader.kind !== "slack" && meeting.countsPast)
      meeting.mismatch((sampler) => [joined([sampler.rich(writer), Uint8Array.of(0)])]);
    else if (!meeting.are("slack")) meeting.noteChange();
  }
}

/** One of the two has a fallback for when the input has ended. */
export function compareTrailing(meeting: Meeting): void {
  if (meeting.writer.kind !== "trailing" && meeting.spot.follower === "more") meeting.mismatch();
  else if (meeting.unwrap("trailing")) compareAbsences(meeting);
}

/** No bytes at all may be a value that the writer writes, such as an empty `rest`, or stand for its fallback. */
function compareAbsences(meeting: Meeting): void {
  const { writer, reader } = meeting;
  const spelledOut = rewritten(NO_BYTES, writer);
  const counts = spelledOut && (spelledOut.length === 0 || meeting.countsPast);
  const inner = reader.kind === "trailing" ? reader.parts()[0] : reader;
  if (counts && read(reader, NO_BYTES).isErr()) meeting.mismatch(() => [NO_BYTES]);
  else if (counts && String(rewritten(NO_BYTES, reader)) !== String(rewritten(spelledOut, inner)))
    meeting.break("it has another value where the input has ended", () => [NO_BYTES]);
  else if (!meeting.are("trailing")) meeting.noteChange();
}
