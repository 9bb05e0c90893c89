import type { CodecLike, Format } from "@bytetrail/core";
import { breaksStoredBytes, type Item, itemOf, itemsOf, type Options, typeNamesIn } from "./item.js";

/** What has come of a type whose name only the old side has. `added` are the types whose names only the new side has. */
export function fateOf(
  name: string,
  old: CodecLike,
  added: ReadonlyMap<string, CodecLike>,
  options: Options,
): Item[] {
  const against = ([heir, type]: readonly [string, CodecLike]) => ({
    heir,
    items: itemsOf(name, old, type, options),
  });

  // A second type of one name gives both their modules as a prefix. Any of those may be the one.
  const namesakes = [...added].filter(([heir]) => heir.endsWith(name)).map(against);
  const broken = namesakes.find(({ items }) => items.some(breaksStoredBytes));
  if (broken) {
    const line = `\`${name}\` is gone, and \`${broken.heir}\`, which may be its new name, does not read its stored bytes`;
    return [itemOf(name, "breaking", line)];
  }

  const sizeOf = (type: CodecLike): number | undefined => type.minSerializedSize?.(options.format as Format);
  const found =
    namesakes[0] ??
    [...added]
      .filter(([, type]) => sizeOf(type) === sizeOf(old))
      .map(against)
      .filter(({ items }) => !items.some((item) => breaksStoredBytes(item) || renamesMembers(item)))
      .sort((one, other) => one.items.length - other.items.length)[0];
  if (!found)
    return [
      itemOf(name, "breaking", `\`${name}\` is gone, and no new type is known to read its stored bytes`),
    ];
  const isOfName = (item: Item): boolean => typeNamesIn(item)[1] === found.heir;
  return [
    itemOf(name, "safe", `\`${name}\` is gone, but \`${found.heir}\` reads its bytes`),
    ...found.items.filter((item) => !isOfName(item)),
  ];
}

/** With another name and other fields too, a type is more likely a stranger that happens to fit. */
function renamesMembers({ compared }: Item): boolean {
  return /` (?:is|are) now `/.test(compared?.change.reason ?? "");
}
