import { cached, last } from "../collections.js";
import { attempt, Fault, Nesting } from "../fault.js";
import { hasOnlyKnownAttributes, type MacroForm, type WellKnown, wellKnown } from "../macros/well-known.js";
import type { Attribute, MacroRules, Path, Use } from "../syntax/ast.js";
import { is } from "../syntax/tokens.js";
import { exportedBy } from "./macro-exports.js";
import { macroInScope } from "./macro-scope.js";
import { commonAncestor, type Definition, isVisible, type Module } from "./module.js";
import { STANDARD_CRATES } from "./prelude.js";
import { amongRivals } from "./rival-attributes.js";
import { type External, inStd } from "./targets.js";
import type { ModuleTree } from "./tree.js";

/** What the name of a macro stands for. */
export type Macro =
  | { readonly kind: "rules"; readonly definition: Definition<MacroRules> }
  | {
      readonly kind: "procedural";
      readonly tree: ModuleTree;
      readonly helpers: readonly string[];
      readonly isIdentity?: boolean;
    }
  | ({ readonly kind: "known" } & WellKnown)
  /** It is in a crate without source. If it is a guess, it may be, as a glob or `#[macro_use]` leads there. */
  | { readonly kind: "unseen"; readonly name: string; readonly isGuess?: boolean };

/** What holds names: a module, or a path into a crate that has not been entered. */
type Place = Module | External;

/** A search for one name through globs. */
interface Search<Found> {
  readonly name: string;
  readonly viewer: Module | undefined;
  readonly visited: Set<Module>;
  /** What a module itself has under the name. */
  declared(module: Module): Found | undefined;
  beyond(source: External): Found | undefined;
  /** What several meanings under unknown conditions come to. Without this, the first counts. */
  readonly among?: (rivals: readonly Found[]) => Found;
}

/**
 * Finds macros by their paths and imports, in all the crates of one run. The `Resolver` cannot, as it needs
 * the items that macros make. This sees only those that are declared before any such macro is expanded.
 */
export class MacroPaths {
  readonly #nesting = new Nesting("imports");
  readonly #places = new Map<Use, Place | undefined>();
  /** For each root, its `extern crate`s. A later one hides the macros of an earlier one. */
  readonly #crates = new Map<Module, Definition[]>();
  readonly #found = new Map<Module, Map<string, Macro | undefined>>();

