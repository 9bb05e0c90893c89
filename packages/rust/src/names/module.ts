import type { Crate, Dependency } from "../cargo/crate.js";
import { dirname } from "../cargo/paths.js";
import { addTo, cached } from "../collections.js";
import { Fault, LimitFault } from "../fault.js";
import { LIMITS } from "../limits.js";
import { Expander } from "../macros/expand.js";
import type { Item, MacroRules, Mod } from "../syntax/ast.js";
import { tokenize } from "../syntax/lexer.js";
import { SourceFile, type Span } from "../syntax/source.js";
import type { Token } from "../syntax/tokens.js";
import type { Configured } from "./cfg.js";
import { Contents } from "./contents.js";
import type { Location } from "./locations.js";
import { MacroPaths } from "./macro-paths.js";
import type { MacroScope } from "./macro-scope.js";
import type { External } from "./targets.js";

/** An item in the module that declares it, with its conditions applied. */
export interface Definition<Kind extends Item = Item> extends Configured {
  readonly item: Kind;
  readonly module: Module;
  readonly context: Context;
}

/** What a macro call means at one point of the source, besides its module. */
export interface Context {
  readonly macros: MacroScope | undefined;
  readonly location: Location;
  /** In the output of a macro with `local_inner_macros`: the name of its `$crate`, which bare calls go to. */
  readonly home?: string;
}

/** A module of a crate, or a block of code. Its file is read when its contents are first asked for. */
export class Module {
  /** The names that lead to it from the crate's root. */
  readonly path: readonly string[];
  /** Itself, its parent, and so on up to the root. */
  readonly ancestry: readonly Module[];
  #contents: Contents | undefined;

  constructor(
    readonly tree: ModuleTree,
    /** Where its items are, or why they cannot be found. */
    readonly locate: () => Location,
    /** Its `mod` item, or the item that a block is part of. The root has none. */
    readonly owner?: Definition,
  ) {
    this.ancestry = [this, ...(owner?.module.ancestry ?? [])];
    const outer = owner?.module.path ?? [];
    this.path = this.declaration ? [...outer, this.declaration.item.name] : outer;
  }

  child(owner: Definition, locate: () => Location): Module {
    return new Module(this.tree, locate, owner);
  }

  get declaration(): Definition<Mod> | undefined {
    return this.owner?.item.kind === "mod" ? (this.owner as Definition<Mod>) : undefined;
  }

  get parent(): Module | undefined {
    return this.owner?.module;
  }

  get isBlock(): boolean {
    return this.owner !== undefined && !this.declaration;
  }

  /** Where a bare name is looked for: in the blocks from here outwards, and last in the module around them. */
  get scopes(): Module[] {
    return [this, ...((this.isBlock && this.parent?.scopes) || [])];
  }

  /** Its items, but for those made by a macro that has to be looked for in the rest of the crate. */
  get declared(): Contents {
    this.#contents ??= new Contents(this);
    return this.#contents;
  }

  get contents(): Contents {
    return this.declared.completed();
  }
}

/** What the crates of one run share. */
class Forest {
  readonly trees = new Map<Crate, ModuleTree>();
  /** Each dependency that has been entered, by what `$crate` becomes in the output of its macros. */
  readonly homes = new Map<string, External>();
  readonly macroPaths = new MacroPaths();
}

/** The modules of one crate. */
export class ModuleTree {
  readonly root: Module;
  readonly expander = new Expander();
  readonly #tokens = new Map<string, Token[] | undefined>();
  readonly #macros = new Map<string, Definition<MacroRules>[]>();
  #isRead = false;
  #items = 0;

  constructor(
    readonly crate: Crate,
    readonly forest = new Forest(),
    /** What `$crate` becomes when another crate calls its macros. The crate that the user named has none. */
    readonly home?: string,
  ) {
    forest.trees.set(crate, this);
    const folder = dirname(crate.root);
    this.root = new Module(this, () => {
      const tokens = this.tokensOf(crate.root);
      if (!tokens) throw new Fault(undefined, `there is no file ${crate.display(crate.root)}`);
      return { files: [crate.root], file: crate.root, tokens, folder, pathBase: folder };
    });
  }

