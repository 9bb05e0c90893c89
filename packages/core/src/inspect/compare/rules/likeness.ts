// A new name in an old place is a renaming, unless the old name plainly lives on in another place.

/** How alike two names must be to pass for one, and by how much that must beat their likeness to the names in their places. */
const LIKENESS = { least: 0.6, margin: 0.15, shortened: 0.8 };

/** Shorter names are alike by chance. */
const SHORTEST = 3;

/** The name that was in a place, if there was any, and the new one there. */
export type Renaming = readonly [before: string | undefined, after: string];

/** `minFee` and `MIN_FEE` are one name. */
function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** From 0 to 1: the share of their pairs of letters that both have. One that starts the other, as `lat` does, is much like it. */
function likeness(one: string, other: string): number {
  if (one === other) return 1;
  if (Math.min(one.length, other.length) < SHORTEST) return 0;
  const [these, those] = [one, other].map(
    (name) => new Set(Array.from(name.slice(1), (_, at) => name.slice(at, at + 2))),
  );
  const shared = [...these].filter((pair) => those.has(pair)).length;
  const isShortened = one.startsWith(other) || other.startsWith(one);
  return Math.max((2 * shared) / (these.size + those.size), isShortened ? LIKENESS.shortened : 0);
}

/** The indexes of the renamings whose old name is more like the new name of another, as `Cancelled` is like `Canceled`. */
export function respelledElsewhere(renamings: readonly Renaming[]): number[] {
  const names = renamings.map(([before = "", after]) => [plain(before), plain(after)]);
  const own = names.map(([before, after]) => likeness(before, after));
  // `Transfer` may become `OldTransfer`, beside a new `TransferV2`.
  const isSettled = ([before, after]: string[]): boolean => before !== "" && after.includes(before);
  return [...names.keys()].filter((index) => {
    const needed = (at: number): number =>
      Math.max(LIKENESS.least, Math.max(own[index], own[at]) + LIKENESS.margin);
    const isRival = (rival: string[], at: number): boolean =>
      !isSettled(rival) && likeness(names[index][0], rival[1]) >= needed(at);
    return !isSettled(names[index]) && names.some(isRival);
  });
}
