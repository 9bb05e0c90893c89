import { type Format, formats } from "@bytetrail/core";
import type { Crate } from "@bytetrail/rust";

/** The generator, which its commands import only when they run. */
export type Rust = typeof import("@bytetrail/rust");

/** A way to get types from a crate. */
export interface Flags {
  /** Whose traits those types have, for a message. */
  readonly traits: string;
  /** The formats to choose from, or none if the one that was asked for will do. */
  readonly names: readonly string[];
  /** The features to turn on besides. */
  readonly features: readonly string[];
}

/** The formats of each family of traits. bincode2 takes serde's too, so it tells of its own only without those. */
const FAMILIES = [
  { traits: "serde's traits", names: ["bcs", "postcard", "bincode1", "bincode2"] },
  { traits: "Borsh's traits", names: ["borsh"] },
  { traits: "Winterfell's traits", names: ["winter"] },
  { traits: "bincode's own traits", names: ["bincode2"] },
];

/** Trying these first mostly saves the search. */
const USUAL_FEATURES = ["serde", "borsh", "bincode"];

/** Finds by trial the features that give types in `format`, or failing that, the other formats that give some. */
export function flagsThatGiveTypes(rust: Rust, crate: Crate, format: Format): Flags[] {
  const own = featuresFor(rust, crate, format);
  if (own) return [{ traits: "its traits", names: [], features: own }];
  const found: Flags[] = [];
  for (const { traits, names } of FAMILIES) {
    const isSettled = names.includes(format.name) || found.some((flags) => flags.names.includes(names[0]));
    const features = isSettled ? undefined : featuresFor(rust, crate, formats[names[0]]);
    if (features) found.push({ traits, names, features });
  }
  return found;
}

/** Features, of which none can be spared, with which `crate` has types in `format`. `undefined` if there are none. */
function featuresFor(rust: Rust, crate: Crate, format: Format): string[] | undefined {
  const opened = (more: readonly string[]) =>
    rust.openCrate(crate.files, crate.focus ?? crate.root, {
      features: [...crate.features, ...more],
      defaultFeatures: false,
    });
  const givesTypes = (more: readonly string[]) => {
    const { types, refusals } = rust.generate(more.length > 0 ? opened(more) : crate, { format });
    return types.length > 0 || refusals.some(({ chain }) => chain.length > 0);
  };
  if (givesTypes([])) return [];
  const off = featuresOf(crate).filter((feature) => !crate.features.has(feature));
  if (off.length === 0 || !givesTypes(off)) return undefined;
  const usual = off.find((feature) => USUAL_FEATURES.includes(feature) && givesTypes([feature]));
  if (usual) return [usual];

  // `wire` is a better answer than `full`, which turns it on among others.
  const weights = new Map(off.map((feature) => [feature, opened([feature]).features.size]));
  return fewest(
    off.sort((one, other) => (weights.get(one) as number) - (weights.get(other) as number)),
    givesTypes,
  );
}

/** A lone file declares no features, so it has those that it mentions. */
function featuresOf({ declaredFeatures, files, root, release }: Crate): string[] {
  if (release) return [...declaredFeatures].sort();
  const mentions = (files.read(root) ?? "").matchAll(/\bfeature\s*=\s*"([\w-]+)"/g);
  return [...new Set(Array.from(mentions, ([, feature]) => feature))];
}

/** Those of `all` that `suffice` needs, the earlier preferred. Each takes a binary search, since a trial reads the crate. */
function fewest(all: readonly string[], suffice: (some: readonly string[]) => boolean): string[] {
  const needed: string[] = [];
  let high = all.length;
  do {
    for (let low = 0; high - low > 1; ) {
      const middle = (low + high) >> 1;
      if (suffice([...needed, ...all.slice(0, middle)])) high = middle;
      else low = middle;
    }
    needed.push(all[--high]);
  } while (high > 0 && !suffice(needed));
  return needed.sort();
}
