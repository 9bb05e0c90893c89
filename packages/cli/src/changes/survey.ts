import { relative } from "node:path";
import type { CodecLike } from "@bytetrail/core";
import { fateOf } from "./heirs.js";
import { type Item, itemOf, itemsOf, type Options, typeNamesIn } from "./item.js";
import type { Side } from "./module-types.js";
import { remarksOn } from "./remarks.js";

export interface Survey {
  readonly items: readonly Item[];
  /** How many old types there are, and the names of those that only the new side has. */
  readonly count: number;
  readonly added: readonly string[];
}

/** Compares every old type with the new one of its name. */
export function survey(before: Side, after: Side, options: Options): Survey {
  const added = new Map(
    [...after.types].filter(([name]) => !before.types.has(name) && !before.refused?.has(name)),
  );

  function ofType([name, old]: readonly [string, CodecLike]): Item[] {
    const namesake = after.types.get(name);
    if (namesake)
      return itemsOf(name, old, namesake, options).map((item) => unlessRetyped(item, before, after));
    // The fields of an account go with the account.
    const refusal = after.refused?.get(name) ?? after.refused?.get(name.replace(/Fields$/, ""));
    return refusal ? [itemOf(name, "breaking", refusal)] : fateOf(name, old, added, options);
  }

  const ofDocs = [...before.blocks].flatMap(([name, block]) => {
    const namesake = after.blocks.get(name);
    return namesake ? remarksOn(name, block, namesake) : [];
  });
  const items = [...[...before.types].flatMap(ofType), ...ofDocs, ...leftOut(before, after)];
  return { items, count: before.types.size, added: [...added.keys()] };
}

/** A type in the place of another is no new name for that one, if both sides have both. */
function unlessRetyped(item: Item, ...sides: Side[]): Item {
  const names = typeNamesIn(item);
  const isInside = (item.compared?.change.path.length ?? 0) > 1;
  if (!isInside || names.length === 0 || !sides.every((side) => names.every((name) => side.names.has(name))))
    return item;
  const line = `${item.line}, which is another type and not a new name; stored bytes no longer read as they did`;
  return { ...item, verdict: "breaking", line };
}

/** What took no part in the comparison. */
function leftOut(before: Side, after: Side): Item[] {
  const neverCompared = Array.from(before.refused?.keys() ?? [], (name) =>
    itemOf(name, "unknown", `\`${name}\` was not compared, as it cannot be generated`, "refused"),
  );
  // Such as an instruction, which then seems to be gone from its enum.
  const newlyRefused = [...(after.refused ?? [])]
    .filter(([name]) => !before.types.has(name) && !before.refused?.has(name))
    .map(([name, cause]) => itemOf(name, "unknown", cause));
  const unread = [...new Set([before, after].flatMap((side) => side.unread ?? []))].map((cause) =>
    itemOf(cause, "unknown", `some source was not compared: ${cause}`),
  );
  const shared = [...new Set(before.imports)]
    .filter((file) => after.imports?.includes(file))
    .map((file) =>
      itemOf(
        file,
        "unknown",
        `both sides import ${relative(".", file)}, so a change to that file cannot be seen`,
      ),
    );
  return [...neverCompared, ...newlyRefused, ...unread, ...shared];
}
