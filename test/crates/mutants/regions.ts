// Finds code in source that rustfmt has laid out. It goes by the text, so as to share no mistake with the generator.

/** A stretch of a file. */
export interface Region {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The code of a type: its declaration, and each of its two impls with the functions of the file that it calls. */
export interface Code {
  readonly declaration: Region[];
  readonly reader: Region[];
  readonly writer: Region[];
}

/** These are the traits' own functions, so a call of one is that of another type. */
const ENTRIES = /^(read_from|write_into|serialize|deserialize|deserialize_reader)$/;

/** The traits by which each format reads and writes. */
const TRAITS = {
  winter: ["Deserializable", "Serializable"],
  borsh: ["BorshDeserialize", "BorshSerialize"],
  postcard: ["Deserialize<'de>", "Serialize"],
};

export type Format = keyof typeof TRAITS;

export function codeOf(source: string, type: string, format: Format): Code {
  const [reads, writes] = TRAITS[format];
  const impl = (trait: string) =>
    withCallees(source, itemsAt(source, `impl(?:<'de>)? (?:[\\w:]+::)?${trait} for ${type} `));
  return {
    declaration: itemsAt(source, `pub (?:enum|struct) ${type} \\{`),
    reader: impl(reads),
    writer: impl(writes),
  };
}

/** Each match of `pattern` inside the regions, with its groups and the region that it is in. */
export function matchesIn(regions: readonly Region[], pattern: RegExp) {
  return regions.flatMap((region) =>
    Array.from(region.text.matchAll(new RegExp(pattern, "gm")), ({ 0: text, index, groups = {} }) => ({
      start: region.start + index,
      end: region.start + index + text.length,
      text,
      groups,
      region,
    })),
  );
}

export type Match = ReturnType<typeof matchesIn>[number];

export function whole(source: string): Region {
  return { start: 0, end: source.length, text: source };
}

/** The items whose first line starts so, each as far as the brace that is indented as it is. */
function itemsAt(source: string, head: string): Region[] {
  return matchesIn([whole(source)], new RegExp(`^( *)${head}[^]*?^\\1\\}`));
}

function withCallees(source: string, impls: Region[]): Region[] {
  const regions = [...impls];
  // The loop also reaches those that it adds.
  for (const { text } of regions) {
    const functions = Array.from(text.matchAll(/\b([a-z_]\w*)\(/g), ([, name]) =>
      name.replace("try_into", "try_from"),
    )
      .filter((name) => !ENTRIES.test(name))
      .flatMap((name) => itemsAt(source, `(?:pub(?:\\(\\w+\\))? )?(?:const )?fn ${name}\\b`));
    const visitors = Array.from(text.matchAll(/, (\w+Visitor)\)/g)).flatMap(([, name]) =>
      itemsAt(source, `impl<'de> Visitor<'de> for ${name} `),
    );
    for (const found of [...functions, ...visitors])
      if (!regions.some(({ start, end }) => start <= found.start && found.end <= end)) regions.push(found);
  }
  return regions;
}
