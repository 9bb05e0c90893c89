import { asBytes, type BytesLike, isBytes, isDetached } from "../../bytes/bytes.js";
import { toHex } from "../../bytes/hex.js";
import type { DeserializationError } from "../../errors/deserialization-error.js";
import { countOf, messageOf, printable } from "../../errors/text.js";
import { winter } from "../../formats/winter.js";
import { formatFor } from "../../traits/native.js";
import type { Deserializable } from "../../traits/traits.js";
import { quote } from "../json/text.js";
import type { Span } from "../trace/span.js";
import type { InspectOptions } from "../trace/trace.js";
import { formatHint, outermostFormat, slackHint } from "./hints.js";
import { collectRows, type Dump, type Fold } from "./rows.js";
import { type Line, pathText, renderTable } from "./table.js";

const BYTES_PER_ROW = 8;
const PREFIXES = ["length", "tag", "version", "magic", "sentinel", "checksum", "padding", "fallback"];
const MISSING = "··";

/**
 * An annotated dump for people, 80 columns wide: a row for each field, with its offset, bytes, name
 * and value. On failure it marks the bytes at fault and gives the chain, and says if another format
 * reads the same bytes whole. Large inputs are folded. The layout may change between releases.
 */
export function explain(type: Deserializable<unknown>, input: BytesLike, options?: InspectOptions): string {
  const bytes = asBytes(input);
  const dump = collectRows(type, bytes, options);
  const format = formatFor(type, options) ?? winter;
  if (dump.error && isDetached(bytes)) return dump.error.message;
  const lines = dump.rows.map((row) => lineOf(row, bytes));
  if (!dump.error) {
    const { name } = outermostFormat(type, format);
    return `${renderTable(lines)}\n\nread ${countOf(bytes.length, "byte")} in the ${name} format`;
  }

  markFault(lines, dump, dump.error, bytes);
  const hints = [formatHint(type, bytes, format, options), slackHint(dump.error, bytes)];
  return [renderTable(lines), dump.error.message, ...hints.filter(Boolean)].join("\n\n");
}

function hexOf(bytes: Uint8Array, start: number, end: number, missing = 0): string {
  const present = toHex(bytes.subarray(start, Math.min(end, start + BYTES_PER_ROW)), " ");
  const room = Math.max(0, BYTES_PER_ROW - (end - start));
  const gaps = Array.from({ length: Math.min(missing, room) }, () => MISSING);
  return [present, ...gaps].join(" ").trim() + (end - start + missing > BYTES_PER_ROW ? "…" : "");
}

function valueText(value: unknown): string {
  if (typeof value === "string") return quote(value.slice(0, 80));
  if (isBytes(value)) return countOf(value.length, "byte");
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return "[]";
  return typeof value === "object" && value !== null ? "{}" : Object.is(value, -0) ? "-0" : messageOf(value);
}

function lineOf(row: Span | Fold, bytes: Uint8Array): Line {
  if ("count" in row)
    return { offset: row.start, bytes: "⋮", field: "", value: `${countOf(row.count, "row")} folded` };
  const isPrefix = row.text === undefined && PREFIXES.includes(row.label);
  const value = !row.ok
    ? ""
    : isPrefix || row.text !== undefined
      ? printable(row.text ?? String(row.value))
      : valueText(row.value);
  return {
    offset: row.start,
    bytes: hexOf(bytes, row.start, row.end),
    field: pathText(row.path) || (isPrefix ? "" : `(${messageOf(row.label)})`),
    isWhole: row.text !== undefined,
    value: isPrefix ? `${row.label} ${value}`.trim() : value,
  };
}

/** Puts carets under the bytes at fault, on a row of their own if no one row shows them. */
function markFault(
  lines: Line[],
  { rows, failure }: Dump,
  error: DeserializationError,
  bytes: Uint8Array,
): void {
  const offset = Math.min(error.offset ?? 0, bytes.length);
  const isEof = error.kind === "UnexpectedEof";
  const index = rows.findLastIndex((row) => !("count" in row) && row.start <= offset);
  const row = rows[index] as Span | undefined;
  const startsRow = row?.start === offset && (row.end > offset || !row.ok);
  // A check refused a value of several rows, each of which was read without fault.
  const refused =
    startsRow && row.ok && failure?.span.start === offset && failure.span.end > row.end
      ? failure.span
      : undefined;

  let end = offset + 1;
  if (isEof) end = Math.max(offset, failure?.inputEnd ?? bytes.length);
  else if (error.kind === "UnconsumedBytes" || refused) end = failure?.span.end ?? bytes.length;
  else if (startsRow && error.kind !== "InvalidUtf8") end = Math.max(end, row.end);
  end = Math.min(end, bytes.length);

  const marked = hexOf(bytes, offset, end, isEof ? error.needed : 0);
  const field = pathText(error.path);
  const prefix = rows[startsRow ? index - 1 : index] as Span | undefined;
  const length =
    prefix?.label === "length" && prefix.end === offset && pathText(prefix.path) === field
      ? (prefix.value as number | bigint)
      : 0;
  // A length that the input meets is not at fault: then a frame is too short for what is in it.
  const claim = length > end - offset ? length : undefined;
  const countsBytes =
    ["string", "bytes"].includes(failure?.span.label ?? "") && failure?.span.start === offset;
  const reason = isEof
    ? shortfall(end - offset, error.needed ?? 1, claim, countsBytes)
    : messageOf(error.rootCause());
  const mark = { carets: "^".repeat(Math.max(2, marked.length)), reason };

  const column = row ? 3 * (offset - row.start) : 0;
  if (refused) {
    lines.push({ offset, bytes: marked, field, value: `all ${countOf(end - offset, "byte")} of it`, mark });
  } else if (startsRow) {
    const longer = marked.length >= lines[index].bytes.length ? marked : lines[index].bytes;
    lines[index] = { ...lines[index], bytes: longer, mark };
  } else if (row && offset < row.end && lines[index].bytes.startsWith(marked, column)) {
    lines[index] = { ...lines[index], mark: { carets: " ".repeat(column) + mark.carets, reason } };
  } else {
    lines.splice(index + 1, 0, { offset, bytes: marked, field, value: "", mark });
  }
}

function shortfall(
  present: number,
  needed: number,
  claim: number | bigint | undefined,
  countsBytes: boolean,
): string {
  const found = `${present} ${present === 1 ? "is" : "are"} left`;
  const size = present + needed;
  if (claim === undefined) return `expected ${countOf(size, "byte")}, but ${found}`;
  if (countsBytes) return `the length claims ${countOf(claim, "byte")}, but ${found}`;
  const least = Number.isSafeInteger(size) ? countOf(size, "byte") : "2^53 bytes";
  return `the length claims ${countOf(claim, "element")}, at least ${least}, but ${found}`;
}
