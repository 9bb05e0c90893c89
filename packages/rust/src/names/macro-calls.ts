import { dirname, join } from "../cargo/paths.js";
import { last } from "../collections.js";
import { Fault, LimitFault } from "../fault.js";
import { LIBRARY_MACROS } from "../macros/library.js";
import type { Item, MacroCall, MacroRules, Unreadable } from "../syntax/ast.js";
import { parseItems } from "../syntax/items.js";
import { textIn } from "../syntax/literals.js";
import { leavesOf } from "../syntax/tokens.js";
import { quote, words } from "../text.js";
import { unknownCondition } from "./cfg.js";
import type { Contents, MacroScope } from "./contents.js";
import type { Location } from "./locations.js";
import type { Definition } from "./module.js";

/** Common macros of other crates, for which it is not worth reading a whole crate in search of a definition. */
const FOREIGN = words("include thread_local lazy_static compile_error declare_id entrypoint bitflags cfg_if");

/** A macro call that cannot be expanded, and why. */
export interface Opaque {
  readonly call: MacroCall;
  readonly fault: Fault;
}

/** The macro that a call by a bare name finds above itself in the source. */
export function macroInScope({ path }: MacroCall, innermost: MacroScope | undefined) {
  if (path.names.length > 1) return undefined;
  let scope = innermost;
  while (scope && scope.macro.item.name !== path.names[0]) scope = scope.outer;
  return scope?.macro;
}

/** The macro that a call reaches by a path or an import, if the crate itself has exactly one of that name. */
export function macroElsewhere({ item, module }: Definition<MacroCall>, { byName }: Contents) {
  const [first, ...others] = item.path.names;
  const imported = byName.get(first)?.find((definition) => definition.item.kind === "use")?.item;
  const names = imported?.kind === "use" ? [...imported.path.names, ...others] : item.path.names;
  const isLocal =
    names.length === 1
      ? !FOREIGN.includes(first)
      : ["crate", "self", "super"].includes(names[0]) ||
        byName.get(names[0])?.some((definition) => definition.item.kind === "mod");
  const macros = isLocal ? module.tree.macrosNamed(last(names)) : [];
  return macros.length === 1 ? macros[0] : undefined;
}

/** The items that a call stands for. `macro` is its definition, if the crate has one. */
export function expandCall(
  { item: call, module: { tree } }: Definition<MacroCall>,
  macro: Definition<MacroRules> | undefined,
  location: Location,
): Item[] {
  const name = last(call.path.names);
  if (macro?.doubt) throw unknownCondition(call.span, quote(`${name}!`), macro.doubt);
  if (macro)
    return parseItems(tree.expander.expand(macro.item, call), call.span).map((item) =>
      blameMacro(item, call),
    );
  const library = LIBRARY_MACROS.get(name);
  if (library) return library(call);
  if (name !== "include")
    throw new Fault(call.span, `${quote(`${name}!`)} is not a \`macro_rules!\` of this crate`);

  const [path] = call.body;
  const folder = dirname(location.files[0]);
  const tokens = path?.kind === "string" ? tree.tokensOf(join(folder, textIn(path)), call.span) : undefined;
  if (!tokens) throw new Fault(call.span, "the file of this `include!` is not part of the source");
  tree.expander.spend(tokens.length, call.span);
  return parseItems(tokens, call.span);
}

/** A syntax error in a macro's output lies in no file, and keeps out only the type that has it. */
function blameMacro(item: Item, call: MacroCall): Item {
  if (item.kind !== "unreadable" || !item.isDamaged) return item;
  return { ...item, isDamaged: false, fault: madeByMacro(item.name, "is", call, item.fault), inMacro: call };
}

/** The types that are spelled out in a call that cannot be expanded. The macro may do anything to them. */
export function typesInside(call: MacroCall, cause: Fault): Unreadable[] {
  const items = cause instanceof LimitFault ? [] : parseItems(call.body, call.span);
  return items.flatMap((item) => {
    const isType = item.kind === "struct" || item.kind === "enum" || item.kind === "alias";
    if (!(isType || item.kind === "unreadable") || item.name === "") return [];
    const { span, attributes, visibility, name } = item;
    return {
      kind: "unreadable",
      span,
      attributes,
      visibility,
      name,
      fault: madeByMacro(name, "is", call, cause),
    };
  });
}

export function madeByMacro(name: string, verb: "is" | "may be", call: MacroCall, cause: Fault): Fault {
  return new Fault(
    call.span,
    `${quote(name)} ${verb} made by a macro that cannot be expanded: ${cause.reason}`,
  );
}

/** For each word in these calls, the macros' own names included, the first of them that has it. */
export function mentionsIn<Each extends Pick<Opaque, "call">>(calls: readonly Each[]): Map<string, Each> {
  const mentions = new Map<string, Each>();
  for (const each of calls.toReversed()) {
    mentions.set(`${last(each.call.path.names)}!`, each);
    for (const { text } of leavesOf(each.call.body)) mentions.set(text, each);
  }
  return mentions;
}
