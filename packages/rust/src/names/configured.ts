import type { Crate } from "../cargo/crate.js";
import { attempt, Fault } from "../fault.js";
import type { Item, Unreadable } from "../syntax/ast.js";
import { parseInnerAttributes, settingsIn } from "../syntax/attributes.js";
import { Cursor } from "../syntax/cursor.js";
import { quote } from "../text.js";
import { type Configured, configure, unknownCondition } from "./cfg.js";
import type { Location } from "./locations.js";
import type { Definition } from "./module.js";

/** An item with its conditions applied, those of its generic parameters included. */
export function configureItem(item: Item, crate: Crate): Configured & { readonly item: Item } {
  const outcome = attempt(() => {
    const configured = configure(item.attributes, crate);
    // A list of derives that cannot be parsed throws here, as its type would otherwise pass as not wanted.
    settingsIn(configured.attributes, "derive");
    return { ...configured, item: configured.off ? item : withParameters(item, crate) };
  });
  if (!(outcome instanceof Fault)) return outcome;
  return { attributes: [], inactive: [], item: { ...unreadable(item, outcome), isDamaged: true } };
}

/** The `#![…]` at the start of a module. */
export function configureInner({ tokens }: Location, crate: Crate): Configured {
  return configure(tokens.length > 0 ? parseInnerAttributes(new Cursor(tokens, tokens[0])) : [], crate);
}

function withParameters(item: Item, crate: Crate): Item {
  if (!("parameters" in item) || item.parameters.every(({ attributes }) => attributes.length === 0))
    return item;
  const kept = item.parameters
    .map((parameter) => ({ ...configure(parameter.attributes, crate), parameter }))
    .filter(({ off }) => !off);
  const open = kept.find(({ doubt }) => doubt);
  if (!open?.doubt || item.kind === "impl")
    return { ...item, parameters: kept.map(({ parameter }) => parameter) };
  return unreadable(
    item,
    unknownCondition(item.span, `the parameter ${quote(open.parameter.name)}`, open.doubt),
  );
}

function unreadable(item: Item, fault: Fault): Unreadable {
  const { span, attributes, visibility } = item;
  return { kind: "unreadable", span, attributes, visibility, name: "name" in item ? item.name : "", fault };
}

/** The unknown conditions of an item and of the modules around it. */
export function doubtsAround({ doubt, module }: Pick<Definition, "doubt" | "module">): string[] {
  return [doubt, ...module.ancestry.map(({ owner }) => owner?.doubt)].filter((each) => each !== undefined);
}
