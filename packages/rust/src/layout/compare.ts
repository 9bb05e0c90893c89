import { cached } from "../collections.js";
import { agree, isLibrary, type Layout, partsOf } from "./layout.js";
import { type Piece, piecesOf } from "./pieces.js";

/** It is `unsure` where a gap, or a codec whose bytes are not spelled out, hides the answer. */
export type Verdict = "same" | "unsure" | "different";

/** A comparison that takes more pieces, or more levels, is given up. */
const MOST_PIECES = 20_000;
const MOST_LEVELS = 64;

/** Whether two layouts have the same bytes, however they group them, and what they name alike in the same places. */
export function compareLayouts(one: Layout, other: Layout, format: string): Verdict {
  return new Comparison(format).of(one, other);
}

type Cases = Piece & { piece: "cases" };

/** Two layouts on their way to being used up. */
interface Walk {
  /** Each is a stack, with its next piece last. */
  readonly sides: readonly Piece[][];
  readonly isForwards: boolean;
  /** The value of the bytes just before, if one side has fixed it. */
  constant?: number | undefined;
  /** Whether a variant has been picked, which may also decide a writer's alternatives. */
  readonly hasPicked?: boolean;
}

class Comparison {
  /** The pairs that have been met. One that is met again inside itself is taken to be the same. */
  readonly #verdicts = new Map<Layout, Map<Layout, Verdict>>();
  #piecesLeft = MOST_PIECES;
  #level = 0;

  constructor(readonly format: string) {}

