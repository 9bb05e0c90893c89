import { last } from "../collections.js";
import type { MacroForm } from "../macros/well-known.js";
import type { Fn } from "../syntax/ast.js";
import { named, settingsIn, settingsOf } from "../syntax/attributes.js";
import { is, isName, leavesOf } from "../syntax/tokens.js";
import { doubtsAround } from "./configured.js";
import type { Macro } from "./macro-paths.js";
import type { Definition } from "./module.js";
import type { ModuleTree } from "./tree.js";

/** A `#[macro_export]` from anywhere in the crate, or one of its procedural macros. */
export function exportedBy(tree: ModuleTree, name: string, form: MacroForm): Macro | undefined {
  for (const definition of tree.root.declared.procedural) {
    const helpers = helpersOf(definition, name, form);
    if (!helpers) continue;
    return { kind: "procedural", tree, helpers, isIdentity: form === "attribute" && returnsItem(definition) };
  }
  const declared = form === "derive" ? bySynstructure(tree, name) : undefined;
  if (declared) return { kind: "procedural", tree, helpers: declared };
  const exported =
    form === "call"
      ? tree.macrosNamed(name).filter(({ attributes }) => named(attributes, "macro_export"))
      : [];
  if (exported.length === 0) return undefined;
  const doubt = exported.length > 1 ? exported.flatMap(doubtsAround)[0] : undefined;
  return { kind: "rules", definition: { ...exported[0], doubt } };
}

/** The helper attributes of a function, if it is the procedural macro of this name and form. */
function helpersOf(
  { item, attributes }: Definition<Fn>,
  name: string,
  form: MacroForm,
): string[] | undefined {
  if (form !== "derive") {
    const marker = form === "call" ? "proc_macro" : "proc_macro_attribute";
    return item.name === name && named(attributes, marker) ? [] : undefined;
  }
  const [derive, helpers] = settingsIn(attributes, "proc_macro_derive");
  if (derive?.name !== name) return undefined;
  return helpers ? settingsOf(helpers).map((helper) => helper.name) : [];
}

/** Whether the whole body of an attribute macro is the name of its second parameter. */
function returnsItem({ item: { inputs, body }, attributes, doubt }: Definition<Fn>): boolean {
  const isPlain = attributes.every(({ name }) => ["proc_macro_attribute", "doc", "allow"].includes(name));
  const second = inputs.findIndex((token) => is(token, ",")) + 1;
  const isParameter = second > 0 && isName(inputs[second]) && is(inputs[second + 1], ":");
  return !doubt && isPlain && isParameter && body.length === 1 && is(body[0], inputs[second].text);
}

/** The helpers in `decl_derive!([Name, attributes(helper)] => …)`, if the crate has that for this name. */
function bySynstructure({ root }: ModuleTree, name: string): string[] | undefined {
  for (const { item } of root.declared.ofKind("macroCall")) {
    if (last(item.path.names) !== "decl_derive") continue;
    const [derive, ...others] = leavesOf(item.body.slice(0, 1)).map(({ text }) => text);
    if (derive === name) return others;
  }
  return undefined;
}
