import { cached, last } from "../collections.js";
import { attempt, Fault, Nesting } from "../fault.js";
import { hasOnlyKnownAttributes, type MacroForm, type WellKnown, wellKnown } from "../macros/well-known.js";
import type { MacroRules, Path, Use } from "../syntax/ast.js";
import { named } from "../syntax/attributes.js";
import { exportedBy } from "./macro-exports.js";
import { macroInScope } from "./macro-scope.js";
import { type Definition, isVisible, type Module, type ModuleTree } from "./module.js";
import { STANDARD_CRATES } from "./prelude.js";
import { type External, inStd } from "./targets.js";

/** What the name of a macro stands for. */
export type Macro =
  | { readonly kind: "rules"; readonly definition: Definition<MacroRules> }
  | { readonly kind: "procedural"; readonly tree: ModuleTree; readonly helpers: readonly string[] }
  | ({ readonly kind: "known" } & WellKnown)
  /** It is in a crate without source. If it is a guess, it may be, as a glob or `#[macro_use]` leads there. */
  | { readonly kind: "unseen"; readonly name: string; readonly isGuess?: boolean };

/** What holds names: a module, or a path into a crate that has not been entered. */
type Place = Module | External;

/** A search for one name through globs. */
interface Search<Found> {
  readonly viewer: Module;
  readonly visited: Set<Module>;
  /** What a module itself has under the name. */
  declared(module: Module): Found | undefined;
  beyond(source: External): Found | undefined;
}

/**
 * Finds macros by their paths and imports, in all the crates of one run. The `Resolver` cannot, as it needs
 * the items that macros make. This sees only those that are declared before any such macro is expanded.
 */
export class MacroPaths {
  readonly #nesting = new Nesting("imports");
  readonly #places = new Map<Use, Place | undefined>();
  readonly #found = new Map<Module, Map<string, Macro | undefined>>();

