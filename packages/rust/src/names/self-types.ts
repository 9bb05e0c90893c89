import { last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Alias, Impl, Type } from "../syntax/ast.js";
import { is, leavesOf } from "../syntax/tokens.js";
import { parseType } from "../syntax/types.js";
import { type CallSite, expandInline } from "./macro-calls.js";
import type { Definition, Module } from "./module.js";
import type { Resolver } from "./resolver.js";

/** Stands for every type of the crate. */
export const ANY = Symbol("any type");

/** An item, all the items of one name, or any item. */
export type Bearer = Definition | string | typeof ANY | undefined;

/** The wrappers through which a crate may implement another's trait for its own type, as it may through `&`. */
const FUNDAMENTAL = ["Box", "Pin"];

interface Place {
  readonly site: CallSite;
  /** What each generic parameter in scope stands for. */
  readonly parameters: ReadonlyMap<string, Bearer>;
  readonly depth: number;
}

/** Tells whose bytes an impl may decide, where the type in its header is more than an item's name. */
export class SelfTypes {
  /** The names that the crate gives only to structs and enums. */
  readonly #plain: Set<string>;

  constructor(
    readonly resolver: Resolver,
    modules: readonly Module[],
  ) {
    const items = modules.flatMap(({ contents }) => contents.definitions.map(({ item }) => item));
    this.#plain = new Set(
      items.flatMap((item) => (item.kind === "struct" || item.kind === "enum" ? item.name : [])),
    );
    for (const item of items) {
      const isRenaming = item.kind === "use" && item.name !== last(item.path.names);
      if (item.kind === "alias" || isRenaming) this.#plain.delete(item.name);
    }
  }

  ofImpl(impl: Definition<Impl>): Bearer {
    const { type, parameters } = impl.item;
    // Only a trait's own crate can implement it for a parameter. Behind `&` or `Box` that passes the work on.
    const bearer = type.kind === "path" && type.args.length === 0 ? ANY : undefined;
    return this.of(type, impl, new Map(parameters.map(({ name }) => [name, bearer])));
  }

  of(type: Type, site: CallSite, parameters: Place["parameters"] = new Map()): Bearer {
    return this.#of(type, { site, parameters, depth: 0 });
  }

  #of(type: Type, outer: Place): Bearer {
    const place = { ...outer, depth: outer.depth + 1 };
    if (place.depth > LIMITS.nesting) return ANY;
    switch (type.kind) {
      case "reference":
        return this.#of(type.element, place);
      case "macro": {
        const made = attempt(() => expandInline(type.call, place.site, parseType));
        return made instanceof Fault ? ANY : this.#of(made, place);
      }
      case "path":
        return this.#ofPath(type, place);
      case "associated":
        return ANY;
      case "other":
        return is(type.tokens[0], "<") ? ANY : undefined;
      default:
        return undefined;
    }
  }

  #ofPath({ path, args }: Type & { kind: "path" }, place: Place): Bearer {
    const { module } = place.site;
    const [first, name] = [path.names[0], last(path.names)];
    if (place.parameters.has(first)) return path.names.length > 1 ? ANY : place.parameters.get(first);
    const target = attempt(() => this.resolver.resolve(module, path, "type"));
    // Pasted text need not have every type that it names.
    if (target instanceof Fault)
      return args.length === 0 && (module.tree.isLone || this.#plain.has(name)) ? name : ANY;
    if (target.kind === "module") return undefined;
    if (target.kind === "external") {
      if (args.length === 0) return undefined;
      if (FUNDAMENTAL.includes(last(target.path))) return this.#of(args[0], place);
      // Another crate's alias may lead back to one of this crate's types.
      return target.dependency ? ANY : undefined;
    }
    const { definition, members } = target;
    const { item } = definition;
    if (members.length > 0 || mayBeAlias(definition)) return ANY;
    return item.kind === "alias" ? this.#ofAlias({ ...definition, item }, args, place) : definition;
  }

  #ofAlias(alias: Definition<Alias>, args: readonly Type[], place: Place): Bearer {
    const parameters = new Map<string, Bearer>();
    const inside = { site: alias, parameters, depth: place.depth };
    for (const [index, { name }] of alias.item.parameters.entries())
      parameters.set(name, index < args.length ? this.#of(args[index], place) : ANY);
    return this.#of(alias.item.type, inside);
  }
}

/** Whether an item that cannot be read is written as `type Name`, by itself or in a macro's arguments. */
function mayBeAlias({ item, module }: Definition): boolean {
  if (item.kind !== "unreadable") return false;
  const leaves = leavesOf([...(item.body ?? []), ...module.contents.opaque.flatMap(({ call }) => call.body)]);
  return leaves.some((token, index) => is(token, "type") && leaves[index + 1]?.text === item.name);
}
