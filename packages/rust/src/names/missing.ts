import { Fault } from "../fault.js";
import type { Path } from "../syntax/ast.js";
import { quote } from "../text.js";
import { missingFeatures } from "./cfg.js";
import type { Found } from "./lookup.js";
import type { Definition, Module } from "./module.js";
import { type Shadows, SIGN } from "./shadows.js";

/** A name that its module declares, but as another kind of thing: a function where a type is wanted. */
export class OtherNamespace extends Fault {}

/** The likeliest reason why a search that began in `module` has found nothing. */
export function notFound(
  module: Module,
  { name, namespace, span, blind, visited }: Found,
  shadows: Shadows,
): Fault {
  const searched = [...visited.keys()].map(({ contents }) => contents);
  const unreadable = searched.find(({ fault }) => fault)?.fault;
  if (unreadable) return unreadable;

  const dormant = searched
    .flatMap((contents) => contents.dormant)
    .find(({ item }) => "name" in item && item.name === name);
  if (dormant) return new Fault(span, `${quote(name)} is left out by a feature`, turnOn(dormant));

  const maker = (least: number) =>
    searched.map(({ module }) => shadows.of(module, name, least)).find(Boolean);
  const isOther =
    searched.some(({ byName }) => byName.has(name)) ||
    (namespace !== "macro" && isMacro(module, { span, isGlobal: false, names: ["self", name] }));
  const made = maker(SIGN.mentioned) ?? (isOther ? undefined : maker(SIGN.possible));
  if (made) return made;

  const home = [...(module.tree.isMain ? [] : [module.tree.name]), ...module.path];
  const where = home.length > 0 ? ` in ${quote(home.join("::"))}` : "";
  const reason = `cannot find ${quote(name)}${where}`;
  const glob = blind.find(({ source }) => source instanceof Fault || source.dependency)?.glob;
  if (isOther) return new OtherNamespace(span, reason);
  if (!glob) return new Fault(span, reason);
  const origin = quote(`${glob.item.path.names.join("::")}::*`);
  return new Fault(span, `${reason}, unless it comes from ${origin}, whose source is not at hand`);
}

function isMacro(module: Module, path: Path): boolean {
  return (["derive", "attribute", "call"] as const).some((form) => {
    const macro = module.tree.forest.macroPaths.find(module, path, form);
    return macro !== undefined && macro.kind !== "unseen";
  });
}

/** The remedy for what a feature leaves out. */
export function turnOn({ off, module: { tree } }: Pick<Definition, "off" | "module">): string {
  const features = off ? missingFeatures(off, tree.crate) : [];
  const flags = features.map((feature) => (tree.isMain ? feature : `${tree.crate.name}/${feature}`));
  return `turn it on with --features ${flags.join(",")}`;
}