  of(one: Layout, other: Layout): Verdict {
    const known = cached(this.#verdicts, one, () => new Map<Layout, Verdict>());
    if (!known.has(other)) {
      known.set(other, "same");
      const walk = (isForwards: boolean) => this.#walk({ sides: [[whole(one)], [whole(other)]], isForwards });
      const verdict = walk(true);
      // What a gap hides from the front may show from the back.
      known.set(other, verdict === "unsure" && walk(false) === "different" ? "different" : verdict);
    }
    return known.get(other) as Verdict;
  }

  #walk(walk: Walk): Verdict {
    if (this.#level >= MOST_LEVELS) return "unsure";
    this.#level++;
    let verdict: Verdict = "same";
    while (verdict !== "different" && walk.sides.some((side) => side.length > 0)) {
      const next = this.#piecesLeft-- > 0 ? this.#advance(walk) : giveUp(walk, "unsure");
      verdict = worst([verdict, next]);
    }
    this.#level--;
    return verdict;
  }

  /** Takes something off the sides, or apart, and says how that compares. */
  #advance(walk: Walk): Verdict {
    const { sides, isForwards } = walk;
    const [one, other] = sides.map((side) => side.at(-1));
    if (one?.piece === "layout" && other?.piece === "layout") {
      if (isReordered(one.layout, other.layout)) return "different";
      if (agree(one.layout, other.layout) && !hasGap(one.layout)) return skip(walk, "same");
    }
    if (sides.some((side) => this.#open(walk, side))) return "same";
    if (one?.piece === "unknown" || other?.piece === "unknown") return giveUp(walk, "unsure");
    if (one?.piece === "cases" || other?.piece === "cases") {
      // From the back, the tag is yet to come.
      if (!isForwards) return giveUp(walk, "unsure");
      return one?.piece === "cases" && other?.piece === "cases"
        ? this.#both(walk, one, other)
        : this.#either(walk);
    }
    if (one?.piece === "list" && other?.piece === "list") {
      const isCounted = one.extra !== undefined && other.extra !== undefined;
      if (isCounted && one.extra !== other.extra) return "different";
      return skip(walk, worst([this.of(one.element, other.element), isCounted ? "same" : "unsure"]));
    }
    if (one?.piece === "list" || other?.piece === "list") {
      const isOpen = [one, other].some((piece) => piece?.piece === "list" && piece.extra === undefined);
      return isOpen || walk.constant !== undefined || !isForwards ? giveUp(walk, "unsure") : "different";
    }
    if (!one || !other || !takeCommon(sides)) return "different";
    walk.constant = [one, other]
      .map((piece) => ("value" in piece ? piece.value : undefined))
      .find((value) => value !== undefined);
    return "same";
  }

  /** Takes the next piece of a side apart, if it is still whole. */
  #open({ sides, isForwards }: Walk, side: Piece[]): boolean {
    const next = side.at(-1);
    const facing = sides.find((each) => each !== side)?.at(-1);
    if (next?.piece !== "layout") return false;
    // Two records are opened together, so that their names meet.
    if (next.layout.kind === "record" && facing?.piece === "layout" && facing.layout.kind !== "record")
      return false;
    const pieces = piecesOf(next.layout, this.format);
    side.splice(-1, 1, ...(isForwards ? pieces.reverse() : pieces));
    return true;
  }

  /** Where only one side has cases here. */
  #either(walk: Walk): Verdict {
    const { sides, constant, hasPicked } = walk;
    const side = sides.find((each) => each.at(-1)?.piece === "cases") as Piece[];
    const { cases, isUntagged } = side.at(-1) as Cases;
    if (isUntagged) {
      const verdicts = cases.map(({ layout }) =>
        this.#walk(
          along(
            walk,
            sides.map((each) => (each === side ? layout : undefined)),
          ),
        ),
      );
      const someFit = verdicts.some((verdict) => verdict !== "different");
      return giveUp(walk, hasPicked && someFit ? "unsure" : worst(verdicts));
    }
    const isEmpty = cases.every(({ layout }) => isLibrary(layout, "unit"));
    const picked =
      cases.length === 1 || isEmpty ? cases[0] : cases.find(({ tag }) => Number(tag) === constant);
    if (!picked) return giveUp(walk, "unsure");
    side.splice(-1, 1, whole(picked.layout));
    return "same";
  }

  #both(walk: Walk, one: Cases, other: Cases): Verdict {
    const isTagged = !one.isUntagged && !other.isUntagged;
    const pairs: Layout[][] = [];
    // It is the reader, which comes first, that may have a case for all other tags.
    const caseAt = (tag: bigint | undefined) => one.cases.find((each) => each.tag === tag);
    for (const { name, tag, layout } of other.cases) {
      const namesake = one.cases.find((each) => each.name === name && name !== "");
      const twin = isTagged ? (caseAt(tag) ?? caseAt(undefined)) : namesake;
      if (namesake && namesake !== twin) return "different";
      // One side may refuse a variant that the other has.
      if (twin) pairs.push([twin.layout, layout]);
    }
    if (pairs.length === 0) return giveUp(walk, isTagged ? "different" : "unsure");
    const alone = worst(pairs.map(([own, twin]) => this.of(own, twin)));
    if (alone !== "different") return isTagged ? skip(walk, alone) : giveUp(walk, "unsure");
    // One side may have after its variants what the other has inside each.
    return giveUp(walk, worst(pairs.map((pair) => this.#walk({ ...along(walk, pair), hasPicked: true }))));
  }
}

function whole(layout: Layout): Piece {
  return { piece: "layout", layout };
}

/** A copy of a walk, with a layout in place of the next piece of each side that is given one. */
function along(walk: Walk, layouts: readonly (Layout | undefined)[]): Walk {
  const replaced = (side: readonly Piece[], layout: Layout | undefined) =>
    layout ? [...side.slice(0, -1), whole(layout)] : [...side];
  return { ...walk, sides: walk.sides.map((side, index) => replaced(side, layouts[index])) };
}

function skip(walk: Walk, verdict: Verdict): Verdict {
  for (const side of walk.sides) side.pop();
  walk.constant = undefined;
  return verdict;
}

function giveUp({ sides }: Walk, verdict: Verdict): Verdict {
  for (const side of sides) side.length = 0;
  return verdict;
}

/** Takes off both sides what their next numbers or bytes share, or returns false if they differ. */
function takeCommon(sides: readonly Piece[][]): boolean {
  const [one, other] = sides.map((side) => side.pop() as Piece & { piece: "number" | "bytes" });
  if (one.size === other.size && one.value !== undefined && other.value !== undefined)
    return one.value === other.value;
  if (one.piece === "number" && other.piece === "number") return one.name === other.name;
  if (one.size === undefined || other.size === undefined)
    return [one, other].some((piece) => "value" in piece);
  const size = Math.min(one.size, other.size);
  for (const [index, piece] of [one, other].entries())
    if ((piece.size as number) > size)
      sides[index].push({ piece: "bytes", size: (piece.size as number) - size });
  return true;
}

/** Whether the fields that two structs both have are in another order. */
function isReordered(one: Layout, other: Layout): boolean {
  const [own, others] = [one, other].map(fieldNames);
  const shared = (names: readonly string[], among: readonly string[]) =>
    names.filter((name) => among.includes(name)).join();
  if (shared(own, others) !== shared(others, own)) return true;
  // With as many fields on each side, one name is enough to show it.
  return (
    own.length === others.length && own.some((name, index) => others.includes(name) && others[index] !== name)
  );
}

function fieldNames(layout: Layout): string[] {
  if (layout.kind === "record") return layout.labels.map(({ name }) => name);
  const isAround = layout.kind === "unordered" || isLibrary(layout, "magic", "struct", "countedStruct");
  return isAround ? fieldNames((layout.args as Layout[]).at(-1) as Layout) : [];
}

function hasGap(layout: Layout): boolean {
  return partsOf(layout).some(({ kind }) => kind === "gap");
}

function worst(verdicts: readonly Verdict[]): Verdict {
  return (["different", "unsure"] as const).find((verdict) => verdicts.includes(verdict)) ?? "same";
}
