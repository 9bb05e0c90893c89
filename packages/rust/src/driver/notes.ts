import type { Declaration } from "../layout/declaration.js";
import { printable, quote } from "../text.js";
import type { Compiler } from "./compiler.js";

/** What the user should know about these declarations, and about overrides that have had no effect. */
export function notesOf(declarations: readonly Declaration[], { lowering, resolver }: Compiler): string[] {
  const unused = lowering.overrides.unused.map(
    (key) => `the override ${quote(key)} matches nothing that is needed`,
  );
  const { note } = resolver.main.crate;
  return [
    ...new Set([...(note ? [note] : []), ...declarations.flatMap(({ notes }) => [...notes]), ...unused]),
  ].map(printable);
}
