import { cached, last } from "../collections.js";
import { tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import { wellKnown } from "../macros/well-known.js";
import type { Span } from "../source.js";
import type { Fields, Item } from "../syntax/ast.js";
import { is, isName, leavesOf, type Token } from "../syntax/tokens.js";
import type { CallSite } from "./macro-calls.js";
import type { Context, Definition, Module } from "./module.js";

/**
 * The blocks of code in these items that may hold an impl, and the blocks and modules inside those. A block
 * keeps its names to itself, but its impls count everywhere.
 */
export function blocksIn(definitions: readonly Definition[]): Module[] {
  const types = new Set(definitions.flatMap(({ item }) => typeNameOf(item) ?? []));
  const macros = implementingMacros(definitions);
  const blocksOf = (owner: Definition) =>
    bodiesOf(owner.item, macros)
      .filter((tokens) => mayImplement(tokens, types, macros))
      .map((tokens) => block(owner, tokens));
  const found = definitions.flatMap(blocksOf);
  // The loop also reaches those that it adds.
  for (const { contents } of found) {
    for (const inner of [...contents.children, ...contents.definitions.flatMap(blocksOf)]) found.push(inner);
  }
  return found;
}

const LOCAL_BLOCKS = new WeakMap<readonly Token[], Map<Module, Module>>();

/** The scope that the items of a block make, in a function that is being followed. */
export function localBlock({ module, context }: CallSite, items: readonly Token[], span: Span): Module {
  const blocks = LOCAL_BLOCKS.get(items) ?? new Map<Module, Module>();
  LOCAL_BLOCKS.set(items, blocks);
  const item: Item = { kind: "code", span, attributes: [], visibility: "self", body: items };
  return cached(blocks, module, () =>
    block({ item, module, context: context as Context, attributes: [], inactive: [] }, items),
  );
}

function block(owner: Definition, tokens: readonly Token[]): Module {
  const { item, module, context } = owner;
  return module.child(owner, () => {
    if (module.ancestry.length >= LIMITS.nesting) throw tooDeep(item.span, "blocks");
    return { ...context.location, tokens };
  });
}

/** The name that an item gives to a type, or may. */
function typeNameOf(item: Item): string | undefined {
  if (item.kind === "use")
    return item.name === last(item.path.names) || item.name === "*" ? undefined : item.name;
  return item.kind === "struct" || item.kind === "enum" || item.kind === "alias" ? item.name : undefined;
}

/** The `macro_rules!` that write an impl, or call one that does. They need not be given a type. */
function implementingMacros(definitions: readonly Definition[]): Set<string> {
  const macros = definitions.flatMap(({ item }) =>
    item.kind === "macroRules"
      ? { name: item.name, words: new Set(leavesOf(item.body).map(({ text }) => text)) }
      : [],
  );
  const found = new Set(
    macros.flatMap(({ name, words }) => (words.has("impl") && words.has("for") ? name : [])),
  );
  // The loop also reaches those that it adds.
  for (const inner of found) for (const { name, words } of macros) if (words.has(inner)) found.add(name);
  return found;
}

function bodiesOf(item: Item, macros: ReadonlySet<string>): (readonly Token[])[] {
  return item.kind === "fn" || item.kind === "impl" ? [item.body] : codeIn(expressionsOf(item), macros);
}

/** The parts of an item in which an expression can stand. */
function expressionsOf(item: Item): readonly Token[] {
  const typesOf = ({ fields }: Fields): Token[] => fields.flatMap(({ type }) => type.tokens);
  switch (item.kind) {
    case "const":
      return [...item.type.tokens, ...item.value];
    case "alias":
      return item.type.tokens;
    case "struct":
      return typesOf(item);
    case "enum":
      return item.variants.flatMap((variant) => [...typesOf(variant), ...(variant.discriminant ?? [])]);
    case "code":
    case "unreadable":
      return item.body ?? [];
    default:
      return [];
  }
}

/** What stands in each outermost pair of braces, and each call of one of `macros` outside them. */
function codeIn(tokens: readonly Token[], macros: ReadonlySet<string>): (readonly Token[])[] {
  return tokens.flatMap((token, index) => {
    if (token.kind !== "group") return [];
    if (!is(tokens[index - 1], "!") || !macros.has(tokens[index - 2]?.text))
      return token.text === "{" ? [token.tokens] : codeIn(token.tokens, macros);
    let start = index - 2;
    while (is(tokens[start - 1], "::") && isName(tokens[start - 2])) start -= 2;
    return [tokens.slice(start, index + 1)];
  });
}

/** Nearly all code has neither an `impl … for` nor a module or a macro that could stand for one, and is not parsed. */
function mayImplement(
  tokens: readonly Token[],
  types: ReadonlySet<string>,
  macros: ReadonlySet<string>,
): boolean {
  let isInHeader = false;
  let hasAliases = false;
  return tokens.some((token, index) => {
    if (isInHeader && is(token, "for")) return true;
    if (is(token, "mod")) return true;
    isInHeader = is(token, "impl") || (isInHeader && !is(token, "{") && !is(token, ";"));
    hasAliases ||= is(token, "type") || (is(token, "as") && /^\p{Lu}/u.test(tokens[index + 1]?.text));
    if (token.kind !== "group") return false;
    const name = is(tokens[index - 1], "!") && isName(tokens[index - 2]) ? tokens[index - 2].text : undefined;
    if (name === "include" || (name !== undefined && macros.has(name))) return true;
    if (is(tokens[index - 1], "#") && mayNameMacro(token.tokens)) return true;
    // A macro without arguments may name the type itself.
    const mayBeGiven = () => hasAliases || token.tokens.length === 0 || namesType(token.tokens, types);
    return (
      (name !== undefined && !wellKnown("call", name) && mayBeGiven()) ||
      mayImplement(token.tokens, types, macros)
    );
  });
}

/** Whether an attribute is a derive, or has a path that is not a tool's. */
function mayNameMacro([first, second]: readonly Token[]): boolean {
  return is(first, "derive") || (is(second, "::") && !is(first, "rustfmt") && !is(first, "clippy"));
}

function namesType(tokens: readonly Token[], types: ReadonlySet<string>): boolean {
  return tokens.some((token, index) =>
    token.kind === "group"
      ? namesType(token.tokens, types)
      : types.has(token.text) && !is(tokens[index + 1], "::"),
  );
}