  /** What `path` means in `module`, where no `macro_rules!` above it has that name. */
  find(module: Module, path: Path, form: MacroForm): Macro | undefined {
    const outcome = attempt(() => this.#at(module, path, form));
    return outcome instanceof Fault ? { kind: "unseen", name: last(path.names) } : outcome;
  }

  #at(module: Module, path: Path, form: MacroForm, isImport = false): Macro | undefined {
    const name = last(path.names);
    return this.#once(module, `${form} ${isImport} ${path.isGlobal} ${path.names.join("::")}`, () => {
      if (path.names.length === 1) return this.#bare(module, name, form);
      const place = this.#place(module, { ...path, names: path.names.slice(0, -1) }, isImport);
      return place && this.#macroIn(place, name, form, module);
    });
  }

  #bare(module: Module, name: string, form: MacroForm): Macro | undefined {
    const { root } = module.tree;
    const crates = cached(this.#crates, root, () => root.declared.ofKind("externCrate").reverse())
      .filter(({ attributes }) => attributes.some((attribute) => bringsMacro(attribute, name)))
      .flatMap((crate) => this.#imported(crate as Definition<Use>) ?? []);
    return best([...module.scopes, ...crates], (place) =>
      guessed(this.#macroIn(place, name, form, module), place, form),
    );
  }

  #macroIn(place: Place, name: string, form: MacroForm, viewer: Module): Macro | undefined {
    if ("kind" in place) return this.#macroBeyond(place, name, form, viewer);
    const search = (from: Module | undefined): Search<Macro> => ({
      name,
      among: form === "attribute" ? amongRivals : undefined,
      viewer: from,
      visited: new Set(),
      declared: (module) => this.#declaredMacro(module, name, form, from),
      beyond: (source) => guessed(this.#macroBeyond(source, name, form, viewer), source, form),
    });
    const own = search(viewer);
    const look = (source: Place): Macro | undefined => {
      if ("kind" in source) return own.beyond(source);
      // Most modules of a crate open the same few, which are then searched once for them all.
      const from = commonAncestor(viewer, source);
      return this.#once(source, `${form} ${name} from ${from?.ancestry.length}`, () =>
        this.#through(source, search(from)),
      );
    };
    return this.#declaredOrBrought(place, own, look);
  }

  /** What a module has under a name, or else what `look` finds where its globs lead. */
  #declaredOrBrought<Found extends object>(
    module: Module,
    search: Search<Found>,
    look: (source: Place) => Found | undefined,
  ): Found | undefined {
    const { name, viewer, among } = search;
    const declared = search.declared(module);
    const found = declared ?? best(this.#sources(module, viewer), look);
    if (!found || !among || "isGuess" in found) return found;
    // A glob can bring another meaning, unless the first is there beyond doubt.
    const deciding = declared ? (module.declared.byName.get(name) ?? []) : module.declared.globs;
    if (!deciding.some(({ doubt }) => doubt)) return found;
    const others = Array.from(this.#sources(module, viewer), look);
    return among([found, ...others.filter((other): other is Found => !!other && !("isGuess" in other))]);
  }

  #macroBeyond(source: External, name: string, form: MacroForm, viewer: Module): Macro | undefined {
    const { path, dependency } = source;
    // Without its source, `near_sdk::borsh` is taken for what it looks like.
    const known = best(dependency?.source.crate ? path.slice(0, 1) : path, (home) =>
      wellKnown(form, name, home),
    );
    if (known) return { kind: "known", ...known };
    const root = dependency && viewer.tree.treeOf(dependency)?.root;
    if (!root) return dependency && { kind: "unseen", name };
    const place = this.#descend(root, path.slice(1), viewer);
    return (
      place &&
      this.#once(root, `${form} ${path.join("::")}::${name} from outside`, () =>
        this.#macroIn(place, name, form, viewer),
      )
    );
  }

  /** A search that leads back to itself finds nothing there. */
  #once(module: Module, key: string, search: () => Macro | undefined): Macro | undefined {
    const found = cached(this.#found, module, () => new Map<string, Macro | undefined>());
    if (!found.has(key)) {
      found.set(key, undefined);
      found.set(key, this.#nesting.enter(undefined, search));
    }
    return found.get(key);
  }

  #declaredMacro(
    module: Module,
    name: string,
    form: MacroForm,
    viewer: Module | undefined,
  ): Macro | undefined {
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
    if (doubt && form === "attribute") return amongRivals(imports.map((each) => each.macro));
    return doubt && macro?.kind === "rules"
      ? { ...macro, definition: { ...macro.definition, doubt } }
      : macro;
  }

  #through<Found extends object>(module: Module, search: Search<Found>): Found | undefined {
    if (search.visited.has(module)) return undefined;
    search.visited.add(module);
    const look = (source: Place) =>
      "kind" in source ? search.beyond(source) : this.#through(source, search);
    return this.#declaredOrBrought(module, search, (source) =>
      this.#nesting.enter(undefined, () => look(source)),
    );
  }

  /** Where the globs of a module lead. Each is followed only when it is reached. */
  *#sources(module: Module, viewer: Module | undefined): Generator<Place> {
    for (const glob of module.declared.globs) {
      const source = isVisible(glob, viewer) ? this.#imported(glob) : undefined;
      if (source) yield source;
    }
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
    return start && this.#descend(start, others, module);
  }

  #descend(start: Place, names: readonly string[], viewer: Module): Place | undefined {
    return names.reduce<Place | undefined>(
      (place, name) => place && this.#placeIn(place, name, viewer),
      start,
    );
  }

  #placeIn(place: Place, name: string, viewer: Module): Place | undefined {
    if ("kind" in place) return { ...place, path: [...place.path, name] };
    const declared = (module: Module) => this.#declaredPlace(module, name);
    return this.#through<Place>(place, {
      name,
      viewer,
      visited: new Set(),
      declared,
      beyond: () => undefined,
    });
  }

  #declaredPlace(module: Module, name: string): Place | undefined {
    if (name === "self") return last(module.scopes);
    if (name === "super") return last(module.scopes).parent?.scopes.at(-1);
    const { byName, submodules } = module.declared;
    const definitions = byName.get(name) ?? [];
    // `use paste::paste;` imports a macro, and leaves the crate of that name in scope.
    const isEcho = ({ item }: Definition) =>
      item.kind === "use" && item.path.names.length > 1 && item.path.names[0] === name;
    // So does what stands in for it under another condition.
    const standsIn = ({ doubt }: Definition) =>
      doubt !== undefined &&
      definitions.some((other) => isEcho(other) && other.doubt && other.doubt !== doubt) &&
      module.tree.dependency(name) !== undefined;
    return best(definitions, (definition) => {
      const { item } = definition;
      const isImport =
        item.kind === "use" ? !isEcho(definition) && !standsIn(definition) : item.kind === "externCrate";
      return isImport ? this.#imported(definition as Definition<Use>) : submodules.get(definition);
    });
  }
}

/** The first find that is more than a guess, or else the first guess. */
function best<Each, Found extends object>(
  candidates: Iterable<Each>,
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

/** `#[macro_use]` brings all of a crate's macros, unless it lists some. */
function bringsMacro({ name, form, tokens }: Attribute, macro: string): boolean {
  return name === "macro_use" && (form === "word" || tokens.some((token) => is(token, macro)));
}

function crateNamed(tree: ModuleTree, name: string): Place | undefined {
  if (name === "self") return tree.root;
  if (STANDARD_CRATES.includes(name)) return inStd();
  const dependency = tree.dependency(name);
  return dependency && { kind: "external", path: [dependency.package], dependency };
}
