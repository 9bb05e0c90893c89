import type { Form, Key } from "../form.js";
import { type Renaming, respelledElsewhere } from "./likeness.js";

// Lines up the members of two structs, tuples or arrays. No format has bytes for the grouping itself.

/** A member of a record or array, or of one inside it. */
export interface Member {
  readonly form: Form;
  /** The names and indexes that lead to it, and the same as indexes alone. */
  readonly keys: readonly Key[];
  readonly route: readonly number[];
}

export type Pair = readonly [written: Member, read: Member];

/** The names that both sides have, in different places. */
interface Moved {
  readonly names: readonly string[];
  readonly areSwapped: boolean;
}

export interface Lineup {
  /** Those that stand for each other. */
  readonly pairs: Pair[];
  /** Runs of members whose values are those of `pairs`, under other names or in other groups. */
  readonly renamed: (readonly [written: readonly Member[], read: readonly Member[]])[];
  moved: Moved;
  readonly unread: Member[];
  readonly unwritten: Member[];
  /** Those at the reader's end that need no bytes. */
  readonly appended: Member[];
}

/** An array or a group with more values than this is not taken apart. */
const MAX_WIDTH = 4096;

const widths = new WeakMap<Form, number>();

export function isGroup({ kind }: Form): boolean {
  return kind === "record" || kind === "array";
}

/** How many values lie in it side by side, however they are grouped. */
export function widthOf(form: Form): number {
  if (!isGroup(form)) return 1;
  if (form.kind === "array" && form.count === 0) return 0;
  if (!widths.has(form)) {
    // One that holds itself with nothing between has no end.
    widths.set(form, Infinity);
    const once = form.parts().reduce((sum, part) => sum + widthOf(part), 0);
    widths.set(form, form.kind === "array" ? form.count * once : once);
  }
  return widths.get(form) as number;
}

function widthOfAll(members: readonly Member[]): number {
  return members.reduce((sum, { form }) => sum + widthOf(form), 0);
}

/** What is no group is its own only member. */
function membersOf(outer: Member): Member[] {
  const { form, keys, route } = outer;
  const member = (part: Form, key: Key, index: number): Member => ({
    form: part,
    keys: [...keys, key],
    route: [...route, index],
  });
  if (form.kind === "record") return form.parts().map((part, index) => member(part, form.keys[index], index));
  if (form.kind !== "array" || form.count > MAX_WIDTH) return [outer];
  return Array.from({ length: form.count }, (_, index) => member(form.parts()[0], index, index));
}

/** The values that lie in `member`, however they are grouped. */
function leavesOf(member: Member): Member[] {
  if (isEmpty(member)) return [];
  return isGroup(member.form) ? membersOf(member).flatMap(leavesOf) : [member];
}

function nameOf({ keys }: Member): string | undefined {
  return typeof keys[0] === "string" ? keys[0] : undefined;
}

function isEmpty({ form }: Member): boolean {
  return widthOf(form) === 0;
}

/** `mayBeAbsent` says whether a member that the reader has last can do without bytes. */
export function lineUp(writer: Form, reader: Form, mayBeAbsent: (form: Form) => boolean): Lineup {
  const [allWritten, allRead] = [writer, reader].map((form) => membersOf({ form, keys: [], route: [] }));
  const filled = new Set([...allWritten, ...allRead].filter((member) => !isEmpty(member)).map(nameOf));
  // What takes no bytes on either side may come and go.
  const [written, read] = [allWritten, allRead].map((members) =>
    members.filter(
      (member) => !isEmpty(member) || (nameOf(member) !== undefined && filled.has(nameOf(member))),
    ),
  );
  const byName = new Map(read.map((member) => [nameOf(member), member]));
  byName.delete(undefined);
  const namesakes = written.flatMap((member): Pair[] => {
    const namesake = byName.get(nameOf(member));
    return namesake ? [[member, namesake]] : [];
  });
  const lineup: Lineup = {
    pairs: [...namesakes],
    renamed: [],
    moved: outOfOrder(namesakes),
    unread: [],
    unwritten: [],
    appended: [],
  };
  if (lineup.moved.names.length > 0) return lineup;

  let [writtenFrom, readFrom] = [0, 0];
  for (const pair of namesakes) {
    const [writtenTo, readTo] = [written.indexOf(pair[0]), read.indexOf(pair[1])];
    matchRuns(written.slice(writtenFrom, writtenTo), read.slice(readFrom, readTo), lineup);
    [writtenFrom, readFrom] = [writtenTo + 1, readTo + 1];
  }
  const [lastWritten, lastRead] = [written.slice(writtenFrom), read.slice(readFrom)];
  const isSpare = (last: Member): boolean =>
    widthOfAll(lastRead) - widthOf(last.form) >= widthOfAll(lastWritten) && mayBeAbsent(last.form);
  while (lastRead.length > 0 && isSpare(lastRead[lastRead.length - 1]))
    lineup.appended.unshift(lastRead.pop() as Member);
  matchRuns(lastWritten, lastRead, lineup);

  const traded = tradedNames(lineup.pairs);
  lineup.moved = traded.names.length > 0 ? traded : movedOf(respelledNames(lineup));
  return lineup;
}

