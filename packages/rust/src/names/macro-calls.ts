import { dirname, join } from "../cargo/paths.js";
import { last } from "../collections.js";
import { Fault, Nesting } from "../fault.js";
import { pasted } from "../macros/paste.js";
import { isDistinctive, wellKnown } from "../macros/well-known.js";
import type { Call } from "../syntax/ast.js";
import { settingsIn } from "../syntax/attributes.js";
import { Cursor } from "../syntax/cursor.js";
import { textIn } from "../syntax/literals.js";
import { isName, leaf, type Token } from "../syntax/tokens.js";
import { parseCall, parsePath } from "../syntax/types.js";
import { quote } from "../text.js";
import { unknownCondition } from "./cfg.js";
import { doubtsAround } from "./configured.js";
import { locateIncluded } from "./locations.js";
import type { Macro } from "./macro-paths.js";
import { macroInScope } from "./macro-scope.js";
import type { Context, Module } from "./module.js";

/** Stands in a text for the folder of the manifest, whose real path differs from one machine to the next. */
const MANIFEST_FOLDER = "\0folder";

/** Where a macro is called. */
export interface CallSite {
  readonly module: Module;
  readonly context?: Context;
  readonly doubt?: string;
  /** Whether its module is still being read, so that no macro can be looked for by its path. */
  readonly isEarly?: boolean;
}

/** What a call stands for, and how the calls in that are to be read. */
export interface Expansion {
  readonly tokens: readonly Token[];
  readonly context: Context | undefined;
}

/** The `macro_rules!` that a call finds above itself in the source. */
export function macroAbove({ path }: Call, { context }: CallSite): Macro | undefined {
  const definition = path.names.length === 1 ? macroInScope(path.names[0], context?.macros) : undefined;
  return definition && { kind: "rules", definition };
}

/** The macro of a call, wherever it is. This may read the rest of the crate, and others. */
export function macroOf(call: Call, site: CallSite): Macro {
  const { path } = call;
  const { module, context } = site;
  const { tree } = module;
  const name = last(path.names);
  const isBare = path.names.length === 1;
  const find = (names: readonly string[]) => tree.forest.macroPaths.find(module, { ...path, names }, "call");
  const found =
    macroAbove(call, site) ??
    (isBare && context?.home ? find([context.home, name]) : undefined) ??
    find(path.names);
  if (found && found.kind !== "unseen") return found;

  if (found || !isBare) return byName(found ?? { kind: "unseen", name });
  const known = wellKnown("call", name);
  if (known) return { kind: "known", ...known };
  // A macro that another macro defines is in no scope yet.
  const own = tree.macrosNamed(name);
  return own.length === 1 ? { kind: "rules", definition: own[0] } : { kind: "unseen", name };
}

/** Many crates pass on or imitate the well-known macros, but a `declare_id!(Name)` may well make a type. */
function byName(macro: Macro & { kind: "unseen" }): Macro {
  const known = wellKnown("call", macro.name);
  if (!known) return macro;
  if (macro.isGuess && (isDistinctive(known.name) || known.home.test("std")))
    return { kind: "known", ...known };
  return macro.isGuess || isDistinctive(known.name) ? { kind: "known", affixes: [], ...known } : macro;
}

/** The tokens that a call stands for. */
export function expand(
  call: Call,
  macro: Macro,
  site: CallSite,
  nesting = new Nesting("macro calls"),
): Expansion {
  const { context, module } = site;
  const subject = quote(`${last(call.path.names)}!`);
  if (macro.kind === "rules") {
    const {
      item,
      attributes,
      doubt,
      module: { tree },
    } = macro.definition;
    if (doubt && !doubtsAround(site).includes(doubt)) throw unknownCondition(call.span, subject, doubt);
    const home = (tree !== module.tree && tree.home) || "crate";
    const isLocal = settingsIn(attributes, "macro_export").some(({ name }) => name === "local_inner_macros");
    const tokens = tree.expander.expand(item, call, home);
    return { tokens, context: context && { ...context, home: isLocal ? home : undefined } };
  }
  if (macro.kind === "procedural") throw new Fault(call.span, `${subject} is a procedural macro`);
  if (macro.name === "include") return included(call, site, nesting);
  if (macro.name === "paste") return { tokens: pasted(call.body), context };
  const text = builtInText(call, macro, site, nesting);
  if (text === undefined || text.includes(MANIFEST_FOLDER))
    throw new Fault(call.span, `${subject} is not a \`macro_rules!\` of this crate`);
  return { tokens: [leaf("string", `"${text.replace(/["\\]/g, "\\$&")}"`, call.span)], context };
}

