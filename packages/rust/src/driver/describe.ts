import { type Definition, pathTo } from "../names/module.js";
import type { RustDeclaration } from "../rules/declaration.js";
import { placeOf } from "../source.js";
import { spelled } from "../syntax/cursor.js";
import { tyText } from "../types/ty.js";

/** What `generate` tells of the Rust type behind an export. */
export function describe(declaration: RustDeclaration, publicPaths: ReadonlyMap<Definition, string>) {
  const { definition, ty, template, derives, role } = declaration;
  const generics = definition && "parameters" in definition.item ? definition.item : undefined;
  const isOpen = template === declaration;
  const args = template && !isOpen && role !== "alias" ? `<${ty.args.map(tyText).join(", ")}>` : "";
  return {
    path: definition ? pathTo(definition).map(spelled).join("::") + args : tyText(ty),
    publicPath: definition && !args ? publicPaths.get(definition) : undefined,
    parameters: isOpen ? (generics?.parameters.map(({ name }) => name) ?? []) : [],
    lifetimes: generics?.lifetimes ?? 0,
    derives,
    place: placeOf(definition?.item.span),
  };
}