/** The fewest names without which the rest are in one order on both sides, or the two that have changed places. */
function outOfOrder(namesakes: readonly Pair[]): Moved {
  const places = namesakes.map(([, read]) => read.route[0]);
  const sorted = [...places].sort((a, b) => a - b);
  let moved = namesakes.filter((_, index) => places[index] !== sorted[index]);
  const areSwapped = moved.length === 2;
  if (moved.length > 2) {
    const chains: Pair[][] = [];
    for (const [index, pair] of namesakes.entries()) {
      const before = chains.filter((_, earlier) => places[earlier] < places[index]);
      chains.push([...longestOf(before), pair]);
    }
    const kept = longestOf(chains);
    moved = namesakes.filter((pair) => !kept.includes(pair));
  }
  return { names: moved.map(([written]) => nameOf(written) as string), areSwapped };
}

function longestOf<T>(lists: readonly T[][]): T[] {
  return lists.reduce((longest, list) => (list.length > longest.length ? list : longest), []);
}

/** Matches what lies between two names that both sides have. */
function matchRuns(written: readonly Member[], read: readonly Member[], lineup: Lineup): void {
  const width = widthOfAll(written);
  const isRegrouped =
    width === widthOfAll(read) &&
    (written.length !== read.length ||
      written.some(({ form }, at) => widthOf(form) !== widthOf(read[at].form)));
  const [from, into] = [written, read].map((run) =>
    isRegrouped && width <= MAX_WIDTH ? run.flatMap(leavesOf) : [],
  );
  // Two runs may have as many values by chance.
  if (from.length > 0 && from.every(({ form }, index) => kindOf(form) === kindOf(into[index].form))) {
    lineup.pairs.push(...from.map((leaf, index): Pair => [leaf, into[index]]));
    lineup.renamed.push([written, read]);
  } else if (written.length === read.length) {
    lineup.pairs.push(...written.map((member, index): Pair => [member, read[index]]));
    lineup.renamed.push(...written.map((member, index) => [[member], [read[index]]] as const));
  } else {
    lineup.unread.push(...written);
    lineup.unwritten.push(...read);
  }
}

function kindOf(form: Form): string {
  return form.kind === "scalar" ? form.family : form.kind;
}

/** The names that one pair loses and another gains, as when a field changes places with one in a struct beside it. */
function tradedNames(pairs: readonly Pair[]): Moved {
  const [lostAt, gainedAt] = [new Map<string, Pair>(), new Map<string, Pair>()];
  for (const pair of pairs) {
    const [written, read] = pair.map(namesIn);
    const [before, after] = pair.map(nameOf) as string[];
    // A struct and a field of its own.
    if (before !== after && read.has(before) && written.has(after)) return movedOf([before, after]);
    for (const name of written) if (!read.has(name)) lostAt.set(name, pair);
    for (const name of read) if (!written.has(name)) gainedAt.set(name, pair);
  }
  const names = [...lostAt.keys()].filter((name) => gainedAt.has(name));
  const takesPlaceOf = (one: number, other: number): boolean =>
    gainedAt.get(names[one]) === lostAt.get(names[other]);
  return { names, areSwapped: names.length === 2 && takesPlaceOf(0, 1) && takesPlaceOf(1, 0) };
}

function movedOf(names: readonly string[]): Moved {
  return { names, areSwapped: names.length === 2 };
}

/** The old names that have moved and are now spelled a little differently. */
function respelledNames({ pairs, appended }: Lineup): string[] {
  const textOf = ({ keys }: Member): string => keys.filter(isName).join(".");
  const renamings = pairs
    .map(([written, read]): Renaming => [textOf(written), textOf(read)])
    .filter(([before, after]) => before !== after);
  const added = appended.map((member): Renaming => [undefined, textOf(member)]);
  return [
    ...new Set(respelledElsewhere([...renamings, ...added]).map((index) => renamings[index][0] as string)),
  ];
}

function isName(key: Key): key is string {
  return typeof key === "string";
}

/** The names on the way to a member, and those of the structs that lie in it. */
function namesIn({ keys, form }: Member): Set<string> {
  return new Set([...keys.filter(isName), ...namesInside(form)]);
}

const insides = new WeakMap<Form, ReadonlySet<string>>();

function namesInside(form: Form): ReadonlySet<string> {
  if (!insides.has(form)) {
    const members =
      form.kind === "record" && widthOf(form) < Infinity ? membersOf({ form, keys: [], route: [] }) : [];
    insides.set(form, new Set(members.flatMap((member) => (isEmpty(member) ? [] : [...namesIn(member)]))));
  }
  return insides.get(form) as ReadonlySet<string>;
}
