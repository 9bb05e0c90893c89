import { type Item, itemOf } from "./item.js";
import type { Block } from "./module-text.js";

// A flag, a unit of time or a conversion gives a plain number its meaning. A module has those in its doc comments.

const FLAG = / - `(\w+) ?= ?(.*)`/g;
const READING = /Rust reads (it|`[^`]*`) as (`[^`]*`)\./g;
const BY_HAND = /code that is written by hand/;

const WRONGLY = "Rust reads stored bytes as another value, or not at all";

/** What the doc comments of one type say has changed. */
export function remarksOn(name: string, before: Block, after: Block): Item[] {
  const items = [
    ...flagChanges(name, before.docs, after.docs),
    ...readingChanges(name, before.docs, after.docs),
  ];
  if (![before, after].some(({ docs }) => BY_HAND.test(docs))) return items;
  const line = `${name}: its layout was compared, but not the checks and conversions that Rust has by hand`;
  return [...items, itemOf(name, "unknown", line, "by hand")];
}

/** The value of a flag, where it is a number or a shifted one. Any other stays text. */
function flagsIn(docs: string): Map<string, bigint | string> {
  const bitsOf = (text: string): bigint | string => {
    const numbers = text.split("<<").map((part) => part.trim().replace(/_|[ui](?:\d+|size)$/g, ""));
    const isPlain = numbers.every((part) => /^(?:\d{1,40}|0x[\da-f]+|0b[01]+|0o[0-7]+)$/i.test(part));
    if (!isPlain || numbers.length > 2 || Number(numbers[1]) > 128) return text;
    return BigInt(numbers[0]) << BigInt(numbers[1] ?? 0);
  };
  return new Map(Array.from(docs.matchAll(FLAG), ([, flag, value]) => [flag, bitsOf(value)]));
}

function flagChanges(name: string, ...docs: [string, string]): Item[] {
  const [before, after] = docs.map(flagsIn);
  return [...before].flatMap(([flag, old]) => {
    const value = after.get(flag);
    const heir = [...after].find(([other, bits]) => bits === old && !before.has(other));
    if (value === old) return [];
    if (value === undefined && heir)
      return itemOf(name, "safe", `${name}: \`${flag}\` is now \`${heir[0]}\``);
    if (value === undefined)
      return itemOf(name, "breaking", `${name}: the flag \`${flag}\` is gone; ${WRONGLY}`);
    const change = `${name}: the flag \`${flag}\` was ${old}, is ${value}`;
    return typeof old === "bigint" && typeof value === "bigint"
      ? itemOf(name, "breaking", `${change}; ${WRONGLY}`)
      : itemOf(name, "unknown", `${change}, which was not worked out`);
  });
}

/** By field, the types and adapters that Rust reads it as. */
function readingsIn(docs: string): Map<string, string> {
  const readings = new Map<string, string>();
  for (const [, place, type] of docs.matchAll(READING))
    readings.set(place, readings.has(place) ? `${readings.get(place)} and ${type}` : type);
  return readings;
}

/** A module of an earlier release has no such remarks, so a new one need not be a change. */
function readingChanges(name: string, ...docs: [string, string]): Item[] {
  const [before, after] = docs.map(readingsIn);
  return [...after].flatMap(([place, type]) => {
    const old = before.get(place);
    const where = place === "it" ? name : `${name} → ${place.slice(1, -1).replaceAll(".", " → ")}`;
    if (old === type) return [];
    return old
      ? itemOf(name, "breaking", `${where}: was ${old}, is ${type}; ${WRONGLY}`)
      : itemOf(
          name,
          "unknown",
          `${where}: Rust reads it as ${type}, and the old side does not say that it was one`,
        );
  });
}
