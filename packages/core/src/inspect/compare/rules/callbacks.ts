import { type Form, isCallback, ruleOf } from "../form.js";
import type { Meeting } from "../meeting.js";

/** `form`, and each form inside it down to the first that has no callback. */
function layersOf(form: Form): Form[] {
  return isCallback(form) ? [form, ...layersOf(form.parts()[0])] : [form];
}

export function hasUnknownCallback(form: Form): boolean {
  return layersOf(form).some((layer) => isCallback(layer) && !ruleOf(layer));
}

/** The bytes under a `refine` or `transform` are compared. Of the callback itself, only its name can tell. */
export function compareCallbacks(meeting: Meeting): void {
  const { writer, reader, spot, shown, walk } = meeting;
  const [written, read] = [writer, reader].map(layersOf);
  const needsNoTrial =
    !isCallback(reader) || (ruleOf(reader) && written.map(ruleOf).includes(ruleOf(reader)));

  if (ruleOf(writer) && ruleOf(writer) === ruleOf(reader)) {
    meeting.unwrap(writer.kind, spot, shown);
  } else if (writer.kind === "check" && needsNoTrial) {
    // Without the check, the reader takes all that it did and more.
    walk.compare(written[1], reader, spot.into([0]), shown);
  } else if ([writer, reader].every((form) => form.kind === "conversion" && ruleOf(form))) {
    meeting.mismatch();
  } else {
    const inside = spot.into(written.slice(1).map(() => 0));
    const what = [...written, ...read].some(({ kind }) => kind === "conversion")
      ? "its conversion"
      : "its check";
    if (meeting.holds(() => walk.compare(written[written.length - 1], read[read.length - 1], inside, shown)))
      meeting.unknown(what, "it is a callback");
  }
}
