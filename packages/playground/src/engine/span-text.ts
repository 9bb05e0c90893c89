import type { Span } from "bytetrail/inspect";
import { countOf, printable, spacedHex } from "../text.js";

// How the tree words a value and its type.

const MAX_CHARACTERS = 200;
const MAX_BYTES = 32;
const LISTS = ["vec", "array", "set", "map"];
/** Wrappers whose names say nothing about the value. */
const SILENT = [
  "inFormat",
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
export function typeText({ spans }: Layers): string {
  const labels = spans.map(({ label }) => label).filter((label) => !SILENT.includes(label));
  const options = labels.findIndex((label) => label !== "option");
  if (options < 0) return labels[0] ?? "";
  return "option<".repeat(options) + printable(labels[options]) + ">".repeat(options);
}

/** `42`, `Some("hi")`, `3 items`; nothing for a struct, or for a value that was not read. */
export function valueText({ spans, variants, hasFields }: Layers): string {
  const innermost = spans[spans.length - 1];
  let text = "";
  if (innermost.ok && LISTS.includes(innermost.label)) text = sizeText(innermost.value);
  else if (innermost.ok && !hasFields) text = scalarText(innermost);
  // An enum's own value repeats its tag, and None has nothing inside.
  if (variants.length > 0 && variants[variants.length - 1] !== "Some") text = "";
  return variants.reduceRight((inside, name) => printable(name) + (inside && `(${inside})`), text);
}

export function markerText({ ok, value, start, end }: Span): string {
  return ok ? printable(String(value)) || countOf(end - start, "byte") : "";
}

function sizeText(list: unknown): string {
  const { length, size } = list as { length?: number; size?: number };
  return countOf(length ?? size ?? 0, "item");
}

function scalarText({ label, value, text }: Span): string {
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
  return Object.is(value, -0) ? "-0" : String(value);
}
