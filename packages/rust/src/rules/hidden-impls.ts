import { last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import { doubtsAround } from "../names/configured.js";
import { turnOn } from "../names/missing.js";
import type { Definition } from "../names/module.js";
import type { Impl } from "../syntax/ast.js";
import { settingsIn } from "../syntax/attributes.js";
import { textOf } from "../syntax/tokens.js";
import { quote } from "../text.js";
import { type Family, familyOf, TRAITS } from "../types/family.js";
import { isRemote } from "./adapters.js";
import type { Derive, Implementations, Named } from "./implementations.js";
import { mayBeTrait } from "./trait-paths.js";
import { UnseenImpls } from "./unseen-impls.js";

export const BESIDE_REMOTE = ", beside a `serde(remote)` derive, and that is not followed";

/** Says why a type may have a trait that it neither derives nor is seen to implement. */
export class HiddenImpls {
  readonly #unseen: UnseenImpls;

  constructor(readonly implementations: Implementations) {
    this.#unseen = new UnseenImpls(implementations.impls);
  }

  /** For a type without any of the family's derives. */
  whole(type: Named, family: Family): Fault | undefined {
    const { implementations } = this;
    const { item, module } = type;
    const subject = quote(item.name);
    const { write, read } = TRAITS[family];
    for (const { attribute, condition } of type.inactive) {
      if (!implementations.among([attribute], type).some((derive) => derive.family === family)) continue;
      const reason = `${subject} derives ${write} only under a condition that is off`;
      return new Fault(attribute.span, reason, turnOn({ off: condition, module }));
    }
    const [dormant] = implementations.ofFamily(implementations.impls.dormant(type), family);
    if (dormant)
      return new Fault(
        dormant.item.span,
        `${subject} implements ${write} by hand, under a feature that is off`,
      );

    const foreign = settingsIn(type.attributes, "derive").find(
      ({ name, span }) => last(name.split("::")).includes(write) && !this.#isOurs(type, span),
    );
    if (foreign)
      return new Fault(foreign.span, `${subject} derives ${quote(foreign.name)}, whose rules are not known`);
    return this.#outOfSight(type, write) ?? this.#outOfSight(type, read) ?? this.#unseen.dormant(type, write);
  }

  half(type: Named, derives: readonly Derive[]): Fault | undefined {
    if (derives.length === 0) return undefined;
    const { write, read } = TRAITS[derives[0].family];
    return this.one(type, derives, write) ?? this.one(type, derives, read);
  }

  one(type: Named, derives: readonly Derive[], trait: string): Fault | undefined {
    const family = familyOf(trait);
    if (!openTraits(type, derives, family).includes(trait)) return undefined;
    if (derivesNoTraits(type, derives))
      return this.#ownFunction(type, trait) ?? this.#outOfSight(type, trait);
    const givesIt = (derive: Derive) => derive.family === family && gives(derive, trait);
    const inactive = () =>
      this.implementations.among(
        type.inactive.map(({ attribute }) => attribute),
        type,
      );
    return this.#outOfSight(type, trait, derives.some(givesIt) || inactive().some(givesIt));
  }

  /** `with` calls a remote definition's function of the trait's name, whoever has written it. */
  #ownFunction(type: Named, trait: string): Fault | undefined {
    const { impls } = this.implementations;
    const [own] = impls
      .of(type)
      .flatMap((impl) => (impl.item.trait ? [] : impls.membersOf(impl, trait.toLowerCase())));
    return (
      own && new Fault(own.item.span, `${quote(type.item.name)} implements ${trait} by hand${BESIDE_REMOTE}`)
    );
  }

  /** Where a derive under some condition gives the trait, any other source of it must be under a condition too. */
  #outOfSight(type: Named, trait: string, isDerivedSometimes = false): Fault | undefined {
    const { impls } = this.implementations;
    const subject = quote(type.item.name);
    const isOfTrait = ({ item, module }: Definition<Impl>): boolean =>
      item.trait !== undefined && mayBeTrait(impls.resolver, module, item.trait, trait);
    // Those of the family have been judged already.
    const own = impls.of(type);
    const judged = new Set(this.implementations.ofFamily(own, familyOf(trait)).map(({ item }) => item));
    const impl = own.find((each) => !judged.has(each.item) && isOfTrait(each));
    if (impl)
      return new Fault(
        impl.item.span,
        `${subject} implements ${trait} by hand, under a path to the trait that is not followed`,
      );
    const other = impls
      .possible(type)
      .find(
        (each) =>
          !judged.has(each.item) && (!isDerivedSometimes || doubtsAround(each).length > 0) && isOfTrait(each),
      );
    if (other) {
      const header = quote(textOf(other.item.type.tokens));
      return new Fault(other.item.span, `${subject} may get ${trait} from the impl for ${header}`);
    }
    return this.#unseen.of(type, trait, (source) => {
      const mayBeConditional = source.form === "file" || doubtsAround(source).length > 0;
      return !this.#isOurs(type, source.span) && (!isDerivedSometimes || mayBeConditional);
    });
  }

  #isOurs(type: Named, span: Fault["span"]): boolean {
    return this.implementations.derivesOf(type).some(({ attribute }) => attribute.span === span);
  }
}

/** The traits of a family that no derive is sure to implement. */
export function openTraits(type: Named, derives: readonly Derive[], family: Family): string[] {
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
export function derivesNoTraits(type: Named, derives: readonly Derive[]): boolean {
  return derives[0]?.family === "serde" && attempt(() => isRemote(type)) === true;
}
