import { toHex } from "../../../bytes/hex.js";
import { quoteBytes } from "../../../parts/strings/constant-bytes.js";
import type { Samples } from "../finding.js";
import type { FormOf, Tagged } from "../form.js";
import type { Meeting } from "../meeting.js";
import { type Renaming, respelledElsewhere } from "./likeness.js";

/** Variants by their indexes. */
interface Matching {
  /** Those of one tag, whose name is the same or new. */
  readonly pairs: (readonly [written: number, read: number])[];
  /** Those whose name now has another tag. */
  readonly moved: number[];
  readonly unread: number[];
}

/** Of many variants that break, so many are tried for an example. */
const MOST_TRIED = 4;

/** Matches variants by the bytes of their tags, as a reader does. */
function match(written: readonly Tagged[], read: readonly Tagged[]): Matching {
  const byTag = new Map(read.map(({ tag }, index) => [toHex(tag), index]));
  const [isWritten, isRead] = [written, read].map(nameTest);
  const matching: Matching = { pairs: [], moved: [], unread: [] };
  for (const [index, variant] of written.entries()) {
    const found = byTag.get(toHex(variant.tag));
    if (
      found !== undefined &&
      (isRead(variant) ? read[found].name === variant.name : !isWritten(read[found]))
    )
      matching.pairs.push([index, found]);
    else (isRead(variant) ? matching.moved : matching.unread).push(index);
  }
  return withoutRespelled(matching, written, read);
}

/** A variant whose name has only changed its spelling keeps its tag, or else it has moved. */
function withoutRespelled(matching: Matching, written: readonly Tagged[], read: readonly Tagged[]): Matching {
  const isWritten = nameTest(written);
  const sources = new Map(matching.pairs.map(([from, into]) => [into, from]));
  const fresh = [...read.keys()].filter((index) => !isWritten(read[index]));
  const renamings = fresh.map(
    (index): Renaming => [written[sources.get(index) ?? -1]?.name, read[index].name ?? ""],
  );
  const moved = respelledElsewhere(renamings).map((at) => sources.get(fresh[at]) as number);
  const pairs = matching.pairs.filter(([from]) => !moved.includes(from));
  return { ...matching, pairs, moved: [...matching.moved, ...moved].sort((a, b) => a - b) };
}

/** Tells whether one of `variants` has the name of another. */
function nameTest(variants: readonly Tagged[]): (other: Tagged) => boolean {
  const names = new Set(variants.map(({ name }) => name));
  return ({ name }) => name !== undefined && names.has(name);
}

function namesOf(variants: readonly Tagged[]): string[] {
  return variants.map(({ name }) => name as string);
}

/** Two enums, options, versioned types or types after magic bytes, in any mix. */
export function compareVariants(meeting: Meeting<FormOf<"variants">>): void {
  const { writer, reader, spot, walk, wording } = meeting;
  const counts = (index: number): boolean => meeting.countsPast || !writer.variants[index].isPast;
  const { pairs, ...lost } = match(writer.variants, reader.variants);
  const [moved, unread] = [lost.moved.filter(counts), lost.unread.filter(counts)];
  const names = (indexes: readonly number[]): string[] =>
    namesOf(indexes.map((index) => writer.variants[index]));
  const samplesOf =
    (indexes: readonly number[]): Samples =>
    (sampler) =>
      indexes.slice(0, MOST_TRIED).map((index) => sampler.variant(writer, index));

  if (moved.length + unread.length === 0) {
    noteChanges(meeting, pairs);
  } else if (writer.style === "magic" && reader.style === "magic") {
    const [from, into] = [writer, reader].map(({ variants }) => quoteBytes(variants[0].tag));
    meeting.break(wording.changedMagic(from, into));
  } else if (writer.style !== reader.style || writer.style === "option") {
    meeting.mismatch(samplesOf([...moved, ...unread]));
    return;
  } else {
    if (haveTraded(meeting, moved)) meeting.break(wording.swapped(names(moved)), samplesOf(moved));
    else if (moved.length > 0) meeting.break(wording.retagged(names(moved)), samplesOf(moved));
    if (unread.length > 0) meeting.break(wording.onlyWritten(names(unread)), samplesOf(unread));
  }

  for (const [from, into] of pairs.filter(([index]) => counts(index))) {
    const { name, tag } = writer.variants[from];
    if (tag.length === 0) checkUntagged(meeting, from);
    const keys = name === undefined || writer.style === "option" ? [] : [name];
    walk.compare(writer.parts()[from], reader.parts()[into], spot.into([from], keys));
  }
}

function haveTraded({ writer, reader }: Meeting<FormOf<"variants">>, moved: readonly number[]): boolean {
  const [one, other] = moved.map((index) => writer.variants[index]);
  const takes = ({ name }: Tagged, { tag }: Tagged): boolean =>
    reader.variants.some((variant) => variant.name === name && toHex(variant.tag) === toHex(tag));
  return moved.length === 2 && takes(one, other) && takes(other, one);
}

/** A variant without a tag may start with any byte that started no tag when it was written. */
function checkUntagged(meeting: Meeting<FormOf<"variants">>, index: number): void {
  const { writer, reader } = meeting;
  const firsts = new Set(writer.variants.map(({ tag }) => tag[0]));
  const rivals = reader.variants.filter(({ tag }) => !firsts.has(tag[0]));
  if (rivals.length === 0) return;
  meeting.break(
    meeting.wording.rivalling(namesOf(rivals), writer.variants[index].name as string),
    (sampler) => rivals.map(({ tag }) => sampler.variant(writer, index)?.fill(tag[0], 0, 1)),
  );
}

function noteChanges(meeting: Meeting<FormOf<"variants">>, pairs: Matching["pairs"]): void {
  const { writer, reader, wording } = meeting;
  meeting.noteChange();
  for (const [from, into] of pairs) {
    const [before, after] = [writer.variants[from].name, reader.variants[into].name];
    if (before !== after && before !== undefined && after !== undefined)
      meeting.note(wording.renamed([before], [after]));
  }
  const paired = new Set(pairs.map(([, index]) => index));
  const added = reader.variants.filter((_, index) => !paired.has(index));
  if (added.length > 0) meeting.note(wording.onlyRead(namesOf(added)));
}
