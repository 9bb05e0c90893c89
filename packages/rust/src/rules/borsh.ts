import { Fault } from "../fault.js";
import type { Layout } from "../layout/layout.js";
import type { Enum, Field, Variant } from "../syntax/ast.js";
import { named } from "../syntax/attributes.js";
import { is, leavesOf, textOf } from "../syntax/tokens.js";
import { quote, words } from "../text.js";
import { byHand, overriddenFunction } from "./adapters.js";
import { type Container, type FieldRule, type Member, positions, type Settings } from "./container.js";

const HARMLESS = words("crate bound schema init init_bounded");
const ADAPTERS = words("serialize_with deserialize_with deserialize_with_bounded");
const LOOSER_THAN_PLUS = words("< > & | ^");
const MAX_VARIANTS = 256;

/** The rules of Borsh's derives, before and since its version 1, which Anchor's are too. */
export class Borsh implements FieldRule {
  constructor(readonly container: Container) {}

  layout(): Layout {
    const { container } = this;
    const { item, attributes } = container.definition;
    const settings = container.settings(attributes, "borsh", ["use_discriminant"], HARMLESS);
    return item.kind === "enum" ? this.#enum(item, settings) : container.struct(item, this);
  }

  isSkipped(field: Member<Field>): boolean {
    const legacy = named(field.attributes, "borsh_skip");
    if (legacy) this.container.requireCertain(legacy, "`borsh_skip`");
    return legacy !== undefined || this.#settings(field).has("skip");
  }

  layoutOf(field: Member<Field>): Layout {
    const { container } = this;
    const adapters = [...this.#settings(field).values()];
    if (adapters.length === 0) return container.site.layoutOf(container.lower(field.syntax.type));
    const overridden = overriddenFunction(container, adapters);
    if (!overridden) throw byHand(adapters[0]);
    return overridden;
  }

  #settings({ attributes }: Member<Field>): Settings {
    return this.container.settings(attributes, "borsh", ["skip", ...ADAPTERS], HARMLESS);
  }

  #enum(item: Enum, settings: Settings): Layout {
    const { container } = this;
    const variants = container.members(item.variants);
    for (const { attributes } of variants) container.settings(attributes, "borsh", [], HARMLESS);
    const setting = settings.get("use_discriminant");
    const choice = setting && textOf(setting.tokens);
    if (setting && choice !== "true" && choice !== "false")
      throw new Fault(setting.span, "`use_discriminant` is `true` or `false`");

    const hasOwn = variants.some(({ syntax }) => syntax.discriminant);
    const isOpen = !setting && hasOwn && !this.#isBeforeTheChoice();
    const tags = choice === "true" || isOpen ? container.discriminants(variants) : positions(variants);
    if (isOpen && tags.some((tag, index) => tag !== BigInt(index))) {
      const reason = `${quote(item.name)} has discriminants, and does not say whether Borsh writes them`;
      throw new Fault(
        item.span,
        reason,
        "add #[borsh(use_discriminant = …)], or name a crate whose manifest has Borsh 0.10 or older",
      );
    }
    if (choice === "true") refuseMiscounted(variants);
    const tooLarge = tags.findIndex((tag) => tag < 0n || tag >= MAX_VARIANTS);
    if (tooLarge >= 0)
      throw new Fault(
        variants[tooLarge].syntax.span,
        `the tag ${tags[tooLarge]} does not fit Borsh's one byte`,
      );
    return container.enumeration(variants, tags, ({ syntax, name }) =>
      container.entries(syntax, this, [name]),
    );
  }

  /**
   * Borsh 1 does not compile discriminants without `use_discriminant`, and up to 0.10 it writes positions.
   * So a crate that compiles has the old one, unless that is 0.11, which wrote discriminants unasked.
   */
  #isBeforeTheChoice(): boolean {
    const { derives, definition } = this.container;
    const { tree } = definition.module;
    if (derives.length === 0) return false;
    if (derives.some(({ name }) => !name.startsWith("Borsh"))) return true;
    return !tree.isLone && !tree.crate.dependency("borsh")?.version?.startsWith("0.11.");
  }
}

/** The derive counts on by pasting `+ 1` after a discriminant, so that `1 << 2` is followed by 8 and not by 5. */
function refuseMiscounted(variants: readonly Member<Variant>[]): void {
  for (const [index, { syntax, name }] of variants.entries()) {
    const before = leavesOf(variants[index - 1]?.syntax.discriminant ?? []);
    const bindsLoosely = before.some((token) => LOOSER_THAN_PLUS.some((operator) => is(token, operator)));
    if (syntax.discriminant || !bindsLoosely) continue;
    const reason = `Borsh's derive can miscount the tag of ${quote(name)}, which follows a discriminant with a bit operator`;
    throw new Fault(syntax.span, reason, "give it a discriminant of its own");
  }
}
