import { last } from "../collections.js";
import { tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import { wellKnown } from "../macros/well-known.js";
import type { Item } from "../syntax/ast.js";
import { is, isName, type Token } from "../syntax/tokens.js";
import type { Definition, Module } from "./module.js";

/**
 * The blocks of code in these items that may hold an impl, and the blocks and modules inside those. A block
 * keeps its names to itself, but its impls count everywhere.
 */
export function blocksIn(definitions: readonly Definition[]): Module[] {
  const types = new Set(definitions.flatMap(({ item }) => typeNameOf(item) ?? []));
  const blocksOf = (owner: Definition) =>
    bodiesOf(owner.item)
      .filter((tokens) => mayImplement(tokens, types))
      .map((tokens) => block(owner, tokens));
  const found = definitions.flatMap(blocksOf);
  // The loop also reaches those that it adds.
  for (const { contents } of found) {
    for (const inner of [...contents.children, ...contents.definitions.flatMap(blocksOf)]) found.push(inner);
  }
  return found;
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

function bodiesOf(item: Item): (readonly Token[])[] {
  if (item.kind === "fn" || item.kind === "impl") return [item.body];
  if (item.kind === "const") return bracesIn(item.value);
  return item.kind === "code" || item.kind === "unreadable" ? bracesIn(item.body ?? []) : [];
}

/** What stands in each outermost pair of braces. */
function bracesIn(tokens: readonly Token[]): (readonly Token[])[] {
  return tokens.flatMap((token) => {
    if (token.kind !== "group") return [];
    return token.text === "{" ? [token.tokens] : bracesIn(token.tokens);
  });
}

/** Nearly all code has neither an `impl … for` nor a macro that could stand for one, and is not parsed. */
function mayImplement(tokens: readonly Token[], types: ReadonlySet<string>): boolean {
  let isInHeader = false;
  let hasAliases = false;
  return tokens.some((token, index) => {
    if (isInHeader && is(token, "for")) return true;
    isInHeader = is(token, "impl") || (isInHeader && !is(token, "{") && !is(token, ";"));
    hasAliases ||= is(token, "type") || (is(token, "as") && /^\p{Lu}/u.test(tokens[index + 1]?.text));
    if (token.kind !== "group") return false;
    const name = is(tokens[index - 1], "!") && isName(tokens[index - 2]) ? tokens[index - 2].text : undefined;
    if (name === "include") return true;
    // A macro without arguments may name the type itself.
    const mayBeGiven = () => hasAliases || token.tokens.length === 0 || namesType(token.tokens, types);
    return (
      (name !== undefined && !wellKnown("call", name) && mayBeGiven()) || mayImplement(token.tokens, types)
    );
  });
}

function namesType(tokens: readonly Token[], types: ReadonlySet<string>): boolean {
  return tokens.some((token, index) =>
    token.kind === "group"
      ? namesType(token.tokens, types)
      : types.has(token.text) && !is(tokens[index + 1], "::"),
  );
}
