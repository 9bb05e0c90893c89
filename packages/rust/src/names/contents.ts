import { addTo } from "../collections.js";
import { attempt, Fault, LimitFault, tooDeep } from "../fault.js";
import { LIMITS } from "../limits.js";
import type { Const, Item, MacroCall, MacroRules, Mod, Use } from "../syntax/ast.js";
import { named, parseInnerAttributes, settingsIn } from "../syntax/attributes.js";
import { Cursor } from "../syntax/cursor.js";
import { parseItems } from "../syntax/items.js";
import { type Configured, configure, missingFeatures } from "./cfg.js";
import { type Location, locateModule } from "./locations.js";
import {
  expandCall,
  macroElsewhere,
  macroInScope,
  mentionsIn,
  type Opaque,
  typesInside,
} from "./macro-calls.js";
import type { Definition, Module } from "./module.js";

/** The `macro_rules!` that come before a point in the source, the latest first. */
export interface MacroScope {
  readonly macro: Definition<MacroRules>;
  readonly outer: MacroScope | undefined;
}

/** What items take over from the macro call that makes them. */
interface Origin {
  readonly depth: number;
  readonly doubt?: string;
}

/** The items of one module, with conditions applied and macros expanded. */
export class Contents {
  /** In the order of the source. */
  definitions: Definition[] = [];
  readonly byName = new Map<string, Definition[]>();
  readonly globs: Definition<Use>[] = [];
  readonly submodules = new Map<Definition, Module>();
  /** Items that a feature which is off leaves out, and the modules among them. */
  readonly dormant: Definition[] = [];
  readonly dormantChildren: Module[] = [];
  /** Macro calls that stay unexpanded, and so may declare anything that they mention. */
  readonly opaque: Opaque[] = [];
  /** Why the module as a whole cannot be read. */
  readonly fault: Fault | undefined;
  location: Location | undefined;
  macros: MacroScope | undefined;
  readonly #postponed: [Definition<MacroCall>, Origin][] = [];
  #mentions: Map<string, Opaque> | undefined;
  readonly #made = new Map<Item, Definition[]>();
  #isComplete = false;

  constructor(readonly module: Module) {
    this.macros = module.macros;
    const outcome = attempt(() => this.#read(module.locate()));
    this.fault = outcome instanceof Fault ? outcome : undefined;
  }

  get children(): Module[] {
    return [...this.submodules.values()];
  }

  ofKind<Kind extends Item["kind"]>(...kinds: Kind[]): Definition<Item & { kind: Kind }>[] {
    return this.definitions.filter(({ item }) => kinds.includes(item.kind as Kind)) as never;
  }

  /** The first call that stays unexpanded and has `name` in it. */
  mentioning(name: string): Opaque | undefined {
    this.#mentions ??= mentionsIn(this.opaque);
    return this.#mentions.get(name);
  }

  /** Expands the calls of macros that were not in scope by their place in the source. */
  completed(): this {
    if (this.#isComplete) return this;
    this.#isComplete = true;
    // A call can add more to the list, which the loop then reaches.
    for (const [call, origin] of this.#postponed) {
      const count = this.definitions.length;
      this.#expand(call, macroElsewhere(call, this), origin);
      this.#made.set(call.item, this.definitions.splice(count));
    }
    const withMade = (definition: Definition): Definition[] => [
      definition,
      ...(this.#made.get(definition.item) ?? []).flatMap(withMade),
    ];
    this.definitions = this.definitions.flatMap(withMade);
    return this;
  }

  #read(location: Location): void {
    this.location = location;
    const [first] = location.tokens;
    if (!first) return;
    const inner = parseInnerAttributes(new Cursor(location.tokens, first));
    const { off, doubt } = configure(inner, this.module.tree.crate);
    if (!off) this.#addAll(parseItems(location.tokens, first), { depth: 0, doubt });
  }

  #addAll(items: readonly Item[], origin: Origin): void {
    const { module } = this;
    for (const item of items) {
      module.tree.countItems(1, item.span);
      const configured = attempt(() => withSoundDerives(configure(item.attributes, module.tree.crate)));
      if (configured instanceof Fault) this.#addDamaged(item, configured);
      else this.#add({ ...configured, doubt: configured.doubt ?? origin.doubt, item, module }, origin);
    }
  }

  #addDamaged(item: Item, fault: Fault): void {
    const name = "name" in item ? item.name : "";
    this.#addAll([{ ...item, kind: "unreadable", attributes: [], name, fault, isDamaged: true }], {
      depth: 0,
    });
  }

  #add(definition: Definition, origin: Origin): void {
    const { item, off } = definition;
    if (off) {
      this.#addDormant(definition, missingFeatures(off, this.module.tree.crate));
      return;
    }
    this.definitions.push(definition);
    if (item.kind === "macroRules") this.macros = { macro: { ...definition, item }, outer: this.macros };
    else if (item.kind === "macroCall") this.#call({ ...definition, item }, origin);
    else if (item.kind === "use" && item.name === "*") this.globs.push({ ...definition, item });
    else if (item.kind !== "impl") addTo(this.byName, item.name, definition);

    if (item.kind === "unreadable" && item.inMacro)
      this.opaque.push({ call: item.inMacro, fault: item.fault });
    if (item.kind === "const" && item.name === "_") this.#addAll(implsIn(item), origin);
    if (item.kind !== "mod") return;
    const child = this.#submodule({ ...definition, item });
    this.submodules.set(definition, child);
    if (named(definition.attributes, "macro_use")) this.macros = child.declared.macros;
  }

  #addDormant(definition: Definition, features: readonly string[]): void {
    const { item } = definition;
    if (features.length === 0) return;
    this.dormant.push(definition);
    if (item.kind === "mod") this.dormantChildren.push(this.#submodule({ ...definition, item }));
  }

  #submodule(declaration: Definition<Mod>): Module {
    const locate = () => locateModule(declaration, this.location as Location);
    return this.module.child(declaration, locate, this.macros);
  }

  #call(call: Definition<MacroCall>, origin: Origin): void {
    const macro = macroInScope(call.item, this.macros);
    if (macro) this.#expand(call, macro, origin);
    else this.#postponed.push([call, origin]);
  }

  #expand(call: Definition<MacroCall>, macro: Definition<MacroRules> | undefined, { depth }: Origin): void {
    const outcome = attempt(() => {
      if (depth >= LIMITS.nesting) throw tooDeep(call.item.span, "macro calls");
      this.#addAll(expandCall(call, macro, this.location as Location), {
        depth: depth + 1,
        doubt: call.doubt,
      });
    });
    if (!(outcome instanceof Fault)) return;
    // A macro that calls itself twice would otherwise be tried again at each level.
    if (outcome instanceof LimitFault && depth > 0) throw outcome;
    this.opaque.push({ call: call.item, fault: outcome });
    attempt(() => this.#addAll(typesInside(call.item, outcome), { depth, doubt: call.doubt }));
  }
}

/** Throws at a list of derives that cannot be parsed, whose type would otherwise pass as not wanted. */
function withSoundDerives(configured: Configured): Configured {
  settingsIn(configured.attributes, "derive");
  return configured;
}

/** `const _: () = { … };` keeps imports to itself, but its impls count everywhere. */
function implsIn({ value: [block] }: Const): Item[] {
  return block?.kind === "group" ? parseItems(block.tokens, block).filter(({ kind }) => kind === "impl") : [];
}
