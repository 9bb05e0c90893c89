/** A name for each part, from its candidates. Where several want one name, each of them takes its next. */
export function chooseNames(candidates: readonly (readonly string[])[]): string[] {
  const wanted = countsOf(candidates.map(([first]) => first));
  const names = candidates.map((own, index) => {
    const [first = `field_${index}`] = own;
    return (wanted.get(first) ?? 0) > 1 ? (own.find((name) => !wanted.has(name)) ?? first) : first;
  });
  return numbered(names, "_");
}

/** `names`, with a number after each that is not the first of its kind. */
export function numbered(names: readonly string[], separator = ""): string[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return names.map((wanted) => {
    let name = wanted;
    while (taken.has(name)) {
      counts.set(wanted, (counts.get(wanted) ?? 1) + 1);
      name = `${wanted}${separator}${counts.get(wanted)}`;
    }
    taken.add(name);
    return name;
  });
}

export const RAW_DOCS = "As it is on the wire. Rust computes its own value from this.";

/** The candidates of a part that is not what Rust holds under those names. */
export function rawNames(candidates: readonly string[]): string[] {
  return (candidates.length > 0 ? candidates : ["value"]).map((name) => `raw_${name.replace(/^raw_/, "")}`);
}

/** What a count is of: `num_items` and `items_len` count `items`. */
export function countedBy(name: string): string[] {
  const [, before, after] = /^(?:num|n|number_of)_(\D.*)$|^(.+)_(?:count|len|length)$/.exec(name) ?? [];
  return [before ?? after ?? []].flat();
}

function countsOf(names: readonly (string | undefined)[]): Map<string | undefined, number> {
  const counts = new Map<string | undefined, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return counts;
}
