import { cached, last } from "../collections.js";
import { Fault } from "../fault.js";
import { dormantItems, type Impls } from "../names/impls.js";
import { mentionsIn, type Opaque } from "../names/macro-calls.js";
import { turnOn } from "../names/missing.js";
import type { Definition, Module, ModuleTree } from "../names/module.js";
import type { Attribute, Impl, Item } from "../syntax/ast.js";
import { pathOf, settingsIn } from "../syntax/attributes.js";
import { quote } from "../text.js";
import { type Family, TRAITS } from "./family.js";
import { nearFamilies } from "./near.js";
import { type Origin, originOf } from "./origins.js";

type Named = Definition<Item & { name: string }>;

/** A derive or an attribute macro on a type, with what it turns out to be. */
export interface Derive extends Origin {
  readonly attribute: Attribute;
}

/** How a type comes by a family's traits. With neither derives nor impls, it does not have them. */
export interface Implementation {
  readonly derives: readonly Derive[];
  readonly impls: readonly (Definition<Impl> & { readonly origin: Origin })[];
}

/** Finds out which traits each type derives, and which it implements by hand. */
export class Implementations {
  readonly #derives = new Map<Named, Derive[]>();
  readonly #origins = new Map<Module, Map<string, Origin | undefined>>();
  readonly #calls = new Map<ModuleTree, Map<string, Pick<Opaque, "call">>>();

  constructor(readonly impls: Impls) {}

  of(type: Named, family: Family): Implementation {
    const derives = this.derivesOf(type).filter((derive) => derive.family === family);
    const certain = derives.filter(({ attribute }) => !attribute.doubt);
    // A second impl would not compile, so the rest of the crate need not be read.
    const isComplete = certain.some(({ writes }) => writes) && certain.some(({ reads }) => reads);
    return { derives, impls: isComplete ? [] : this.#ofFamily(this.impls.of(type), family) };
  }

  has(type: Named, family: Family): boolean {
    const { derives, impls } = this.of(type, family);
    return derives.length + impls.length > 0;
  }

  derivesOf(type: Named): Derive[] {
    return cached(this.#derives, type, () => this.#among(type.attributes, type));
  }

  /** For a type that seems not to have the traits: a sign that it has them after all, by rules out of sight. */
  hidden(type: Named, family: Family): Fault | undefined {
    const { item, module } = type;
    const subject = quote(item.name);
    const trait = TRAITS[family].write;
    for (const { attribute, condition } of type.inactive) {
      if (!this.#among([attribute], type).some((derive) => derive.family === family)) continue;
      const reason = `${subject} derives ${trait} only under a condition that is off`;
      return new Fault(attribute.span, reason, turnOn({ off: condition, module }));
    }
    const [dormant] = this.#ofFamily(this.impls.dormant(type), family);
    if (dormant)
      return new Fault(
        dormant.item.span,
        `${subject} implements ${trait} by hand, under a feature that is off`,
      );

    const ours = this.derivesOf(type).map(({ attribute }) => attribute.span);
    const foreign = settingsIn(type.attributes, "derive").find(
      ({ name, span }) => last(name.split("::")).includes(trait) && !ours.includes(span),
    );
    if (foreign)
      return new Fault(foreign.span, `${subject} derives ${quote(foreign.name)}, whose rules are not known`);
    const call = this.#unexpandedIn(module.tree).get(item.name)?.call;
    return call && new Fault(call.span, `${subject} may get ${trait} from a macro that cannot be expanded`);
  }

  #among(attributes: readonly Attribute[], { module }: Named): Derive[] {
    const macros = attributes.filter(({ name }) => !["doc", "derive"].includes(name));
    return [...settingsIn(attributes, "derive"), ...macros].flatMap((attribute) => {
      const origins = cached(this.#origins, module, () => new Map());
      const origin: Origin | undefined = cached(origins, attribute.name, () =>
        originOf(this.impls.resolver, module, pathOf(attribute), "macro"),
      );
      if (!origin) return [];
      const families = origin.name === "near" ? nearFamilies(attribute) : [origin.family];
      return families.map((family) => ({ ...origin, family, attribute }));
    });
  }

  #ofFamily(impls: readonly Definition<Impl>[], family: Family): Implementation["impls"] {
    return impls.flatMap((impl) => {
      const origin = impl.item.trait && originOf(this.impls.resolver, impl.module, impl.item.trait, "type");
      return origin?.family === family ? { ...impl, origin } : [];
    });
  }

  /** The macro calls that are not expanded, by the words in them. */
  #unexpandedIn(tree: ModuleTree): Map<string, Pick<Opaque, "call">> {
    return cached(this.#calls, tree, () =>
      mentionsIn([
        ...tree.modules().flatMap(({ contents }) => contents.opaque),
        ...dormantItems(tree).flatMap(({ item }) => (item.kind === "macroCall" ? { call: item } : [])),
      ]),
    );
  }
}
