import { addTo, last } from "../collections.js";
import { attempt, Fault, LimitFault, tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Fn, Item, MacroCall, Mod, Use } from "../syntax/ast.js";
import { named } from "../syntax/attributes.js";
import { parseItems } from "../syntax/items.js";
import { type Configured, missingFeatures } from "./cfg.js";
import { configureInner, configureItem } from "./configured.js";
import { itemsOf, type Opaque, typesInside } from "./item-calls.js";
import { type Location, locateModule } from "./locations.js";
import { builtIn, macroAbove, macroOf } from "./macro-calls.js";
import type { Macro } from "./macro-paths.js";
import { type MacroScope, scopeAfter } from "./macro-scope.js";
import type { Context, Definition, Module } from "./module.js";

/** What items take over from their file, or from the macro call that makes them. */
interface Origin extends Omit<Context, "macros"> {
  readonly depth: number;
  readonly doubt?: string;
}

/** Well-known macros whose items are often `macro_rules!` or modules, and so must be read in their turn. */
const IN_TURN = ["include", "cfg_if", "cfg_select"];

/** The items of one module, with conditions applied and macros expanded. */
export class Contents {
  /** In the order of the source. */
  definitions: Definition[] = [];
  readonly byName = new Map<string, Definition[]>();
  readonly globs: Definition<Use>[] = [];
  readonly submodules = new Map<Definition, Module>();
  /** The functions that are procedural macros. */
  readonly procedural: Definition<Fn>[] = [];
  /** Items that a feature which is off leaves out, and the modules among them. */
  readonly dormant: Definition[] = [];
  readonly dormantChildren: Module[] = [];
  /** Macro calls that stay unexpanded. */
  readonly opaque: Opaque[] = [];
  /** Why the module as a whole cannot be read. */
  readonly fault: Fault | undefined;
  location: Location | undefined;
  /** What its own `#![cfg]` comes to. */
  condition: Pick<Configured, "off" | "doubt"> = {};
  macros: MacroScope | undefined;
  readonly #postponed: [Definition<MacroCall>, Origin][] = [];
  #isComplete = false;

  constructor(readonly module: Module) {
    this.macros = module.owner?.context.macros;
    const outcome = attempt(() => this.#read(module.locate()));
    this.fault = outcome instanceof Fault ? outcome : undefined;
  }

  get children(): Module[] {
    return [...this.submodules.values()];
  }

  ofKind<Kind extends Item["kind"]>(...kinds: Kind[]): Definition<Item & { kind: Kind }>[] {
    return this.definitions.filter(({ item }) => kinds.includes(item.kind as Kind)) as never;
  }

  /** Expands the calls of macros that were not in scope by their place in the source. */
  completed(): this {
    if (this.#isComplete) return this;
    this.#isComplete = true;
    const atEnd = this.macros;
    const made = new Map<Item, Definition[]>();
    for (const [call, origin] of this.#postponed) {
      const count = this.definitions.length;
      this.macros = call.context.macros;
      const outcome = attempt(() => this.#expand(call, macroOf(call.item, call), origin));
      if (outcome instanceof Fault) this.opaque.push({ call: call.item, fault: outcome });
      made.set(call.item, this.definitions.splice(count));
    }
    this.macros = atEnd;
    this.definitions = this.definitions.flatMap((each) => [each, ...(made.get(each.item) ?? [])]);
    return this;
  }

  #read(location: Location): void {
    this.location = location;
    const [first] = location.tokens;
    if (!first) return;
    const { owner, isBlock, tree } = this.module;
    this.condition = configureInner(location, tree.crate);
    const { off, doubt = isBlock ? owner?.doubt : undefined } = this.condition;
    if (!off) this.#addAll(parseItems(location.tokens, first), { depth: 0, doubt, location });
  }

  #addAll(items: readonly Item[], origin: Origin): void {
    const { module } = this;
    const { location, home } = origin;
    for (const written of items) {
      module.tree.countItems(1, written.span);
      const configured = configureItem(written, module.tree.crate);
      const context = { macros: this.macros, location, home };
      this.#add({ ...configured, doubt: configured.doubt ?? origin.doubt, module, context }, origin);
    }
  }

  #add(definition: Definition, origin: Origin): void {
    const { item, off, attributes } = definition;
    const { tree, isBlock } = this.module;
    if (off) {
      this.#addDormant(definition, missingFeatures(off, tree.crate));
      return;
    }
    this.definitions.push(definition);
    // In a block, what is no item is a statement.
    if (isBlock && item.kind === "unreadable" && (item.isDamaged || item.inMacro)) return;
    if (item.kind === "macroRules") {
      this.macros = { macro: { ...definition, item }, outer: this.macros };
      tree.addMacro(this.macros.macro);
    } else if (item.kind === "macroCall") this.#call({ ...definition, item }, origin);
    else if (item.kind === "use" && item.name === "*") this.globs.push({ ...definition, item });
    else if ("name" in item) addTo(this.byName, item.name, definition);

    if (item.kind === "unreadable" && item.inMacro)
      this.opaque.push({ call: item.inMacro, fault: item.fault });
    if (item.kind === "fn" && attributes.some(({ name }) => name.startsWith("proc_macro")))
      this.procedural.push({ ...definition, item });
    if (item.kind === "mod") this.submodules.set(definition, this.#addModule({ ...definition, item }));
  }

  #addDormant(definition: Definition, features: readonly string[]): void {
    const { item } = definition;
    if (features.length === 0) return;
    this.dormant.push(definition);
    if (item.kind === "mod") this.dormantChildren.push(this.#submodule({ ...definition, item }));
  }

  #submodule(declaration: Definition<Mod>): Module {
    return this.module.child(declaration, () => locateModule(declaration));
  }

  #addModule(declaration: Definition<Mod>): Module {
    const { tree } = this.module;
    const child = this.#submodule(declaration);
    // A dependency's file is read for its `#![macro_use]` only if that could hide a macro.
    const inner = () => attempt(() => configureInner(child.locate(), tree.crate));
    const own =
      named(declaration.attributes, "macro_use") || !(tree.isMain || this.macros) ? declaration : inner();
    const attribute = own instanceof Fault ? undefined : named(own.attributes, "macro_use");
    if (attribute)
      this.macros = scopeAfter(child.declared.macros, this.macros, declaration.doubt ?? attribute.doubt);
    return child;
  }

  #call(call: Definition<MacroCall>, origin: Origin): void {
    const { item } = call;
    const above = macroAbove(item, call);
    const macro = above ?? (IN_TURN.includes(last(item.path.names)) ? builtIn(item) : undefined);
    if (macro || this.#isComplete) this.#expand(call, macro ?? macroOf(item, call), origin);
    else this.#postponed.push([call, origin]);
  }

  #expand(call: Definition<MacroCall>, macro: Macro, origin: Origin): void {
    const { item, doubt } = call;
    const { depth } = origin;
    const outcome = attempt(() => {
      if (depth >= LIMITS.nesting) throw tooDeep(item.span, "macro calls");
      const { items, context = call.context } = itemsOf(item, macro, { ...call, isEarly: !this.#isComplete });
      this.#addAll(items, { location: context.location, home: context.home, depth: depth + 1, doubt });
    });
    if (!(outcome instanceof Fault)) return;
    // A macro that calls itself twice would otherwise be tried again at each level.
    if (outcome instanceof LimitFault && depth > 0) throw outcome;
    this.opaque.push({ call: item, fault: outcome, macro, doubt });
    attempt(() => this.#addAll(typesInside(item, outcome), { ...origin, doubt }));
  }
}
