import { cached, last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import type { Impls } from "../names/impls.js";
import { macrosOn } from "../names/item-macros.js";
import { turnOn } from "../names/missing.js";
import { type Definition, doubtsAround, type Module } from "../names/module.js";
import type { Attribute, Impl, Item } from "../syntax/ast.js";
import { pathOf, settingsIn } from "../syntax/attributes.js";
import { quote } from "../text.js";
import { isRemote } from "./adapters.js";
import { type Family, TRAITS } from "./family.js";
import { nearFamilies } from "./near.js";
import { isUntraceable, type Origin, originOf } from "./origins.js";
import { onlyForwards } from "./remote.js";
import { UnseenImpls } from "./unseen-impls.js";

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
  readonly #unseen: UnseenImpls;

  constructor(readonly impls: Impls) {
    this.#unseen = new UnseenImpls(impls);
  }

  of(type: Named, family: Family): Implementation {
    const derives = this.derivesOf(type).filter((derive) => derive.family === family);
    // A second impl would not compile, so the rest of the crate need not be read.
    if (openTraits(type, derives, family).length === 0) return { derives, impls: [] };
    const impls = this.#ofFamily(this.impls.of(type), family);
    if (!derivesNoTraits(type, derives)) return { derives, impls };
    const forwards = (impl: Implementation["impls"][number]) =>
      onlyForwards(impl, type.item.name, impl.origin.name.toLowerCase(), this.impls);
    return { derives, impls: impls.filter((impl) => !forwards(impl)) };
  }

  has(type: Named, family: Family): boolean {
    const { derives, impls } = this.of(type, family);
    return derives.length + impls.length > 0;
  }

  derivesOf(type: Named): Derive[] {
    return cached(this.#derives, type, () => {
      const derives = this.#among(type.attributes, type);
      const hasSeveral = derives.filter(({ family }) => family === "borsh").length > 1;
      return derives.filter((derive) => !hasSeveral || !this.#isHelper(derive, type));
    });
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
    const call = this.#unseen.dormantCall(type);
    return (
      this.#outOfSight(type, trait) ??
      this.#outOfSight(type, TRAITS[family].read) ??
      (call && new Fault(call, `${subject} may get ${trait} from a macro that cannot be expanded`))
    );
  }

  /** For a type whose derives leave a trait open: a sign that it has that one too, by rules out of sight. */
  hiddenHalf(type: Named, derives: readonly Derive[]): Fault | undefined {
    if (derives.length === 0) return undefined;
    const [{ family }] = derives;
    const impls = () => this.impls.of(type);
    for (const trait of openTraits(type, derives, family)) {
      const isDerived = derives.some((derive) => gives(derive, trait));
      if (derivesNoTraits(type, derives)) {
        // `with` calls a function of this name, whoever has written it.
        const [own] = isDerived
          ? []
          : impls().flatMap((impl) =>
              impl.item.trait ? [] : this.impls.membersOf(impl, trait.toLowerCase()),
            );
        if (own) return new Fault(own.item.span, `${quote(type.item.name)} implements ${trait} by hand`);
      }
      const isDormant = type.inactive.some(({ attribute }) =>
        this.#among([attribute], type).some((derive) => derive.family === family && gives(derive, trait)),
      );
      const fault = this.#outOfSight(
        type,
        trait,
        (isDerived || isDormant) && !derivesNoTraits(type, derives),
      );
      if (fault) return fault;
    }
    return undefined;
  }

  /** Beside a derive under a condition, another source of the trait must be under a condition too. */
  #outOfSight(type: Named, trait: string, isConditional = false): Fault | undefined {
    const { resolver } = this.impls;
    const impl = this.impls
      .of(type)
      .find(({ item, module }) => item.trait && isUntraceable(resolver, module, item.trait, trait));
    if (impl) return new Fault(impl.item.span, `${quote(type.item.name)} implements ${trait} by hand`);
    const ours = this.derivesOf(type).map(({ attribute }) => attribute.span);
    return this.#unseen.of(type, trait, (source) => {
      const isUnderCondition = source.form === "file" || doubtsAround(source).length > 0;
      return !(source.span && ours.includes(source.span)) && (!isConditional || isUnderCondition);
    });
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

  /** Whether an `account` or an `event` is another derive's helper. Alone, it is taken for Anchor's. */
  #isHelper({ attribute, name }: Derive, type: Named): boolean {
    if ((name !== "account" && name !== "event") || attribute.name.includes("::")) return false;
    const macros = macrosOn(type);
    const own = macros.find((each) => each.attribute === attribute);
    return (
      !own || (!own.isTraced && macros.some(({ form, macro }) => form === "derive" && macro.kind !== "known"))
    );
  }

  #ofFamily(impls: readonly Definition<Impl>[], family: Family): Implementation["impls"] {
    return impls.flatMap((impl) => {
      const origin = impl.item.trait && originOf(this.impls.resolver, impl.module, impl.item.trait, "type");
      return origin?.family === family ? { ...impl, origin } : [];
    });
  }
}

/** The traits of a family that no derive is sure to implement. */
function openTraits(type: Named, derives: readonly Derive[], family: Family): string[] {
  const certain = derivesNoTraits(type, derives) ? [] : derives.filter(({ attribute }) => !attribute.doubt);
  return [TRAITS[family].write, TRAITS[family].read].filter(
    (trait) => !certain.some((derive) => gives(derive, trait)),
  );
}

/** bincode's `BorrowDecode` reads, but leaves `Decode` to be implemented. */
function gives({ family, writes, reads, name }: Derive, trait: string): boolean {
  return trait === TRAITS[family].write ? writes : reads && name !== "BorrowDecode";
}

/** Under `serde(remote)`, serde's derives make functions and implement no trait. */
function derivesNoTraits(type: Named, derives: readonly Derive[]): boolean {
  return derives[0]?.family === "serde" && attempt(() => isRemote(type)) === true;
}
