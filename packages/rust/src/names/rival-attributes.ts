import { bearsOnLayout, presumedAttribute } from "../macros/well-known.js";
import type { Macro } from "./macro-paths.js";

/** What an attribute comes to when an unknown condition chooses among `rivals`: it is harmless only if all are. */
export function amongRivals(rivals: readonly Macro[]): Macro {
  const acting = rivals.filter((macro) => !isIdentity(macro));
  const unknown = acting.find((macro) => knownName(macro) === undefined);
  if (unknown) return unknown;
  const names = [...new Set(rivals.map((macro) => knownName(macro) ?? "nothing"))];
  if (names.length > 1 && names.some(bearsOnLayout)) return { kind: "unseen", name: names.join(" or ") };
  return acting.find((macro) => "affixes" in macro) ?? acting[0] ?? rivals[0];
}

/** Whether it is an attribute macro that hands its item back as it came. */
export function isIdentity(macro: Macro | undefined): boolean {
  return macro?.kind === "procedural" && macro.isIdentity === true;
}

function knownName(macro: Macro): string | undefined {
  if (macro.kind === "known") return macro.name;
  return macro.kind === "unseen" ? presumedAttribute(macro.name)?.name : undefined;
}
