import { addTo, cached, last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Impl, Item, Type } from "../syntax/ast.js";
import { parseItems } from "../syntax/items.js";
import { parseType } from "../syntax/types.js";
import { blocksIn } from "./blocks.js";
import { configure } from "./cfg.js";
import { type CallSite, expandInline } from "./macro-calls.js";
import type { Definition, Module, ModuleTree } from "./module.js";
import type { Resolver } from "./resolver.js";

type Named = Definition<Item & { name: string }>;

/** Impls by the item that they are for, or by the name as written where that cannot be resolved. */
type Index = Map<Definition | string, Definition<Impl>[]>;

/** Finds the `impl` blocks of a type. Those can be anywhere in its crate, so it is asked only when it must be. */
export class Impls {
  readonly #local = new Map<Module, Index>();
  readonly #active = new Map<ModuleTree, Index>();
  readonly #dormant = new Map<ModuleTree, Index>();
  readonly #modules = new Map<ModuleTree, Module[]>();
  readonly #members = new Map<Impl, Item[]>();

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
    return pick(
      cached(this.#active, tree, () => this.#index(all())),
      type,
    );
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
  membersOf({ item: impl, module, doubt, context }: Definition<Impl>, name: string): Definition[] {
    return cached(this.#members, impl, () => parseItems(impl.body, impl.span))
      .filter((item) => "name" in item && item.name === name)
      .map((item) => ({ ...configure(item.attributes, module.tree.crate), item, module, context }))
      .filter(({ off }) => !off)
      .map((member) => ({ ...member, doubt: member.doubt ?? doubt }));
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
