import type { Form, Key } from "../form.js";
import { type Renaming, respelledElsewhere } from "./likeness.js";
import { type Member, membersOf, nameOf, type Pair, widthOf } from "./members.js";

// A new name in an old place is safe. These find the old names that are in new places.

/** The names that both sides have, in different places. */
export interface Moved {
  readonly names: readonly string[];
  readonly areSwapped: boolean;
}

/** The fewest names without which the rest are in one order on both sides, or the two that have changed places. */
export function outOfOrder(namesakes: readonly Pair[]): Moved {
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

/** The names that have moved although those that both sides have at this level are in order. */
export function movedAmong(pairs: readonly Pair[], appended: readonly Member[]): Moved {
  const traded = tradedNames(pairs);
  return traded.names.length > 0 ? traded : movedOf(respelledNames(pairs, appended));
}

/** The names that one pair loses and another gains, as when a field changes places with one in a struct beside it. */
function tradedNames(pairs: readonly Pair[]): Moved {
  const [lostAt, gainedAt] = [new Map<string, Pair>(), new Map<string, Pair>()];
  for (const pair of pairs) {
    const [written, read] = pair.map(namesIn);
    const [before, after] = pair.map(nameOf) as string[];
    // A struct and a field of its own.
    if (before !== after && read.has(before) && written.has(after)) return movedOf([before, after]);
    const sunk = [sunkName(...pair), sunkName(pair[1], pair[0])].find(Boolean);
    if (sunk) return movedOf([sunk]);
    for (const name of written) if (!read.has(name)) lostAt.set(name, pair);
    for (const name of read) if (!written.has(name)) gainedAt.set(name, pair);
  }
  const names = [...lostAt.keys()].filter((name) => gainedAt.has(name));
  const takesPlaceOf = (one: number, other: number): boolean =>
    gainedAt.get(names[one]) === lostAt.get(names[other]);
  return { names, areSwapped: names.length === 2 && takesPlaceOf(0, 1) && takesPlaceOf(1, 0) };
}

/** The name of `whole`, if `other` has it for only a part of what lies in it. */
function sunkName(whole: Member, other: Member): string | undefined {
  const name = nameOf(whole);
  if (name === undefined || name === nameOf(other) || namesInside(whole.form).has(name)) return undefined;
  return other.form.parts().length > 1 && namesInside(other.form).has(name) ? name : undefined;
}

function movedOf(names: readonly string[]): Moved {
  return { names, areSwapped: names.length === 2 };
}

/** The old names that have moved and are now spelled a little differently. */
function respelledNames(pairs: readonly Pair[], appended: readonly Member[]): string[] {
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
    insides.set(form, new Set(members.flatMap((member) => [...namesIn(member)])));
  }
  return insides.get(form) as ReadonlySet<string>;
}
