import type { Form } from "../form.js";
import {
  isEmpty,
  leavesOf,
  MAX_WIDTH,
  type Member,
  membersOf,
  nameOf,
  type Pair,
  widthOf,
} from "./members.js";
import { type Moved, movedAmong, outOfOrder } from "./moves.js";

// Lines up the members of two groups: by name where both have one, and by place in between.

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

  lineup.moved = movedAmong(lineup.pairs, lineup.appended);
  return lineup;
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

function widthOfAll(members: readonly Member[]): number {
  return members.reduce((sum, { form }) => sum + widthOf(form), 0);
}

function kindOf(form: Form): string {
  return form.kind === "scalar" ? form.family : form.kind;
}
