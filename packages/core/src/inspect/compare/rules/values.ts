import { firstDifference, NO_BYTES } from "../../../bytes/bytes.js";
import { type FormOf, type Length, written } from "../form.js";
import type { Meeting } from "../meeting.js";
import { lostLengths, lostValues } from "../probes.js";
import { hasUnknownCallback } from "./callbacks.js";

/** The first is the plainest, and the last the surest to show where later bytes are ignored. */
function ends<T>(list: readonly T[]): readonly T[] {
  return list.length > 2 ? [list[0], list[list.length - 1]] : list;
}

export function compareScalars(meeting: Meeting, writer: FormOf<"scalar">): void {
  const { reader } = meeting;
  // postcard writes a char as a string.
  const family = reader.kind === "scalar" ? reader.family : reader.kind === "text" && "char";
  const lost = family === writer.family ? lostValues(writer, reader) : undefined;
  if (!lost) meeting.mismatch();
  else if (lost.length > 0) meeting.mismatch(() => ends(lost).map((value) => written(writer, value)));
  else meeting.noteChange();
}

/** Says whether the reader takes every length as it was written. */
export function compareLengths(meeting: Meeting, writer: Length, reader: Length): boolean {
  const lost = lostLengths(writer, reader);
  if (lost.length > 0) {
    meeting.mismatch((sampler) => lost.slice(0, 3).map((length) => sampler.ofLength(meeting.writer, length)));
    return false;
  }
  meeting.noteChange();
  if ([writer, reader].some(({ counter }) => counter && hasUnknownCallback(counter)))
    meeting.unknown("its length", "it has a callback");
  return true;
}

export function compareLists(meeting: Meeting<FormOf<"list">>): void {
  const { writer, reader, spot, walk } = meeting;
  const [element] = writer.parts();
  if (!promisesEnough(writer, reader)) {
    meeting.mismatch((sampler) => {
      const [one, other] = [sampler.rich(element), sampler.rich(element)];
      return [sampler.list(writer, [one, one]), sampler.list(writer, [other, one])];
    });
  } else if (compareEndings(meeting)) {
    walk.compare(element, reader.parts()[0], spot.into([0], ["[]"]).followedBy("more"));
  }
}

/** Says whether the reader finds the end of the list where the writer put it. */
function compareEndings(meeting: Meeting<FormOf<"list">>): boolean {
  const { writer, reader } = meeting;
  if (writer.length && reader.length) return compareLengths(meeting, writer.length, reader.length);
  const [one, other] = [writer, reader].map(({ sentinel = NO_BYTES }) => sentinel);
  const areAlike = !writer.length && !reader.length && firstDifference(one, other) < 0;
  if (!areAlike) meeting.mismatch();
  return areAlike;
}

/** A set refuses a repeat and a map a repeated key. BCS also refuses a map that is not in the order of its bytes. */
function promisesEnough(writer: FormOf<"list">, reader: FormOf<"list">): boolean {
  if (reader.unique !== "map") return !reader.unique || writer.unique !== undefined;
  const [isSorted, mustBeSorted] = [writer, reader].map(({ format }) => format.rules.mapOrder === "bytes");
  return writer.unique === "map" && (isSorted || !mustBeSorted);
}
