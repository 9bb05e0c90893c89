import type { Path } from "bytetrail";
import type { Span } from "bytetrail/inspect";
import { printable } from "../text.js";
import { FAILED, HUES, MARKER, NO_HUE, OPEN, type Outline } from "./outline.js";
import { markerText, typeText, valueText } from "./span-text.js";

const MARKERS = ["length", "tag", "version", "magic", "checksum", "padding"];
/** A longer list starts closed, so that the fields after it can be seen. */
const LONG_LIST = 24;

/** Flattens the spans of an input of `size` bytes. The root's row is called `name`. */
export function buildOutline(root: Span, name: string, size: number): Outline {
  const builder = new OutlineBuilder(size);
  builder.addValue(root, printable(name), -1);
  return builder.finish();
}

function isMarker({ label, children }: Span): boolean {
  return children.length === 0 && MARKERS.includes(label);
}

/** A wrapper and what it wraps have one path, and become one row. Its parts are its fields and markers. */
function peel(span: Span, layers: Span[], parts: Span[]): void {
  layers.push(span);
  for (const child of span.children) {
    if (child.path.length > span.path.length || isMarker(child)) parts.push(child);
    else peel(child, layers, parts);
  }
}

/** `id`, `[3]`, `[3].key` */
function nameOf(steps: Path): string {
  return steps
    .map((step, index) => (typeof step === "number" ? `[${step}]` : (index ? "." : "") + printable(step)))
    .join("");
}

class OutlineBuilder {
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #parents: number[] = [];
  readonly #nexts: number[] = [];
  readonly #hues: number[] = [];
  readonly #flags: number[] = [];
  readonly #texts: string[] = [];
  readonly #owners: Int32Array;
  #coloured = 0;

  constructor(size: number) {
    this.#owners = new Int32Array(size).fill(-1);
  }

  addValue(span: Span, name: string, parent: number): void {
    const spans: Span[] = [];
    const parts: Span[] = [];
    peel(span, spans, parts);
    const isField = (part: Span): boolean => part.path.length > span.path.length;
    const variants = parts
      .filter((part) => !isField(part) && part.label === "tag" && part.ok && typeof part.value === "string")
      .map(({ value }) => value as string);
    // The payload of a variant without one has nothing to show.
    const shown = parts.filter((part) => !(variants.length > 0 && part.label === "unit" && part.ok));
    const layers = { spans, variants, hasFields: shown.some(isField) };

    const isOpen = parent < 0 || !span.ok || (layers.hasFields && shown.length <= LONG_LIST);
    const flags = (isOpen ? OPEN : 0) | (span.ok ? 0 : FAILED);
    const hue = layers.hasFields ? NO_HUE : this.#nextHue();
    const row = this.#addRow(span, parent, flags, hue, `${name}\n${typeText(layers)}\n${valueText(layers)}`);

    for (const part of shown) {
      if (isField(part)) this.addValue(part, nameOf(part.path.slice(span.path.length)), row);
      else this.#addMarker(part, row, hue);
    }
    this.#nexts[row] = this.#starts.length;
  }

  #addMarker(span: Span, parent: number, hue: number): void {
    this.#addRow(span, parent, MARKER | (span.ok ? 0 : FAILED), hue, `${span.label}\n\n${markerText(span)}`);
  }

  #addRow({ start, end }: Span, parent: number, flags: number, hue: number, text: string): number {
    const row = this.#starts.length;
    this.#starts.push(start);
    this.#ends.push(end);
    this.#parents.push(parent);
    this.#nexts.push(row + 1);
    this.#hues.push(hue);
    this.#flags.push(flags);
    this.#texts.push(text);
    this.#owners.fill(row, start, end);
    return row;
  }

  #nextHue(): number {
    return this.#coloured++ % HUES;
  }

  finish(): Outline {
    const textEnds = new Uint32Array(this.#texts.length);
    this.#texts.forEach((text, row) => {
      textEnds[row] = (row > 0 ? textEnds[row - 1] : 0) + text.length;
    });
    return {
      starts: new Uint32Array(this.#starts),
      ends: new Uint32Array(this.#ends),
      parents: new Int32Array(this.#parents),
      nexts: new Uint32Array(this.#nexts),
      hues: new Uint8Array(this.#hues),
      flags: new Uint8Array(this.#flags),
      text: this.#texts.join(""),
      textEnds,
      owners: this.#owners,
    };
  }
}