  /** What `path` means in `module`, where no `macro_rules!` above it has that name. */
  find(module: Module, path: Path, form: MacroForm): Macro | undefined {
    const outcome = attempt(() => this.#at(module, path, form));
    return outcome instanceof Fault ? { kind: "unseen", name: last(path.names) } : outcome;
  }

  #at(module: Module, path: Path, form: MacroForm, isImport = false): Macro | undefined {
    const name = last(path.names);
    const found = cached(this.#found, module, () => new Map<string, Macro | undefined>());
    const key = `${form} ${isImport} ${path.isGlobal} ${path.names.join("::")}`;
    if (found.has(key)) return found.get(key);
    // An import that leads back to itself finds this.
    found.set(key, undefined);
    const macro = this.#nesting.enter(path.span, () => {
      if (path.names.length === 1) return this.#bare(module, name, form);
      const place = this.#place(module, { ...path, names: path.names.slice(0, -1) }, isImport);
      return place && this.#macroIn(place, name, form, module);
    });
    found.set(key, macro);
    return macro;
  }

  #bare(module: Module, name: string, form: MacroForm): Macro | undefined {
    const crates = module.tree.root.declared
      .ofKind("externCrate")
      .filter(({ attributes }) => named(attributes, "macro_use"))
      .flatMap((crate) => this.#imported(crate as Definition<Use>) ?? []);
    return best([...module.scopes, ...crates], (place) =>
      guessed(this.#macroIn(place, name, form, module), place, form),
    );
  }

  #macroIn(place: Place, name: string, form: MacroForm, viewer: Module): Macro | undefined {
    const beyond = (source: External): Macro | undefined => {
      // Without its source, `near_sdk::borsh` is taken for what it looks like.
      const homes = source.dependency?.source.crate ? source.path.slice(0, 1) : source.path;
      const known = best(homes, (home) => wellKnown(form, name, home));
      if (known) return { kind: "known", ...known };
      const entered = this.#enter(source, viewer);
      if (entered && "kind" in entered) return this.#nesting.enter(undefined, () => beyond(entered));
      if (entered) return this.#through(entered, search);
      return source.dependency && !source.dependency.source.crate ? { kind: "unseen", name } : undefined;
    };
    const search: Search<Macro> = {
      viewer,
      visited: new Set(),
      declared: (module) => this.#declaredMacro(module, name, form, viewer),
      beyond: (source) => guessed(beyond(source), source, form),
    };
    return "kind" in place ? beyond(place) : this.#through(place, search);
  }

  #declaredMacro(module: Module, name: string, form: MacroForm, viewer: Module): Macro | undefined {
    const imports = (module.declared.byName.get(name) ?? []).flatMap((definition) => {
      const { item, context, doubt } = definition;
      if (item.kind !== "use" || !isVisible(definition, viewer)) return [];
      const [first, ...others] = item.path.names;
      const above = form === "call" && others.length === 0 && macroInScope(first, context.macros);
      const macro = above
        ? ({ kind: "rules", definition: above } as const)
        : this.#at(module, item.path, form, true);
      return macro ? { macro, doubt } : [];
    });
    if (imports.length === 0) return module.parent ? undefined : exportedBy(module.tree, name, form);
    const macro = best(imports, (each) => each.macro);
    const doubt = imports.length > 1 ? imports.find((each) => each.doubt)?.doubt : undefined;
    return doubt && macro?.kind === "rules"
      ? { ...macro, definition: { ...macro.definition, doubt } }
      : macro;
  }

  #through<Found extends object>(module: Module, search: Search<Found>): Found | undefined {
    if (search.visited.has(module)) return undefined;
    search.visited.add(module);
    const globs = module.declared.globs.filter((glob) => isVisible(glob, search.viewer));
    return (
      search.declared(module) ??
      best(globs, (glob) => {
        const source = this.#imported(glob);
        const look = () =>
          source && ("kind" in source ? search.beyond(source) : this.#through(source, search));
        return this.#nesting.enter(glob.item.span, look);
      })
    );
  }

  #imported({ item, module }: Definition<Use>): Place | undefined {
    if (!this.#places.has(item)) {
      this.#places.set(item, undefined);
      const find = () =>
        item.kind === "externCrate"
          ? crateNamed(module.tree, item.path.names[0])
          : this.#place(module, item.path, true);
      this.#places.set(item, this.#nesting.enter(item.span, find));
    }
    return this.#places.get(item);
  }

  #place(module: Module, { names, isGlobal }: Path, isImport: boolean): Place | undefined {
    const [first, ...others] = names;
    const { tree } = module;
    const isFromRoot = tree.crate.edition === 2015 && (isImport || isGlobal);
    const scopes = isFromRoot ? [tree.root] : isGlobal ? [] : module.scopes;
    const renamed = tree.root.declared.byName.get(first)?.find(({ item }) => item.kind === "externCrate");
    const start =
      first === "crate"
        ? tree.root
        : (tree.homeNamed(first) ??
          best(scopes, (scope) => this.#declaredPlace(scope, first)) ??
          (renamed ? this.#imported(renamed as Definition<Use>) : crateNamed(tree, first)) ??
          best(scopes, (scope) => this.#placeIn(scope, first, module)));
    return others.reduce<Place | undefined>(
      (place, name) => place && this.#placeIn(place, name, module),
      start,
    );
  }

  #placeIn(place: Place, name: string, viewer: Module): Place | undefined {
    if ("kind" in place) return { ...place, path: [...place.path, name] };
    const declared = (module: Module) => this.#declaredPlace(module, name);
    return this.#through<Place>(place, { viewer, visited: new Set(), declared, beyond: () => undefined });
  }

  #declaredPlace(module: Module, name: string): Place | undefined {
    if (name === "self") return last(module.scopes);
    if (name === "super") return last(module.scopes).parent?.scopes.at(-1);
    const { byName, submodules } = module.declared;
    return best(byName.get(name) ?? [], (definition) => {
      const { item } = definition;
      // `use paste::paste;` imports a macro, and leaves the crate of that name in scope.
      const isEcho = item.kind === "use" && item.path.names.length > 1 && item.path.names[0] === name;
      const isImport = (item.kind === "use" && !isEcho) || item.kind === "externCrate";
      return isImport ? this.#imported(definition as Definition<Use>) : submodules.get(definition);
    });
  }

  /** Follows a path into the source of its crate, where it may lead on to yet another one. */
  #enter({ path, dependency }: External, viewer: Module): Place | undefined {
    const root = dependency && viewer.tree.treeOf(dependency)?.root;
    return path.slice(1).reduce<Place | undefined>((at, name) => at && this.#placeIn(at, name, viewer), root);
  }
}

/** The first find that is more than a guess, or else the first guess. */
function best<Each, Found extends object>(
  candidates: readonly Each[],
  look: (candidate: Each) => Found | undefined,
): Found | undefined {
  let guess: Found | undefined;
  for (const candidate of candidates) {
    const found = look(candidate);
    if (found && !("isGuess" in found)) return found;
    guess ??= found;
  }
  return guess;
}

/** A crate without source that is opened wholesale need not have the name at all. */
function guessed(macro: Macro | undefined, source: Place, form: MacroForm): Macro | undefined {
  if (macro?.kind !== "unseen" || !("kind" in source)) return macro;
  return form === "attribute" && hasOnlyKnownAttributes(source.path[0])
    ? undefined
    : { ...macro, isGuess: true };
}

function crateNamed(tree: ModuleTree, name: string): Place | undefined {
  if (name === "self") return tree.root;
  if (STANDARD_CRATES.includes(name)) return inStd();
  const dependency = tree.dependency(name);
  return dependency && { kind: "external", path: [dependency.package], dependency };
}
