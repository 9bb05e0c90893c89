import { type Finding, Spot } from "./finding.js";
import type { Form } from "./form.js";
import { otherAliases, typeNameOf } from "./labels.js";
import { Meeting, type Walk } from "./meeting.js";
import { compareCallbacks } from "./rules/callbacks.js";
import { compareFrames, compareSlack, compareTrailing } from "./rules/frames.js";
import { compareGroups, isNewtype } from "./rules/groups.js";
import { compareLengths, compareLists, compareScalars } from "./rules/values.js";
import { compareVariants } from "./rules/variants.js";
import type { Wording } from "./wording.js";

/** Where `reader` does not get what `writer` meant, where it gets it in another way, and where that cannot be told. */
export function findingsOf(writer: Form, reader: Form, wording: Wording, name: string): Finding[] {
  const comparer = new Comparer(wording);
  comparer.compare(writer, reader, new Spot([name]));
  return comparer.findings;
}

class Comparer implements Walk {
  readonly findings: Finding[] = [];
  /** The pairs that are being compared, and those of which no more is to be said, with what followed them. */
  readonly #met = new Map<Form, Map<Form, Set<string>>>();

  constructor(readonly wording: Wording) {}

  compare(writer: Form, reader: Form, spot: Spot, shown?: readonly [Form, Form]): void {
    const readers = this.#met.get(writer) ?? new Map<Form, Set<string>>();
    const followers = readers.get(reader) ?? new Set<string>();
    this.#met.set(writer, readers.set(reader, followers));
    if (followers.has(spot.follower)) return;

    followers.add(spot.follower);
    const before = this.findings.length;
    const aliases = otherAliases(writer, reader);
    if (aliases) this.findings.push({ verdict: "safe", spot, reason: this.wording.wasAndIs(...aliases) });
    const name =
      (typeNameOf(reader) && typeNameOf(writer)) || (writer.alias === reader.alias && writer.alias);
    applyRule(new Meeting(this, writer, reader, name ? spot.atStartOf(name) : spot, shown));
    // A change to a type is told once. That of a field from u32 to u64 is told for each field.
    if (this.findings.length > before && !name) followers.delete(spot.follower);
  }
}

/** Two forms that no rule is for hold different kinds of value, even where their bytes are alike. */
function applyRule(meeting: Meeting): void {
  const { writer, reader } = meeting;
  if (writer.kind === "lacking") meeting.unknown(writer.name, writer.why);
  else if (reader.kind === "lacking") meeting.mismatch();
  else if (isNewtype(writer, reader) || isNewtype(reader, writer)) compareGroups(meeting);
  else if (meeting.either("trailing")) compareTrailing(meeting);
  else if (meeting.either("slack")) compareSlack(meeting);
  else if (meeting.either("check", "conversion")) compareCallbacks(meeting);
  else if (writer.kind === "unseen") meeting.unknown(writer.name, writer.why);
  else if (reader.kind === "unseen") meeting.unknown(reader.name, reader.why);
  else if (meeting.either("record", "array")) compareGroups(meeting);
  else if (writer.kind === "scalar") compareScalars(meeting, writer);
  else if (meeting.are("text")) compareLengths(meeting, meeting.writer.length, meeting.reader.length);
  else if (meeting.are("list")) compareLists(meeting);
  else if (meeting.are("variants")) compareVariants(meeting);
  else if (writer.kind === reader.kind) compareFrames(meeting);
  else meeting.mismatch();
}