/** The type or the expression that a call stands for. */
export function expandInline<T>(call: Call, site: CallSite, parse: (cursor: Cursor) => T): T {
  return new Cursor(expand(call, macroOf(call, site), site).tokens, call.span).whole(parse);
}

function included(call: Call, site: CallSite, nesting: Nesting): Expansion {
  const {
    context,
    module: { tree },
  } = site;
  const missing = new Fault(call.span, "the file of this `include!` is not part of the source");
  const [path] = new Cursor(call.body, call.span).list((cursor) => textAt(cursor, site, nesting));
  if (!context || path === undefined) throw missing;
  const file = path.startsWith(MANIFEST_FOLDER)
    ? join(tree.crate.folder, `.${path.slice(MANIFEST_FOLDER.length)}`)
    : join(dirname(context.location.file), path);
  const tokens = tree.tokensOf(file, call.span);
  if (!tokens) throw missing;
  tree.expander.spend(tokens.length, call.span);
  return { tokens, context: { ...context, location: locateIncluded(file, tokens, context.location) } };
}

/** What `concat!`, `env!` or `stringify!` gives, if the source settles it. */
function builtInText(call: Call, macro: Macro, site: CallSite, nesting: Nesting): string | undefined {
  const name = macro.kind === "known" ? macro.name : "";
  const { tree } = site.module;
  const cursor = new Cursor(call.body, call.span);
  if (name === "stringify")
    return cursor.tokens.length === 1 && isName(cursor.peek()) ? cursor.next().text : undefined;
  if (name !== "concat" && name !== "env") return undefined;
  const parts = cursor.list(() => textAt(cursor, site, nesting));
  if (parts.includes(undefined)) return undefined;
  if (name === "concat") return parts.join("");
  const variables = new Map([
    ["CARGO_MANIFEST_DIR", MANIFEST_FOLDER],
    ["CARGO_PKG_NAME", tree.crate.name],
    ["CARGO_PKG_VERSION", tree.crate.version],
  ]);
  return tree.isLone ? undefined : variables.get(parts[0] ?? "");
}

/** Reads a literal, or a call that comes to one. */
function textAt(cursor: Cursor, site: CallSite, nesting: Nesting): string | undefined {
  const { span } = cursor;
  const token = cursor.peek();
  if (token?.kind === "number") return /^(0|[1-9]\d*)$/.test(cursor.next().text) ? token.text : undefined;
  if (token?.kind === "string" || token?.kind === "char") {
    site.module.tree.expander.spend(token.text.length, span);
    return textIn(cursor.next());
  }
  if (cursor.at("(")) return cursor.enter("(").whole((inside) => textAt(inside, site, nesting));
  const call = parseCall(cursor, parsePath(cursor).path);
  const macro = macroAbove(call, site) ?? builtIn(call) ?? (site.isEarly ? undefined : macroOf(call, site));
  return nesting.enter(span, () => {
    if (macro?.kind !== "rules") return macro && builtInText(call, macro, site, nesting);
    const { tokens, context } = expand(call, macro, site, nesting);
    return new Cursor(tokens, span).whole((inside) => textAt(inside, { ...site, context }, nesting));
  });
}

/** One of the standard library's macros, or `cfg_if!`. These are known by name, without a search. */
export function builtIn({ path: { names } }: Call): Macro | undefined {
  const name = last(names);
  const known = wellKnown("call", name, name === "cfg_if" || names.length > 1 ? names[0] : "std");
  return known && (name === "cfg_if" || known.home.test("std")) ? { kind: "known", ...known } : undefined;
}
