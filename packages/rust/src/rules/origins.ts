import { last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import { wellKnown } from "../macros/well-known.js";
import type { Module } from "../names/module.js";
import type { Resolver } from "../names/resolver.js";
import type { Namespace } from "../names/targets.js";
import type { Path } from "../syntax/ast.js";
import { words } from "../text.js";
import type { Family } from "../types/family.js";

/** A derive, a trait or an attribute macro that takes part in serialization. */
export interface Origin {
  /** Its own name, whatever it was imported as. */
  readonly name: string;
  readonly family: Family;
  readonly writes: boolean;
  readonly reads: boolean;
  /** What one of the names in its path must match, since rkyv has a `Serialize` and SCALE an `Encode`. */
  readonly home: RegExp;
}

function origins(family: Family, home: RegExp, writers: string, readers: string): Origin[] {
  const [writes, reads] = [words(writers), words(readers)];
  return [...new Set([...writes, ...reads])].map((name) => {
    return { name, family, home, writes: writes.includes(name), reads: reads.includes(name) };
  });
}

const ORIGINS = new Map(
  [
    ...origins("serde", /^serde(_derive|_core)?$/, "Serialize", "Deserialize"),
    ...origins("serde", /^serde_repr$/, "Serialize_repr", "Deserialize_repr"),
    ...origins("serde", /^serde_with/, "SerializeDisplay", "DeserializeFromStr"),
    ...origins("serde", /^cosmwasm_schema/, "cw_serde", "cw_serde"),
    ...origins("borsh", /borsh/, "BorshSerialize", "BorshDeserialize"),
    ...origins(
      "borsh",
      /anchor/,
      "AnchorSerialize account event zero_copy",
      "AnchorDeserialize account event zero_copy",
    ),
    ...origins("borsh", /^near_sdk/, "near", "near"),
    ...origins("bincode", /^bincode/, "Encode", "Decode BorrowDecode"),
    ...origins("winter", /^(winter|miden)/, "Serializable", "Deserializable"),
  ].map((origin) => [origin.name, origin]),
);

/** Names that no other well-known crate uses, and so need no tracing through re-exports. */
const DISTINCTIVE = /^(Borsh|Anchor)|able$|_repr$/;

/** Names that many crates use, and the dependency without which each is surely another's. */
const COMMON_WORDS = new Map([
  ...words("Encode Decode BorrowDecode").map((name) => [name, "bincode"] as const),
  ...words("account event zero_copy").map((name) => [name, "anchor_lang"] as const),
  ["near", "near_sdk"],
]);

/** The origin at `path`, which starts with the name of a package. */
export function originAt(path: readonly string[]): Origin | undefined {
  const origin = ORIGINS.get(last(path));
  return origin && path.slice(0, -1).some((name) => origin.home.test(name)) ? origin : undefined;
}

/** What the name of a derive, a trait or an attribute stands for, if it has to do with serialization. */
export function originOf(
  resolver: Resolver,
  module: Module,
  path: Path,
  namespace: Namespace,
): Origin | undefined {
  let name = last(path.names);
  const isSettled = (external: readonly string[]): boolean => {
    name = last(external);
    return !ORIGINS.has(name) || DISTINCTIVE.test(name) || originAt(external) !== undefined;
  };
  const start = attempt(() => resolver.resolve(module, path, namespace));
  // `#[macro_use]` brings names that no path leads to, and a pasted piece of a file may lack its imports.
  if (start instanceof Fault) {
    const needed = COMMON_WORDS.get(name);
    return needed && !module.tree.crate.dependency(needed) ? undefined : ORIGINS.get(name);
  }
  const end = attempt(() => resolver.follow(start, namespace, path.span, (at) => isSettled(at.path)));
  if (end instanceof Fault) return undefined;
  const packageName = end.kind === "item" ? end.definition.module.tree.name : "";
  return end.kind === "external" ? ORIGINS.get(name) : originAt([packageName, name]);
}

/** Whether a trait is called `name` and leads into a crate without source, which may be passing on the family's. */
export function isUntraceable(resolver: Resolver, module: Module, path: Path, name: string): boolean {
  const start = attempt(() => resolver.resolve(module, path, "type"));
  if (start instanceof Fault || start.kind !== "external" || last(start.path) !== name) return false;
  if (originAt(start.path) || wellKnown("derive", name, start.path[0])) return false;
  return start.dependency !== undefined && !start.dependency.source.crate;
}
