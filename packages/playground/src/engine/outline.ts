/**
 * The tree of values as columns, a row for each value, with every parent before its children. A
 * million objects would take seconds to pass from the worker; these few arrays take milliseconds.
 */
export interface Outline {
  /** A row's bytes are those from its start up to its end. */
  readonly starts: Uint32Array;
  readonly ends: Uint32Array;
  /** -1 for the root, which is row 0. */
  readonly parents: Int32Array;
  /** The first row after this one's descendants. */
  readonly nexts: Uint32Array;
  readonly hues: Uint8Array;
  /** `MARKER`, `FAILED` and `OPEN`. */
  readonly flags: Uint8Array;
  /** Each row's name, type and value, a line each, and where each row's three lines end. */
  readonly text: string;
  readonly textEnds: Uint32Array;
  /** For each byte, the innermost row that read it, or -1. */
  readonly owners: Int32Array;
}

/** Not a value, but what the format writes around one: a length, a tag, a discriminator. */
export const MARKER = 1;
export const FAILED = 2;
/** Its children are shown at first. */
export const OPEN = 4;

/** How many colours fields take in turn. */
export const HUES = 6;
/** The grey of a value that is made of fields, and of the bytes that it has beside theirs. */
export const NO_HUE = HUES;

export interface Row {
  readonly name: string;
  readonly type: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
  readonly hue: number;
  readonly isMarker: boolean;
  readonly hasFailed: boolean;
  readonly hasChildren: boolean;
}

export function rowAt(outline: Outline, index: number): Row {
  const { text, textEnds, flags } = outline;
  const [name, type, value] = text.slice(textEnds[index - 1] ?? 0, textEnds[index]).split("\n");
  return {
    name,
    type,
    value,
    start: outline.starts[index],
    end: outline.ends[index],
    hue: outline.hues[index],
    isMarker: (flags[index] & MARKER) !== 0,
    hasFailed: (flags[index] & FAILED) !== 0,
    hasChildren: outline.nexts[index] > index + 1,
  };
}

/** From the root down to the row's parent. */
export function ancestorsOf({ parents }: Outline, index: number): number[] {
  const ancestors: number[] = [];
  for (let row = parents[index]; row >= 0; row = parents[row]) ancestors.push(row);
  return ancestors.reverse();
}

/** `Order.items[3].price`, or for a marker `Order.items (length)`. */
export function pathOf(outline: Outline, index: number): string {
  return [...ancestorsOf(outline, index), index]
    .map((row, depth) => {
      const { name, isMarker } = rowAt(outline, row);
      if (isMarker) return ` (${name})`;
      return depth === 0 || name.startsWith("[") ? name : `.${name}`;
    })
    .join("");
}

/** How many bytes were skipped after the value. */
export function slackOf(outline: Outline): number {
  const { name, isMarker, start, end } = rowAt(outline, outline.starts.length - 1);
  return isMarker && name === "padding" ? end - start : 0;
}

/** The rows that show, in order. `toggled` are those that are no longer open or closed as at first. */
export function visibleRows(outline: Outline, toggled: ReadonlySet<number>): Uint32Array {
  const { nexts } = outline;
  const rows = new Uint32Array(nexts.length);
  let count = 0;
  for (let row = 0; row < nexts.length; ) {
    rows[count++] = row;
    row = nexts[row] > row + 1 && isOpen(outline, toggled, row) ? row + 1 : nexts[row];
  }
  return rows.subarray(0, count);
}

export function isOpen({ flags }: Outline, toggled: ReadonlySet<number>, row: number): boolean {
  return ((flags[row] & OPEN) !== 0) !== toggled.has(row);
}
