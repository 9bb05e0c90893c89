import type { Crate } from "../cargo/crate.js";
import { cached, last } from "../collections.js";
import { attempt, Fault, Nesting, orThrow } from "../fault.js";
import type { Span } from "../source.js";
import type { Path, Use } from "../syntax/ast.js";
import { quote } from "../text.js";
import { Lookup } from "./lookup.js";
import { notFound } from "./missing.js";
import type { Definition, Module } from "./module.js";
import { inPrelude, PRIMITIVES, STANDARD_CRATES } from "./prelude.js";
import { asPrefix } from "./several-meanings.js";
import { type External, inStd, type Namespace, type Target } from "./targets.js";
import { ModuleTree } from "./tree.js";

/** What the compiler knows, without any source, of a path that starts with a package's name. */
export type Knowledge = (path: readonly string[]) => object | undefined;

/** Turns paths into what they name, in the main crate and as far into its dependencies as they lead. */
export class Resolver {
  readonly main: ModuleTree;
  readonly nesting = new Nesting("imports");
  /** What to tell the user about the source of each dependency that has been entered. */
  readonly notes = new Map<ModuleTree, string>();
  readonly lookup: Lookup;
  readonly #imports = new Map<Namespace, Map<Use, Target | Fault>>();

  constructor(crate: Crate, knowledge: Knowledge) {
    this.main = new ModuleTree(crate);
    this.lookup = new Lookup(this, knowledge);
  }

  /** What `path` means in `module`. It stops at the border of another crate: see `enter`. */
  resolve(module: Module, path: Path, namespace: Namespace, importing?: Use): Target {
    const [first, ...others] = path.names;
    const start =
      others.length > 0
        ? asPrefix(() => this.#first(module, path, "type", importing))
        : this.#first(module, path, namespace, importing);
    // `use std::u8;` or a `mod str` leaves the type of that name as it is.
    const isPrimitive = start.kind === "module" && others.length === 0 && !importing && PRIMITIVES.has(first);
    return isPrimitive ? inStd(first) : this.#descend(start, others, namespace, path.span);
  }

  /** Follows a path into the source of its crate, where it may lead on to yet another one. */
  enter({ path, dependency }: External, namespace: Namespace, span: Span): Target {
    const name = quote(path.join("::"));
    if (!dependency) throw new Fault(span, `${name} has no known layout`);
    const { source } = dependency;
    if (!source.crate)
      throw new Fault(span, `${name} is in a crate whose source is not at hand: ${source.missing}`);
    const tree = this.main.treeOf(dependency) as ModuleTree;
    if (source.note) this.notes.set(tree, source.note);
    return this.#descend({ kind: "module", module: tree.root }, path.slice(1), namespace, span);
  }

  /** Follows `target` from crate to crate, until it is no longer external or `isEnough`. */
  follow(target: Target, namespace: Namespace, span: Span, isEnough: (at: External) => boolean): Target {
    if (target.kind !== "external" || isEnough(target)) return target;
    return this.nesting.enter(span, () =>
      this.follow(this.enter(target, namespace, span), namespace, span, isEnough),
    );
  }

  /** What a `use` or an `extern crate` brings in. */
  imported({ item, module }: Definition<Use>, namespace: Namespace): Target | Fault {
    const outcomes = cached(this.#imports, namespace, () => new Map());
    if (!outcomes.has(item)) {
      outcomes.set(item, new Fault(item.span, `the import of ${quote(item.name)} leads back to itself`));
      const resolve = () => this.resolve(module, item.path, namespace, item);
      outcomes.set(
        item,
        attempt(() => this.nesting.enter(item.span, resolve)),
      );
    }
    return outcomes.get(item);
  }

  #first(module: Module, path: Path, namespace: Namespace, importing: Use | undefined): Target {
    const { names, span, isGlobal } = path;
    const { tree } = module;
    const [name] = names;
    if (name === "crate" || (name === "self" && isGlobal)) return { kind: "module", module: tree.root };
    if (name === "self" || name === "super") return this.#member(last(module.scopes), name, "type", span);
    const home = tree.homeNamed(name);
    if (home) return home;

    const startsAtRoot =
      tree.crate.edition === 2015 && importing?.kind !== "externCrate" && (isGlobal || importing);
    const scopes = startsAtRoot ? [tree.root] : isGlobal ? [] : module.scopes;
    const mayBeCrate = namespace === "type" && (names.length > 1 || importing !== undefined || isGlobal);
    const crate = mayBeCrate ? this.#crateNamed(tree, name, importing) : undefined;
    // `use bitflags::bitflags;` imports a macro, and leaves the crate of that name in scope.
    const isEcho = ({ item }: Definition) =>
      item === importing || (item.kind === "use" && item.path.names[0] === name && crate !== undefined);
    // An import that both a glob and a crate would fit does not compile, so there the globs need no opening.
    const skipsGlobs =
      crate !== undefined && importing !== undefined && (!tree.isLone || STANDARD_CRATES.includes(name));

    for (const scope of scopes) {
      const found = this.lookup.find(scope, { name, namespace, span, ignores: isEcho, skipsGlobs });
      const target = this.lookup.choose(found, scope.isBlock ? undefined : (inPrelude(name) ?? crate));
      if (target || !scope.isBlock) return orThrow(target ?? notFound(scope, found, this.lookup.shadows));
    }
    return orThrow(crate ?? new Fault(span, `cannot find the crate ${quote(name)}`));
  }

  /** An `extern crate` at the root names a crate for every module. */
  #crateNamed(tree: ModuleTree, name: string, importing: Use | undefined): Target | undefined {
    const declared = tree.root.contents.byName.get(name)?.find(({ item }) => item.kind === "externCrate");
    if (declared && importing?.kind !== "externCrate")
      return orThrow(this.imported(declared as Definition<Use>, "type"));
    if (STANDARD_CRATES.includes(name)) return inStd();
    const dependency = tree.dependency(name);
    return dependency && { kind: "external", path: [dependency.package], dependency };
  }

  #descend(start: Target, names: readonly string[], namespace: Namespace, span: Span): Target {
    let target = start;
    for (const [index, name] of names.entries()) {
      if (target.kind === "external") return { ...target, path: [...target.path, ...names.slice(index)] };
      if (target.kind === "item") return { ...target, members: [...target.members, ...names.slice(index)] };
      const { module } = target;
      target =
        index < names.length - 1
          ? asPrefix(() => this.#member(module, name, "type", span))
          : this.#member(module, name, namespace, span);
    }
    return target;
  }

  #member(module: Module, name: string, namespace: Namespace, span: Span): Target {
    if (name === "self") return { kind: "module", module };
    if (name === "super") {
      if (!module.parent) throw new Fault(span, "`super` leads out of the source that was given");
      return { kind: "module", module: last(module.parent.scopes) };
    }
    const found = this.lookup.find(module, { name, namespace, span });
    return orThrow(this.lookup.choose(found, undefined) ?? notFound(module, found, this.lookup.shadows));
  }
}
