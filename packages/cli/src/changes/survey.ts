import type { CodecLike, Format } from "@bytetrail/core";
import { type Change, compareTypes } from "@bytetrail/core/inspect";
import { printable } from "../failure.js";
import type { Side } from "./side.js";

/** A change to one exported type. */
export interface Item {
  readonly name: string;
  readonly verdict: Change["verdict"];
  /** Fit to print. */
  readonly line: string;
  /** Alike for all types that one edit has changed. */
  readonly cause: string;
  /** Absent where the types themselves could not be compared. */
  readonly compared?: { readonly change: Change; readonly old: CodecLike; readonly new: CodecLike };
}

export interface Survey {
  readonly items: readonly Item[];
  /** How many old types there are, and the names of those that only the new side has. */
  readonly count: number;
  readonly added: readonly string[];
}

interface Options {
  readonly format?: Format | undefined;
  readonly both?: boolean | undefined;
}

/** Compares every old type with the new one of its name. */
export function survey(before: Side, after: Side, options: Options): Survey {
  const added = new Map(
    [...after.types].filter(([name]) => !before.types.has(name) && !before.refused?.has(name)),
  );
  const items = [...before.types].flatMap(([name, old]) => {
    const namesake = after.types.get(name);
    if (namesake) return itemsOf(name, old, namesake, options);
    const refusal = after.refused?.get(name);
    return refusal ? [remark(name, "breaking", refusal)] : ofLostName(name, old, added, options);
  });
  for (const name of before.refused?.keys() ?? [])
    items.push({
      ...remark(name, "unknown", `\`${name}\` was not compared, as it cannot be generated`),
      cause: "refused",
    });
  for (const cause of new Set([before, after].flatMap(({ unread = [] }) => unread)))
    items.push(remark(cause, "unknown", `some source was not compared: ${cause}`));
  return { items, count: before.types.size, added: [...added.keys()] };
}

function remark(name: string, verdict: Item["verdict"], line: string): Item {
  return { name, verdict, line: printable(line), cause: line };
}

function itemsOf(name: string, old: CodecLike, next: CodecLike, options: Options): Item[] {
  return compareTypes(old, next, options).changes.map((change) => {
    const { verdict, path, origin = [name, ...path.slice(1)], reason, message } = change;
    return {
      name,
      verdict,
      line: printable(name) + message.slice(printable(path[0]).length),
      // One hand-written type may stand in hundreds of places.
      cause: JSON.stringify(verdict === "unknown" ? reason : [origin, reason, change.isReverse]),
      compared: { change, old, new: next },
    };
  });
}

/** A type may have a new name. If no new type reads its bytes, nothing does. */
function ofLostName(
  name: string,
  old: CodecLike,
  added: ReadonlyMap<string, CodecLike>,
  options: Options,
): Item[] {
  const sizeOf = (type: CodecLike): number | undefined => type.minSerializedSize?.(options.format as Format);
  const [heir] = [...added]
    .filter(([, type]) => sizeOf(type) === sizeOf(old))
    .map(([newName, type]) => ({ newName, items: itemsOf(name, old, type, options) }))
    .filter(({ items }) =>
      items.every(({ compared, verdict }) => verdict !== "breaking" || compared?.change.isReverse),
    )
    .sort((one, other) => one.items.length - other.items.length);
  if (!heir) return [remark(name, "breaking", `\`${name}\` is gone, and no new type reads its stored bytes`)];
  const isOfName = ({ compared }: Item): boolean =>
    compared?.change.reason === `was ${name}, is ${heir.newName}`;
  return [
    remark(name, "safe", `\`${name}\` is gone, but \`${heir.newName}\` reads its bytes`),
    ...heir.items.filter((item) => !isOfName(item)),
  ];
}
