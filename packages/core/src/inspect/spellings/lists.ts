import { byteOfLiteral } from "./hex.js";
import {
  ambiguous,
  areEqual,
  attempt,
  MAX_REPEATED,
  Misspelling,
  quoted,
  type Reading,
  succeeded,
} from "./reading.js";

/** What may stand around a list in source code or a console. Any of them says that its items are literals. */
const WRAPPERS: readonly RegExp[] = [
  /^(?:vec!|&)\s*\[(?<items>[^[\]]*)\]$/,
  /^(?:Uint8Array|Uint8ClampedArray|Buffer) ?(?:\((?<count>\d+)\))?(?: \[Uint8Array\])?\s*\[(?<items>.*)\]$/s,
  /^(?:new Uint8Array|Uint8Array\.from|Buffer\.from|bytes|bytearray)\(\s*\[(?<items>[^[\]]*)\]\s*\)$/,
  /^\{\s*(["']?)type\1:\s*(["'])Buffer\2,\s*\1data\1:\s*\[(?<items>[^[\]]*)\][\s,]*\}$/,
  /^\{\s*(["']?)data\1:\s*\[(?<items>[^[\]]*)\],\s*\1type\1:\s*(["'])Buffer\3[\s,]*\}$/,
  /^(?:\[\](?:byte|uint8))?\{(?<items>[\w\s,]*)\}$/,
];

/** A list of numbers, with or without brackets. Other text gives `undefined`. */
export function readList(text: string): Reading | undefined {
  for (const wrapper of WRAPPERS) {
    const groups = wrapper.exec(text)?.groups;
    if (groups) return readWrapped(groups.items, groups.count);
  }
  const marked = /^hex!\s*\[([^[\]]*)\]$/.exec(text);
  if (marked) return asHex(itemsOf(marked[1]));
  if (/^\[[\w\s,+-]*\]$/.test(text.replace(/\]\s*\[/g, ","))) return readUnmarked(text);
  // `String(bytes)` in JavaScript.
  if (/^\d{1,3},[\d\s,]*$/.test(text) && !/\d{4}/.test(text)) return readUnmarked(text);
  const repetition = /^\[(\w+;\s*\d+)\]$/.exec(text);
  return repetition ? readWrapped(repetition[1], undefined) : undefined;
}

function readWrapped(items: string, count: string | undefined): Reading {
  const repeat = /^\s*(\w+);\s*(\d+)\s*$/.exec(items);
  if (repeat) return repeated(asLiterals([repeat[1]]), Number(repeat[2]));
  // Chrome's console lists an array's properties after its items.
  const reading = asLiterals(itemsOf(items.replace(/\bbuffer: ArrayBuffer.*/s, "")));
  if (count === undefined || Number(count) === reading.bytes.length) return reading;
  throw new Misspelling(`the list has ${reading.bytes.length} items, but its heading says ${Number(count)}`);
}

function repeated({ bytes, spelling }: Reading, count: number): Reading {
  if (count > MAX_REPEATED) throw new Misspelling(`a list may repeat a byte at most ${MAX_REPEATED} times`);
  return { bytes: new Uint8Array(count).fill(bytes[0]), spelling };
}

/** `[10, 20]` is what both `{:?}` and `{:x?}` print, so the items or their layout must tell them apart. */
function readUnmarked(text: string): Reading {
  const items = itemsOf(text.replace(/\]\s*\[/g, ",").replace(/^\[|\]$/g, ""));
  const decimal = attempt(() => asLiterals(items));
  const hex = attempt(() => asHex(items));
  if (!succeeded(decimal)) {
    if (succeeded(hex)) return hex;
    throw items.some((item) => /^(?:0\d|[a-f]|[0-9a-f][a-f]|[a-f]\d)$/i.test(item)) ? hex : decimal;
  }
  // Only decimal is printed as JSON's `[10,20]`, Node's `[ 10, 20 ]`, or on the many lines of `{:#?}`.
  const hasDecimalLayout = /^\[(?:\s|\d+,\d)/.test(text);
  if (!succeeded(hex) || hasDecimalLayout || areEqual(decimal.bytes, hex.bytes)) return decimal;
  throw ambiguous(["a decimal list", "a hex list"], "write vec![…] for decimal or hex![…] for hex");
}

function itemsOf(text: string): string[] {
  if (/(?:^|,)\s*,/.test(text)) throw new Misspelling("invalid list: an item is missing before a comma");
  return text.match(/[^\s,]+/g) ?? [];
}

function asLiterals(items: readonly string[]): Reading {
  const bytes = bytesOf(items, byteOfLiteral, "0 to 255 or 0x00 to 0xff");
  return { bytes, spelling: /^0x/i.test(items[0]) ? "hex list" : "decimal list" };
}

function asHex(items: readonly string[]): Reading {
  const byteOf = (item: string) => (/^[0-9a-f]{1,2}$/i.test(item) ? Number.parseInt(item, 16) : undefined);
  return { bytes: bytesOf(items, byteOf, "00 to ff, as in the rest of this hex list"), spelling: "hex list" };
}

function bytesOf(
  items: readonly string[],
  byteOf: (item: string) => number | undefined,
  expected: string,
): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(items, (item, index) => {
    const byte = byteOf(item);
    if (byte !== undefined) return byte;
    throw new Misspelling(`invalid list: item ${index + 1} is ${quoted(item)}, expected ${expected}`);
  });
}

/** `{"0":123,"1":0}`, which is what `JSON.stringify` makes of a `Uint8Array`. */
export function readIndexedObject(text: string): Reading | undefined {
  if (!/^\{\s*"0":[\d\s",:]*\}$/.test(text)) return undefined;
  const items = text
    .slice(1, -1)
    .split(",")
    .map((member, index) => member.replace(`"${index}":`, "").trim());
  return asLiterals(items);
}
