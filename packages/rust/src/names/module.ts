import type { Crate } from "../cargo/crate.js";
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
import { Contents, type MacroScope } from "./contents.js";
import type { Location } from "./locations.js";

/** An item in the module that declares it, with its conditions applied. */
export interface Definition<Kind extends Item = Item> extends Configured {
  readonly item: Kind;
  readonly module: Module;
}

/** A module of a crate. Its file is read when its contents are first asked for. */
export class Module {
  /** The names that lead to it from the crate's root. */
  readonly path: readonly string[];
  #contents: Contents | undefined;

  constructor(
    readonly tree: ModuleTree,
    /** Where its items are, or why they cannot be found. */
    readonly locate: () => Location,
    /** Its `mod` item, and the macros in scope there. The root has neither. */
    readonly declaration?: Definition<Mod>,
    readonly macros?: MacroScope,
  ) {
    this.path = declaration ? [...declaration.module.path, declaration.item.name] : [];
  }

  child(declaration: Definition<Mod>, locate: () => Location, macros: MacroScope | undefined): Module {
    return new Module(this.tree, locate, declaration, macros);
  }

  get parent(): Module | undefined {
    return this.declaration?.module;
  }

  /** Its items, but for those made by a macro that has to be looked for in the rest of the crate. */
  get declared(): Contents {
    this.#contents ??= new Contents(this);
    return this.#contents;
  }

  get contents(): Contents {
    return this.declared.completed();
  }

  /** Itself, its parent, and so on up to the root. */
  get ancestry(): Module[] {
    return [this, ...(this.parent?.ancestry ?? [])];
  }
}

/** The modules of one crate. */
export class ModuleTree {
  readonly root: Module;
  readonly expander = new Expander();
  readonly #tokens = new Map<string, Token[] | undefined>();
  #macros: Map<string, Definition<MacroRules>[]> | undefined;
  #items = 0;

  /** The main crate is the one that the user named; all others are its dependencies. */
  constructor(
    readonly crate: Crate,
    readonly isMain: boolean,
  ) {
    const folder = dirname(crate.root);
    this.root = new Module(this, () => {
      const tokens = this.tokensOf(crate.root);
      if (!tokens) throw new Fault(undefined, `there is no file ${crate.display(crate.root)}`);
      return { files: [crate.root], tokens, folder, pathBase: folder };
    });
  }

  /** The name by which Rust paths start in this crate. */
  get name(): string {
    return this.crate.name.replaceAll("-", "_");
  }

  /** Whether it is a file or a text without a manifest, in which every name may be a crate. */
  get isLone(): boolean {
    return this.crate.dependency("no such crate") !== undefined;
  }

  /** Every module, in the order of the source. This reads the whole crate. */
  modules(childrenOf = (module: Module) => module.contents.children): Module[] {
    const below = (module: Module): Module[] => [module, ...childrenOf(module).flatMap(below)];
    return below(this.root);
  }

  /** The `macro_rules!` of this name, anywhere in the crate. */
  macrosNamed(name: string): readonly Definition<MacroRules>[] {
    if (!this.#macros) {
      this.#macros = new Map();
      for (const { declared } of this.modules((module) => module.declared.children)) {
        for (const macro of declared.ofKind("macroRules")) addTo(this.#macros, macro.item.name, macro);
      }
    }
    return this.#macros.get(name) ?? [];
  }

  /** The tokens of a file, or `undefined` if there is none. `span` is where it is asked for. */
  tokensOf(path: string, span?: Span): Token[] | undefined {
    return cached(this.#tokens, path, () => {
      const text = this.#read(path, span);
      return text === undefined ? undefined : tokenize(new SourceFile(this.crate.display(path), text));
    });
  }

  countItems(count: number, span: Span): void {
    this.#items += count;
    if (this.#items > LIMITS.items)
      throw new LimitFault(span, `the crate has more than ${LIMITS.items} items`);
  }

  #read(path: string, span: Span | undefined): string | undefined {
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
