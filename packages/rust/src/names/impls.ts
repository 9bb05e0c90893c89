import { addTo, cached, last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Impl, Item, Type } from "../syntax/ast.js";
import { parseItems } from "../syntax/items.js";
import { parseType } from "../syntax/types.js";
import { blocksIn } from "./blocks.js";
import { configureItem } from "./configured.js";
import { itemsOf } from "./item-calls.js";
import { type CallSite, expandInline, macroOf } from "./macro-calls.js";
import type { Definition, Module } from "./module.js";
import type { Resolver } from "./resolver.js";
import { ANY, type Bearer, SelfTypes } from "./self-types.js";
import type { ModuleTree } from "./tree.js";

type Named = Definition<Item & { name: string }>;

/** Impls by the item that they are for, or by the name as written where that cannot be resolved. */
type Index = Map<Definition | string, Definition<Impl>[]>;

/** Finds the `impl` blocks of a type. Those can be anywhere in its crate, so it is asked only when it must be. */
export class Impls {
  readonly #local = new Map<Module, Index>();
  readonly #active = new Map<ModuleTree, Index>();
  readonly #dormant = new Map<ModuleTree, Index>();
  readonly #modules = new Map<ModuleTree, Module[]>();
  readonly #selfTypes = new Map<ModuleTree, SelfTypes>();
  readonly #possible = new Map<ModuleTree, Map<Bearer, Definition<Impl>[]>>();
  readonly #members = new Map<Impl, Definition[]>();

  constructor(readonly resolver: Resolver) {}

  /** Every module of a crate, and every block that may hold an impl. */
  modulesOf(tree: ModuleTree): Module[] {
    return cached(this.#modules, tree, () => {
      const modules = tree.modules();
      return [...modules, ...blocksIn(modules.flatMap(({ contents }) => contents.definitions))];
    });
  }

  /** Those in the type's own module. */
  beside(type: Named): Definition<Impl>[] {
    const { module } = type;
    return pick(
      cached(this.#local, module, () => this.#index(module.contents.definitions)),
      type,
    );
  }

  of(type: Named): Definition<Impl>[] {
    const { tree } = type.module;
    const all = () => this.modulesOf(tree).flatMap(({ contents }) => contents.definitions);
    const found = pick(
      cached(this.#active, tree, () => this.#index(all())),
      type,
    );
    // The block of a function that is being followed is none of the crate's modules.
    const isLocal = type.module.isBlock && !this.modulesOf(tree).includes(type.module);
    return isLocal ? this.beside(type) : found;
  }

  /** The impls of traits that may be for the type, or for a pointer to it. */
  possible(type: Named): Definition<Impl>[] {
    const { tree } = type.module;
    const index = cached(this.#possible, tree, () => {
      const byBearer = new Map<Bearer, Definition<Impl>[]>();
      for (const impl of this.modulesOf(tree).flatMap(({ contents }) => contents.ofKind("impl")))
        if (impl.item.trait) addTo(byBearer, this.selfTypes(tree).ofImpl(impl), impl);
      return byBearer;
    });
    return ([type, type.item.name, ANY] as const).flatMap((bearer) => index.get(bearer) ?? []);
  }

  selfTypes(tree: ModuleTree): SelfTypes {
    return cached(this.#selfTypes, tree, () => new SelfTypes(this.resolver, this.modulesOf(tree)));
  }

  /** Those that a feature would turn on. */
  dormant(type: Named): Definition<Impl>[] {
    const { tree } = type.module;
    const all = () => {
      const inBlocks = this.modulesOf(tree).flatMap(({ isBlock, contents }) =>
        isBlock ? contents.dormant : [],
      );
      const items = [...dormantItems(tree), ...inBlocks];
      return [...items, ...blocksIn(items).flatMap(({ contents }) => contents.definitions)];
    };
    return pick(
      cached(this.#dormant, tree, () => this.#index(all())),
      type,
    );
  }

  /** The functions, constants and types of an impl that are called `name`. */
  membersOf(impl: Definition<Impl>, name: string): Definition[] {
    const { item } = impl;
    const members = cached(this.#members, item, () => membersIn(parseItems(item.body, item.span), impl, 0));
    return members.filter(({ item }) => "name" in item && item.name === name);
  }

  #index(definitions: readonly Definition[]): Index {
    const index: Index = new Map();
    for (const definition of definitions) {
      const { item } = definition;
      if (item.kind !== "impl") continue;
      const owner = this.ownerOf(item.type, definition);
      if (owner) addTo(index, owner, { ...definition, item });
    }
    return index;
  }

  /** The item that a type is, whatever its arguments; or its name as written, where that cannot be resolved. */
  ownerOf(type: Type, site: CallSite, depth = 0): Definition | string | undefined {
    const { module } = site;
    if (type.kind === "reference") return this.ownerOf(type.element, site, depth + 1);
    if (type.kind === "macro" && depth <= LIMITS.nesting) {
      const made = attempt(() => expandInline(type.call, site, parseType));
      return made instanceof Fault ? undefined : this.ownerOf(made, site, depth + 1);
    }
    if (type.kind !== "path" || depth > LIMITS.nesting) return undefined;
    const target = attempt(() => this.resolver.resolve(module, type.path, "type"));
    if (target instanceof Fault) return last(type.path.names);
    if (target.kind !== "item") return undefined;
    const { item } = target.definition;
    return item.kind === "alias" ? this.ownerOf(item.type, target.definition, depth + 1) : target.definition;
  }
}

/** The items of an impl, with conditions applied. A macro that cannot be expanded adds none. */
function membersIn(items: readonly Item[], outer: Definition, depth: number): Definition[] {
  const { module, context } = outer;
  return items.flatMap((written) => {
    const configured = configureItem(written, module.tree.crate);
    const member = { ...configured, doubt: configured.doubt ?? outer.doubt, module, context };
    const { item, off } = member;
    if (off) return [];
    if (item.kind !== "macroCall") return member;
    const made = depth < LIMITS.nesting && attempt(() => itemsOf(item, macroOf(item, member), member));
    return made && !(made instanceof Fault) ? membersIn(made.items, member, depth + 1) : [];
  });
}

function pick(index: Index, type: Named): Definition<Impl>[] {
  return [...(index.get(type) ?? []), ...(index.get(type.item.name) ?? [])];
}

/** Everything in the crate that only a feature keeps out. */
export function dormantItems(tree: ModuleTree): Definition[] {
  const modules = tree.modules(({ contents }) => [...contents.children, ...contents.dormantChildren]);
  return modules.flatMap(({ contents, ancestry }) => {
    const off = ancestry.find(({ declaration }) => declaration?.off)?.declaration?.off;
    return [...contents.dormant, ...(off ? contents.definitions.map((each) => ({ ...each, off })) : [])];
  });
}
