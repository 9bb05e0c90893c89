import { NO_BYTES } from "../../../bytes/bytes.js";
import type { Follower } from "../finding.js";
import { type Form, type FormOf, read } from "../form.js";
import { typeNameOf } from "../labels.js";
import type { Meeting } from "../meeting.js";
import { type Lineup, lineUp } from "./lineup.js";
import { isGroup, type Member, type Pair, widthOf } from "./members.js";

/** The kinds that add no bytes to those of their part. */
const WRAPPERS: readonly Form["kind"][] = ["trailing", "slack", "check", "conversion"];

/** Whether `group` is a struct of one field that `other` stands for as a whole, with all that wraps it. */
export function isNewtype(group: Form, other: Form): boolean {
  if (group.kind !== "record" || group.keys.length !== 1 || !WRAPPERS.includes(other.kind)) return false;
  let core = other;
  while (WRAPPERS.includes(core.kind)) [core] = core.parts();
  return core.kind !== "record" || !core.keys.includes(group.keys[0]);
}

/** One of the two is a struct, a tuple or an array. */
export function compareGroups(meeting: Meeting): void {
  const { writer, reader, spot, walk } = meeting;
  if (meeting.are("array") && meeting.writer.count === meeting.reader.count) {
    if (meeting.writer.count === 0) return;
    walk.compare(writer.parts()[0], reader.parts()[0], spot.into([0], ["[]"]).followedBy("more"));
    return;
  }
  const mayGrow = spot.isLast && reader.kind === "record";
  const lineup = lineUp(writer, reader, (form) => mayGrow && read(form, NO_BYTES).isOk());
  const { pairs, unread, unwritten } = lineup;
  const strays = [...unread, ...unwritten];
  // A hand-written type may stand for any number of fields.
  const unseen = unread.length > 0 && unwritten.length > 0 && strays.map(({ form }) => form).find(isUnseen);
  const isWhole = (pair: Pair): boolean => pair.every(({ keys }) => keys.length === 0);

  if (unseen) meeting.unknown(unseen.name, unseen.why);
  else if (widthOf(reader) === Infinity || pairs.some(isWhole)) meeting.mismatch();
  // Without names on both sides, no one member is to blame.
  else if (strays.length > 0 && !haveNames(meeting)) meeting.mismatch();
  else if (lineup.appended.length > 0 && swallowsAppended(meeting, lineup)) meeting.mismatch();
  else if (isGroup(writer) && isGroup(reader)) compareMembers(meeting, lineup);
  // A group of one value has the bytes of that value. If that does not help, the two are just other types.
  else meeting.holdsAsWhole(() => compareMembers(meeting, lineup));
}

/** Behind `lazy`, a member can take all the bytes and yet have others after it, which it then cannot be read with. */
function swallowsAppended({ reader }: Meeting, { appended }: Lineup): boolean {
  const before = reader.parts().slice(0, appended[0].route[0]);
  return before.some((form) => takesAll(form, new Set()));
}

function takesAll(form: Form, seen: Set<Form>): boolean {
  if (seen.has(form) || ["sized", "cobs", "padded"].includes(form.kind)) return false;
  if (form.kind === "list") return !form.length && !form.sentinel;
  return form.kind === "slack" || form.parts().some((part) => takesAll(part, seen.add(form)));
}

function compareMembers(meeting: Meeting, lineup: Lineup): void {
  const { spot, walk, wording } = meeting;
  const { pairs, moved, unread, unwritten } = lineup;
  if (moved.areSwapped) meeting.break(wording.swapped(moved.names));
  else if (moved.names.length > 0) meeting.break(wording.moved(moved.names));
  if (unread.length > 0) meeting.break(wording.onlyWritten(namesOf(unread)));
  if (unwritten.length > 0) {
    const isInVain = unread.length === 0 && unwritten.every(({ form }) => form.kind === "trailing");
    meeting.break(
      wording.onlyRead(namesOf(unwritten)) + (isInVain ? ", and the bytes do not end before it" : ""),
    );
  }
  if (moved.names.length + unread.length + unwritten.length === 0) noteChanges(meeting, lineup);

  const told = new Map<Form, Form>();
  for (const pair of pairs) {
    const [{ form, route, keys }, counterpart] = pair;
    // What is said of one element of an array holds for all.
    if (meeting.either("array") && told.get(form) === counterpart.form) continue;
    told.set(form, counterpart.form);
    walk.compare(form, counterpart.form, spot.into(route, keys).followedBy(followerOf(meeting, pair)));
  }
}

function followerOf({ writer, reader, spot }: Meeting, [written, read]: Pair): Follower {
  if (spot.follower === "more") return "more";
  if (after(writer, written.route).every((form) => widthOf(form) === 0)) return spot.follower;
  return after(reader, read.route).every(({ schema }) => schema.tail) ? "tails" : "more";
}

/** What comes in `group` after the member that `route` leads to. */
function after(group: Form, [index, ...rest]: readonly number[]): Form[] {
  if (index === undefined) return [];
  const parts = group.parts();
  if (group.kind === "array") return [...after(parts[0], rest), ...(index < group.count - 1 ? parts : [])];
  return [...after(parts[index], rest), ...parts.slice(index + 1)];
}

function noteChanges(meeting: Meeting, { renamed, appended }: Lineup): void {
  const { writer, reader, spot, wording } = meeting;
  if (!haveNames(meeting) || typeNameOf(writer) !== typeNameOf(reader)) meeting.noteChange();
  for (const [written, read] of haveNames(meeting) ? renamed : [])
    meeting.note(wording.renamed(namesOf(written), namesOf(read)));
  const caution = spot.follower === "slack" ? ", and is read from any slack that stored bytes have" : "";
  for (const name of namesOf(appended)) meeting.note(wording.onlyRead([name]) + caution);
}

function isUnseen(form: Form): form is FormOf<"unseen"> {
  return form.kind === "unseen";
}

function haveNames({ writer, reader }: Meeting): boolean {
  return [writer, reader].every(
    (form) => form.kind === "record" && (typeof form.keys[0] === "string" || form.name !== undefined),
  );
}

function namesOf(members: readonly Member[]): string[] {
  return members.map(({ keys: [key = 0] }) => (typeof key === "string" ? key : `[${key}]`));
}
