import type { Path } from "bytetrail";
import type { Span } from "bytetrail/inspect";
import { printable } from "../text.js";
import { FAILED, HUES, MARKER, NO_HUE, OPEN, type Outline } from "./outline.js";
import { markerText, plainText, typeText, valueText } from "./span-text.js";

const COBS_MARKERS = ["COBS code", "end of frame"];
const MARKERS = new Set([
  "length",
  "tag",
  "version",
  "magic",
  "sentinel",
  "checksum",
  "padding",
  ...COBS_MARKERS,
]);
/** A longer list starts closed, so that the fields after it can be seen. */
const LONG_LIST = 24;
/** Texts are joined a few at a time, so that a million small strings are never alive at once. */
const ROWS_PER_BATCH = 1024;

/** Flattens the spans of an input of `size` bytes. The root's row is called `name`. */
export function buildOutline(root: Span, name: string, size: number): Outline {
  const builder = new OutlineBuilder(countSpans(root), size);
  builder.addValue(root, printable(name), -1);
  return builder.finish();
}

/** The span of a COBS frame, with markers for its first and last bytes if its inside was reached. */
export function withCobsMarkers(frame: Span): Span {
  if (frame.children.length === 0 || frame.end - frame.start < 2) return frame;
  const [code, end] = [frame.start, frame.end - 1].map((start, index): Span => {
    return { path: [], label: COBS_MARKERS[index], start, end: start + 1, ok: true, value: "", children: [] };
  });
  return { ...frame, children: [code, ...frame.children, end] };
}

function countSpans({ children }: Span): number {
  return children.reduce((count, child) => count + countSpans(child), 1);
}

function isMarker({ label, children }: Span): boolean {
  return children.length === 0 && MARKERS.has(label);
}

/** A wrapper and what it wraps have one path, and become one row. Its parts are its fields and markers. */
function peel(span: Span, layers: Span[], parts: Span[]): void {
  layers.push(span);
  for (const child of span.children) {
    if (child.path.length > span.path.length || isMarker(child)) parts.push(child);
    else peel(child, layers, parts);
  }
}

/** The steps of `path` after the first `depth`: `id`, `[3]`, `[3].key` */
function nameOf(path: Path, depth: number): string {
  let name = "";
  for (let index = depth; index < path.length; index++) {
    const step = path[index];
    name += typeof step === "number" ? `[${step}]` : (name && ".") + printable(step);
  }
  return name;
}

class OutlineBuilder {
  readonly #columns: Omit<Outline, "text">;
  #rows = 0;
  #coloured = 0;
  #text = "";
  #batch: string[] = [];

  /** There is at most a row for each span. */
  constructor(capacity: number, size: number) {
    this.#columns = {
      starts: new Uint32Array(capacity),
      ends: new Uint32Array(capacity),
      parents: new Int32Array(capacity),
      nexts: new Uint32Array(capacity),
      hues: new Uint8Array(capacity),
      flags: new Uint8Array(capacity),
      textEnds: new Uint32Array(capacity),
      owners: new Int32Array(size).fill(-1),
    };
  }

  addValue(span: Span, name: string, parent: number): void {
    if (span.children.length > 0) this.#addComposite(span, name, parent);
    else this.#addRow(span, parent, 0, this.#nextHue(), `${name}\n${plainText(span)}`);
  }

  #addComposite(span: Span, name: string, parent: number): void {
    const spans: Span[] = [];
    const parts: Span[] = [];
    peel(span, spans, parts);
    const isField = (part: Span): boolean => part.path.length > span.path.length;
    const variants = parts
      .filter((part) => part.label === "tag" && !isField(part) && typeof part.value === "string")
      .map(({ value }) => value as string);
    // The payload of a variant without one has nothing to show.
    const shown = variants.length > 0 ? parts.filter(({ label, ok }) => label !== "unit" || !ok) : parts;
    const layers = { spans, variants, hasFields: shown.some(isField) };

    const isOpen = parent < 0 || !span.ok || (layers.hasFields && shown.length <= LONG_LIST);
    const hue = layers.hasFields ? NO_HUE : this.#nextHue();
    const text = `${name}\n${typeText(spans)}\n${valueText(layers)}`;
    const row = this.#addRow(span, parent, isOpen ? OPEN : 0, hue, text);

    for (const part of shown) {
      if (isField(part)) this.addValue(part, nameOf(part.path, span.path.length), row);
      else this.#addRow(part, row, MARKER, hue, `${part.label}\n\n${markerText(part)}`);
    }
    this.#columns.nexts[row] = this.#rows;
  }

  #addRow({ start, end, ok }: Span, parent: number, flags: number, hue: number, text: string): number {
    const columns = this.#columns;
    const row = this.#rows++;
    columns.starts[row] = start;
    columns.ends[row] = end;
    columns.parents[row] = parent;
    columns.nexts[row] = row + 1;
    columns.hues[row] = hue;
    columns.flags[row] = ok ? flags : flags | FAILED;
    columns.textEnds[row] = (row > 0 ? columns.textEnds[row - 1] : 0) + text.length;
    for (let offset = start; offset < end; offset++) columns.owners[offset] = row;
    if (this.#batch.push(text) === ROWS_PER_BATCH) this.#text += this.#batch.splice(0).join("");
    return row;
  }

  #nextHue(): number {
    return this.#coloured++ % HUES;
  }

  finish(): Outline {
    const { starts, ends, parents, nexts, hues, flags, textEnds, owners } = this.#columns;
    const rows = this.#rows;
    return {
      starts: starts.subarray(0, rows),
      ends: ends.subarray(0, rows),
      parents: parents.subarray(0, rows),
      nexts: nexts.subarray(0, rows),
      hues: hues.subarray(0, rows),
      flags: flags.subarray(0, rows),
      text: this.#text + this.#batch.join(""),
      textEnds: textEnds.subarray(0, rows),
      owners,
    };
  }
}
