import type { Span } from "bytetrail/inspect";
import { countOf, printable, spacedHex } from "../text.js";

// How the tree words a value and its type.

const MAX_CHARACTERS = 200;
const MAX_BYTES = 32;
const LISTS = new Set(["vec", "array", "set", "map"]);
/** Wrappers whose names say nothing about the value. */
const SILENT = [
  "inFormat",
  "nativeFormat",
  "perFormat",
  "withJson",
  "transform",
  "refine",
  "lazy",
  "magic",
  "padded",
  "cobs",
];

/** One value as a row shows it: the spans that wrap each other at its path, from the outside in. */
export interface Layers {
  readonly spans: readonly Span[];
  /** The variants that its tags chose, from the outside in. */
  readonly variants: readonly string[];
  readonly hasFields: boolean;
}

/** `u32`, `Order`, `option<string>` */
export function typeText(spans: readonly Span[], from = 0): string {
  const index = spans.findIndex(({ label }, at) => at >= from && !SILENT.includes(label));
  if (index < 0) return "";
  const { label } = spans[index];
  const inner = label === "option" ? typeText(spans, index + 1) : "";
  return inner ? `option<${inner}>` : printable(label);
}

/** The type and, on a second line, the value of a span without parts. Most spans of a large input are such. */
export function plainText(span: Span): string {
  const type = SILENT.includes(span.label) ? "" : printable(span.label);
  return `${type}\n${span.ok ? contentText(span) : ""}`;
}

/** `42`, `Some("hi")`, `3 items`; nothing for a struct, or for a value that was not read. */
export function valueText({ spans, variants, hasFields }: Layers): string {
  const innermost = spans[spans.length - 1];
  // An enum's own value repeats its tag, and None has nothing inside.
  const hasContent = variants.length === 0 || variants[variants.length - 1] === "Some";
  const isShown = innermost.ok && hasContent && (!hasFields || LISTS.has(innermost.label));
  const text = isShown ? contentText(innermost) : "";
  return variants.reduceRight((inside, name) => printable(name) + (inside && `(${inside})`), text);
}

export function markerText({ ok, value, start, end }: Span): string {
  return ok ? printable(String(value)) || countOf(end - start, "byte") : "";
}

function sizeText(list: object): string {
  const { length, size } = list as { length?: number; size?: number };
  return countOf(length ?? size ?? 0, "item");
}

function contentText({ label, value, text }: Span): string {
  if (LISTS.has(label) && typeof value === "object" && value) return sizeText(value);
  if (label === "unit") return "()";
  if (text !== undefined) return printable(text);
  if (typeof value === "string") {
    // The value of an enum without payloads is its variant's name.
    if (label !== "string" && label !== "char") return printable(value);
    const rest = value.length > MAX_CHARACTERS ? "…" : "";
    return printable(JSON.stringify(value.slice(0, MAX_CHARACTERS))) + rest;
  }
  if (value instanceof Uint8Array) {
    const rest = value.length > MAX_BYTES ? ` … ${countOf(value.length, "byte")}` : "";
    return `[${spacedHex(value.subarray(0, MAX_BYTES))}${rest}]`;
  }
  if (typeof value === "object" || value === undefined) return "";
  if (Object.is(value, -0)) return "-0";
  return String(label === "f32" && typeof value === "number" ? shortestF32(value) : value);
}

/** As Rust prints it: 0.1, and not 0.10000000149011612. */
function shortestF32(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}
