import { Fault, LimitFault } from "../fault.js";
import { LIBRARY_MACROS } from "../macros/library.js";
import type { Item, MacroCall, Unreadable } from "../syntax/ast.js";
import { parseItems } from "../syntax/items.js";
import { quote } from "../text.js";
import { type CallSite, expand } from "./macro-calls.js";
import type { Macro } from "./macro-paths.js";
import type { Context } from "./module.js";

/** A macro call that cannot be expanded, and why. */
export interface Opaque {
  readonly call: MacroCall;
  readonly fault: Fault;
  readonly macro?: Macro;
  readonly doubt?: string;
}

/** The items that a call stands for. A well-known macro that makes no types stands for none. */
export function itemsOf(call: MacroCall, macro: Macro, site: CallSite): { items: Item[]; context?: Context } {
  if (macro.kind === "known" && !["include", "paste"].includes(macro.name)) {
    const library = LIBRARY_MACROS.get(macro.name);
    if (library || !macro.affixes) return { items: library?.(call) ?? [] };
  }
  const { tokens, context } = expand(call, macro, site);
  const items = parseItems(tokens, call.span);
  const isFile = macro.kind === "known" && macro.name === "include";
  return { items: isFile ? items : items.map((item) => blameMacro(item, call)), context };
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
    const fault = madeByMacro(name, "is", call, cause);
    return { kind: "unreadable", span, attributes, visibility, name, fault };
  });
}

export function madeByMacro(
  name: string,
  verb: "is" | "may be",
  { span }: Pick<Fault, "span">,
  cause: Fault,
): Fault {
  return new Fault(span, `${quote(name)} ${verb} made by a macro that cannot be expanded: ${cause.reason}`);
}
