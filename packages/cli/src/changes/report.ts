import type { CodecLike, Format, ReadResult } from "@bytetrail/core";
import { toJson } from "@bytetrail/core/inspect";
import { printable, reasonOf } from "../failure.js";
import type { Item } from "./item.js";

/** An example is cut to this many bytes, and a value to this many characters, some of which come before a difference. */
const SHOWN = { bytes: 32, characters: 100, before: 30 };

const MOST_NAMED = 5;

const PREFIXES = { breaking: "", unknown: "warning: ", safe: "note: " };

/** The items of each cause, the worst causes first. The first of a group is the one to show. */
export function byCause(items: readonly Item[]): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of Object.keys(PREFIXES).flatMap((verdict) =>
    items.filter((each) => each.verdict === verdict),
  ))
    groups.set(item.cause, [...(groups.get(item.cause) ?? []), item]);
  return Array.from(groups.values(), (group) => {
    const lead = group.reduce((best, item) => (isClearer(item, best) ? item : best));
    return [lead, ...group.filter((item) => item !== lead)];
  });
}

/** A wrong value says more than an error, and a short example more than a long one. Then the way from furthest out. */
function isClearer(one: Item, other: Item): boolean {
  const [these, those] = [one, other].map(({ compared, verdict }) => {
    const { example, path = [] } = compared?.change ?? {};
    const size = example ? Math.max(example.bytes.length, SHOWN.bytes) : Infinity;
    const isSilent = example?.old.isOk() && example.new.isOk();
    return verdict === "breaking" ? [isSilent ? 0 : 1, size, -path.length] : [path.length];
  });
  const first = these.findIndex((score, index) => score !== those[index]);
  return first >= 0 && these[first] < those[first];
}

/** A line for each cause. A break also has the other types that it reaches, and its example. */
export function linesOf(groups: readonly Item[][], format: Format | undefined): string[] {
  return groups.flatMap(([lead, ...others]) => {
    const names = lead.verdict === "safe" ? [] : [...new Set(others.map((item) => placeOf(item, lead)))];
    const listed = names.filter((name) => name !== placeOf(lead, lead));
    const more = listed.length > MOST_NAMED ? ` and ${listed.length - MOST_NAMED} more` : "";
    const also =
      listed.length > 0 ? [`  also in ${printable(listed.slice(0, MOST_NAMED).join(", "))}${more}`] : [];
    const example = exampleOf(lead, format);
    return [PREFIXES[lead.verdict] + lead.line, ...also, ...example, ...(example.length > 0 ? [""] : [])];
  });
}

/** A break is one edit that reaches several types. What was not compared stands in several places. */
function placeOf({ name, compared }: Item, lead: Item): string {
  return (lead.verdict === "unknown" && compared?.change.origin?.join(" → ")) || name;
}

function exampleOf({ compared }: Item, format: Format | undefined): string[] {
  if (!compared?.change.example) return [];
  const { bytes, ...results } = compared.change.example;
  const hex = Array.from(bytes.subarray(0, SHOWN.bytes), (byte) => byte.toString(16).padStart(2, "0")).join(
    " ",
  );
  const [before, after] = (["old", "new"] as const).map((side) =>
    textOf(compared[side], results[side], format),
  );
  const parting =
    results.old.isOk() && results.new.isOk() ? [...before].findIndex((_, at) => before[at] !== after[at]) : 0;
  const shown = (text: string, result: ReadResult<unknown>): string =>
    result.isOk() ? excerpt(text, parting < 0 ? before.length : parting) : text;
  return [
    `  bytes  ${hex || "none"}${bytes.length > SHOWN.bytes ? ` … (${bytes.length} in all)` : ""}`,
    `  old    ${shown(before, results.old)}`,
    `  new    ${shown(after, results.new)}`,
  ];
}

function textOf(type: CodecLike, result: ReadResult<unknown>, format: Format | undefined): string {
  try {
    return result.isOk() ? toJson(type, result.value, { format }) : result.error.message;
  } catch (thrown) {
    return `a value that has no JSON: ${reasonOf(thrown)}`;
  }
}

/** The part of a long text around `at`. */
function excerpt(text: string, at: number): string {
  const start = at + SHOWN.before > SHOWN.characters ? at - SHOWN.before : 0;
  const end = start + SHOWN.characters;
  return printable(`${start > 0 ? "…" : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`);
}