  get isMain(): boolean {
    return this.home === undefined;
  }

  /** The name by which Rust paths start in this crate. */
  get name(): string {
    return this.crate.name.replaceAll("-", "_");
  }

  /** Whether it is a file or a text without a manifest, in which every name may be a crate. */
  get isLone(): boolean {
    return this.crate.dependency("no such crate") !== undefined;
  }

  /** In a lone file any name may be a crate, but hardly one with a capital. */
  dependency(name: string): Dependency | undefined {
    return this.isLone && /^\p{Lu}/u.test(name) ? undefined : this.crate.dependency(name);
  }

  /** The modules of a dependency, if its source is there. */
  treeOf(dependency: Dependency): ModuleTree | undefined {
    const { crate } = dependency.source;
    const { trees, homes } = this.forest;
    if (!crate || trees.has(crate)) return crate && trees.get(crate);
    const plain = `$${dependency.package}`;
    const home = homes.has(plain) ? `${plain}#${homes.size}` : plain;
    homes.set(home, { kind: "external", path: [dependency.package], dependency });
    return new ModuleTree(crate, this.forest, home);
  }

  /** The crate that `name` stands for, if it was `$crate` in a macro of that one. */
  homeNamed(name: string): External | undefined {
    return this.forest.homes.get(name);
  }

  /** Every module, in the order of the source. This reads the whole crate. */
  modules(childrenOf = (module: Module) => module.contents.children): Module[] {
    const below = (module: Module): Module[] => [module, ...childrenOf(module).flatMap(below)];
    return below(this.root);
  }

  /** The `macro_rules!` of this name, anywhere in the crate. */
  macrosNamed(name: string): readonly Definition<MacroRules>[] {
    if (!this.#isRead) this.modules((module) => module.declared.children);
    this.#isRead = true;
    return this.#macros.get(name) ?? [];
  }

  addMacro(macro: Definition<MacroRules>): void {
    if (!macro.module.ancestry.some(({ isBlock, owner }) => isBlock || owner?.off))
      addTo(this.#macros, macro.item.name, macro);
  }

  /** The tokens of a file, or `undefined` if there is none. `span` is where it is asked for. */
  tokensOf(path: string, span?: Span): Token[] | undefined {
    return cached(this.#tokens, path, () => {
      const text = this.read(path, span);
      return text === undefined ? undefined : tokenize(new SourceFile(this.crate.display(path), text));
    });
  }

  countItems(count: number, span: Span): void {
    this.#items += count;
    if (this.#items > LIMITS.items)
      throw new LimitFault(span, `the crate has more than ${LIMITS.items} items`);
  }

  read(path: string, span?: Span): string | undefined {
    try {
      return this.crate.files.read(path);
    } catch (thrown) {
      const cause = thrown instanceof Error ? thrown.message : String(thrown);
      throw new Fault(span, `cannot read ${this.crate.display(path)}: ${cause}`);
    }
  }
}

/** The Rust path of an item, from the name of its crate on. */
export function pathTo({ item, module }: Definition<Item & { name: string }>): string[] {
  return [module.tree.name, ...module.path, item.name];
}

/** Whether code in `viewer` can name the item. Without a viewer, whether another crate can. */
export function isVisible({ item: { visibility }, module }: Definition, viewer: Module | undefined): boolean {
  if (visibility === "pub") return true;
  if (!viewer) return false;
  const keywords = new Map([
    ["self", module],
    ["super", module.parent],
  ]);
  const scope = keywords.get(visibility) ?? module.ancestry.find(({ path }) => path.at(-1) === visibility);
  return viewer.ancestry.includes(scope ?? module.tree.root);
}

/** The innermost module around both, if they are of one crate. */
export function commonAncestor(one: Module | undefined, other: Module): Module | undefined {
  const around = other.ancestry;
  return one?.ancestry.find((module) => around.includes(module));
}

/** The unknown conditions of an item and of the modules around it. */
export function doubtsAround({ doubt, module }: Pick<Definition, "doubt" | "module">): string[] {
  return [doubt, ...module.ancestry.map(({ owner }) => owner?.doubt)].filter((each) => each !== undefined);
}
