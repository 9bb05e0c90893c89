import { edited, MUTATIONS } from "./mutations.js";
import { codeOf, type Format } from "./regions.js";

/** The kind of the copy that is left as it is, which must come out. */
export const UNCHANGED = "unchanged";

/** A copy of a file in which the code of one type is changed. It becomes a module inside that file's. */
export interface Mutant {
  readonly kind: string;
  readonly type: string;
  readonly format: Format;
  readonly parent: string;
  readonly source: string;
}

/** Up to `most` mutants of each kind. `random` gives an integer below its argument. */
export function mutantsOf(
  original: Omit<Mutant, "kind">,
  most: number,
  random: (limit: number) => number,
): Mutant[] {
  const { parent, source, type, format } = original;
  const code = codeOf(source, type, format);
  if (code.reader.length === 0 || code.writer.length === 0)
    throw new Error(`${parent} has no impls for ${type}`);
  const changed = Object.entries(MUTATIONS).flatMap(([kind, mutation]) => {
    const all = [...new Set(mutation(code, source).map((edits) => edited(source, edits)))].filter(
      (text) => text !== source,
    );
    return Array.from({ length: Math.min(most, all.length) }, () => ({
      kind,
      source: all.splice(random(all.length), 1)[0],
    }));
  });
  return [{ kind: UNCHANGED, source }, ...changed].map((mutant) => ({ ...original, ...mutant }));
}
