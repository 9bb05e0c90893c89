import { cached, last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import { wellKnown } from "../macros/well-known.js";
import type { Span } from "../source.js";
import type { Use } from "../syntax/ast.js";
import { quote } from "../text.js";
import { unknownCondition } from "./cfg.js";
import type { Contents } from "./contents.js";
import { type BlindGlob, GlobIndex } from "./globs.js";
import { OtherNamespace } from "./missing.js";
import { commonAncestor, type Definition, isVisible, type Module } from "./module.js";
import { inPrelude } from "./prelude.js";
import type { Knowledge, Resolver } from "./resolver.js";
import { SeveralMeanings, withoutMeanings } from "./several-meanings.js";
import { Shadows, SIGN, signNeeded } from "./shadows.js";
import { type External, type ItemTarget, isSameTarget, type Namespace, type Target } from "./targets.js";
import type { Unexpanded } from "./unexpanded.js";

export interface Query {
  readonly name: string;
  readonly namespace: Namespace;
  readonly span: Span;
  /** Items of the first module that do not count. */
  readonly ignores?: (definition: Definition) => boolean;
  readonly skipsGlobs?: boolean;
  /** Whether an import from another crate counts without a look at what it is there. */
  readonly trustsImports?: boolean;
}

/** One meaning of a name, and the unknown condition under which it has it. */
interface Meaning {
  readonly target: Target | Fault;
  readonly doubt?: string;
}

/** A search, and what it has found so far. It ends at the first meaning that is beyond doubt. */
export interface Found extends Query {
  readonly meanings: Meaning[];
  /** The globs on the way that might have brought the name too. */
  readonly blind: BlindGlob[];
  readonly visited: Map<Module, Set<Module | undefined>>;
  /** Why what a glob has brought may be hidden by an item that cannot be seen. */
  shadow?: Fault;
  /** An import that has been passed over, as it is known only as a macro or a trait. */
  passed?: Target;
}

/** Looks for one name in one module: among its items and imports, and then through its globs. */
export class Lookup {
  readonly shadows = new Shadows();
  readonly #globs = new Map<Module, GlobIndex>();

  constructor(
    readonly resolver: Resolver,
    readonly knowledge: Knowledge,
  ) {}

  find(module: Module, query: Query): Found {
    const found: Found = { ...query, meanings: [], blind: [], visited: new Map() };
    if (this.#search(module, module, undefined, found)) return found;
    for (const { glob, source } of found.blind) {
      if (source instanceof Fault) continue;
      const path = [...source.path, query.name];
      if (!this.knowledge(path)) continue;
      const target = { ...source, path };
      const shadow = this.#shadow([module, glob.module], target, found);
      found.meanings.push({ target: shadow ?? target, doubt: glob.doubt });
    }
    return found;
  }

  /** The one meaning that the name has wherever the crate compiles. `fallback` is what it means outside the module. */
  choose(found: Found, fallback: Target | undefined): Target | Fault | undefined {
    if (found.meanings.length === 0) {
      const shadow = found.shadow ?? (fallback && this.#shadow([...found.visited.keys()], fallback, found));
      return shadow ?? fallback ?? found.passed;
    }
    const { meanings, span, name } = found;
    const doubt = meanings.find((meaning) => meaning.doubt)?.doubt;
    const [{ target }] = meanings;
    if (doubt === undefined) return target;
    const others = meanings.map((meaning) => meaning.target);
    const isOpen = meanings.every((meaning) => meaning.doubt);
    if (fallback && isOpen && !isGuess(fallback)) others.push(fallback);
    const isSame = (other: Target | Fault) =>
      !(target instanceof Fault || other instanceof Fault) && this.#isSame(other, target);
    if (others.every(isSame) && !this.#hasUnseenTwin(found)) return target;

    const fault =
      target instanceof Fault ? target : unknownCondition(span, `the meaning of ${quote(name)}`, doubt);
    const all = others.flatMap<Target | Fault>((other) =>
      other instanceof SeveralMeanings ? other.targets : other,
    );
    const mayBeMore = () => found.shadow || (isOpen && found.blind.length > 0) || this.#hasUnseenTwin(found);
    return all.every(isTarget) && !mayBeMore()
      ? new SeveralMeanings(fault, [...new Set(all)])
      : withoutMeanings(fault);
  }

  /** Whether something unexpanded, under another condition than all that has been found, may define the name. */
  #hasUnseenTwin({ meanings, visited, name, namespace }: Found): boolean {
    if (namespace === "macro" || meanings.some(({ doubt }) => !doubt)) return false;
    const isOther = ({ doubt }: Unexpanded) =>
      doubt !== undefined && meanings.every((each) => each.doubt !== doubt);
    const isOtherFile = (source: Unexpanded) => source.form === "file" && isOther(source);
    return [...visited.keys()].some(
      (module) =>
        this.shadows.of(module, name, SIGN.mentioned, isOther) ??
        this.shadows.of(module, name, SIGN.possible, isOtherFile),
    );
  }

  #isSame(one: Target, other: Target): boolean {
    if (one.kind !== "external" || other.kind !== "external") return isSameTarget(one, other);
    const known = this.knowledge(one.path);
    return known ? known === this.knowledge(other.path) : isSameTarget(one, other);
  }

  /** Returns whether the search is over. An item counts only if it is visible to `viewer`. */
  #search(module: Module, viewer: Module | undefined, doubt: string | undefined, found: Found): boolean {
    const isFirst = found.visited.size === 0;
    const viewers = cached(found.visited, module, () => new Set());
    if (viewers.has(viewer)) return false;
    viewers.add(viewer);

    for (const definition of this.#candidates(module, found.name)) {
      const target = isFirst && found.ignores?.(definition) ? undefined : this.#targetOf(definition, found);
      if (!target) continue;
      const isSeen = isVisible(definition, viewer);
      const { off, doubt: own = definition.doubt } = innerCondition(definition);
      if (off) continue;
      if (isSeen) found.meanings.push({ target, doubt: doubt ?? own });
      // Even an item that cannot be seen hides what its module's globs bring.
      if (!own) return isSeen && !doubt;
    }
    if (found.skipsGlobs) return false;
    const count = found.meanings.length;
    const isOver = this.#searchGlobs(module, viewer, doubt, found);
    const brought = found.meanings[count]?.target;
    const shadow = brought && this.#shadow([module], brought, found);
    if (!shadow) return isOver;
    // Another glob may yet bring the name beyond doubt, and Rust allows two globs only one meaning.
    found.meanings.length = count;
    found.shadow ??= shadow;
    return false;
  }

  /** Why one of `modules` may hide `target`. */
  #shadow(modules: readonly Module[], target: Target | Fault, { name, namespace, skipsGlobs }: Query) {
    if (target instanceof Fault || namespace === "macro" || skipsGlobs) return undefined;
    const least = signNeeded(
      name,
      target,
      target.kind === "external" && this.knowledge(target.path) !== undefined,
    );
    for (const module of modules) {
      const fault = this.shadows.of(module, name, least);
      if (fault) return fault.withRemedy(`if it is not, import ${quote(name)} by name`);
    }
    return undefined;
  }

  #searchGlobs(module: Module, viewer: Module | undefined, doubt: string | undefined, found: Found): boolean {
    const index = cached(this.#globs, module, () => new GlobIndex(module, (glob) => this.#open(glob)));
    for (const { glob, source } of index.providers(found.name)) {
      if (!isVisible(glob, viewer)) continue;
      const search = () => this.#search(source, commonAncestor(viewer, source), doubt ?? glob.doubt, found);
      if (this.resolver.nesting.enter(found.span, search)) return true;
    }
    for (const blind of index.blind) if (isVisible(blind.glob, viewer)) found.blind.push(blind);
    return false;
  }

  /** Items come before imports, which may turn out to be of another namespace. */
  #candidates(module: Module, name: string): Definition[] {
    const rank = ({ item }: Definition) => ["use", "unreadable"].indexOf(item.kind);
    return (module.contents.byName.get(name) ?? []).toSorted((one, other) => rank(one) - rank(other));
  }

  #targetOf(definition: Definition, found: Found): Target | Fault | undefined {
    const { item, module } = definition;
    const { name, namespace } = found;
    if (item.kind === "use" || (item.kind === "externCrate" && namespace === "type")) {
      const target = this.resolver.imported(definition as Definition<Use>, namespace);
      if (target instanceof Fault) return target instanceof OtherNamespace ? undefined : target;
      const { byName, globs } = module.contents;
      const hasRival =
        globs.length > 0 || byName.get(name)?.length !== 1 || inPrelude(name) || found.visited.size > 1;
      if (target.kind !== "external" || !hasRival || !this.#lacks(target, found)) return target;
      found.passed ??= target;
      return undefined;
    }
    if (item.kind === "macroRules") return undefined;
    if (namespace !== (item.kind === "fn" ? "function" : item.kind === "const" ? "value" : "type"))
      return undefined;
    const submodule = module.contents.submodules.get(definition);
    if (submodule) return { kind: "module", module: submodule };
    return { kind: "item", definition: definition as ItemTarget["definition"], members: [] };
  }

  /** Whether a path into another crate is known to lead to nothing of the kind that is looked for. */
  #lacks(target: External, { namespace, span, trustsImports }: Query): boolean {
    const { path, dependency } = target;
    if (namespace === "macro") return path[0] === "serde" && ["ser", "de"].includes(path[1]);
    if (path.length === 1 || this.knowledge(path)) return false;
    if (wellKnown("derive", last(path), path[0])) return true;
    const follow = () =>
      this.resolver.follow(target, namespace, span, (at) => this.knowledge(at.path) !== undefined);
    return (
      !trustsImports && dependency?.source.crate !== undefined && attempt(follow) instanceof OtherNamespace
    );
  }

  #open(glob: Definition<Use>): Target | Fault {
    const { resolver } = this;
    const target = resolver.imported(glob, "type");
    if (target instanceof Fault) return target;
    return attempt(() =>
      resolver.follow(target, "type", glob.item.span, (at) => !at.dependency?.source.crate),
    );
  }
}

/** A module's `#![cfg]` decides between several of one name. Otherwise its file need not be read yet. */
function innerCondition(definition: Definition): Contents["condition"] {
  const { item, module } = definition;
  const { byName, submodules } = module.contents;
  const hasTwin =
    item.kind === "mod" &&
    byName.get(item.name)?.some((other) => other !== definition && other.item.kind === "mod");
  return (hasTwin && submodules.get(definition)?.declared.condition) || {};
}

function isTarget(outcome: Target | Fault): outcome is Target {
  return !(outcome instanceof Fault);
}

/** In a lone file, a crate is presumed for any name that means nothing else. */
function isGuess(target: Target): boolean {
  return target.kind === "external" && target.dependency?.version === undefined && target.path[0] !== "std";
}
