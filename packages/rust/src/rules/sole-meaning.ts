import { familiesOf } from "../types/family.js";
import type { Ty } from "../types/ty.js";
import type { Compilation } from "./compilation.js";

/**
 * What a name that an unknown condition decides must mean wherever it is serialized: the one of its meanings that
 * has the format's traits, if the others surely lack them. Any other type is given back as it is.
 */
export function soleMeaning(ty: Ty, { format, implementations }: Compilation): Ty {
  if (ty.kind !== "refused" || !ty.meanings) return ty;
  const families = familiesOf(format);
  const lacksTraits = (meaning: Ty) =>
    meaning.kind === "item" &&
    families.every(
      (family) =>
        !implementations.has(meaning.definition, family) &&
        !implementations.hidden(meaning.definition, family),
    );
  const [first, ...others] = ty.meanings.filter((meaning) => !lacksTraits(meaning));
  return first && first.kind !== "refused" && others.every((other) => isSameItem(first, other)) ? first : ty;
}

function isSameItem(one: Ty, other: Ty): boolean {
  const isItem = one.kind === "item" && other.kind === "item";
  return isItem && one.definition === other.definition && one.args.length === 0;
}
