import { Fault } from "../fault.js";
import { agree, codec, type Entry, type Layout, unmarked } from "../layout/layout.js";
import type { LibraryName } from "../layout/library.js";
import type { Attribute, Enum, Field, Struct, Variant } from "../syntax/ast.js";
import { named } from "../syntax/attributes.js";
import { quote, words } from "../text.js";
import { reprOf } from "../types/named-constants.js";
import { isKnown } from "../types/ty.js";
import { adaptedField, typeIn } from "./adapters.js";
import { type Container, type FieldRule, type Member, positions, type Settings } from "./container.js";

// None of these formats writes names, so what only renames, or fills in for a missing name, has no effect.
const HARMLESS = words(`rename rename_all rename_all_fields alias default deny_unknown_fields bound borrow
  crate expecting getter`);

const NEEDS_NAMES = words("untagged tag content flatten field_identifier variant_identifier");
const SKIPS = words("skip skip_serializing skip_deserializing");
const ADAPTERS = words("with serialize_with deserialize_with");
const ON_CONTAINERS = [...NEEDS_NAMES, ...words("transparent from try_from into remote")];
const ON_VARIANTS = [...NEEDS_NAMES, ...SKIPS, ...ADAPTERS, "other"];
const ON_FIELDS = [...NEEDS_NAMES, ...SKIPS, ...ADAPTERS, "skip_serializing_if"];

const CONVERTED =
  "This is what is on the wire. Rust converts it by code that is written by hand, which is not run.";

/** The rules of serde's derives, for the formats that do not describe themselves. */
export class Serde implements FieldRule {
  /** A type may derive only one of the traits, and then the other's attributes do nothing. */
  readonly writes: boolean;
  readonly reads: boolean;

  constructor(readonly container: Container) {
    const { derives } = container;
    this.writes = derives.length === 0 || derives.some(({ writes }) => writes);
    this.reads = derives.length === 0 || derives.some(({ reads }) => reads);
  }

  layout(): Layout {
    const { item, attributes } = this.container.definition;
    const special = this.#ofOtherDerive();
    if (special) return special;
    const settings = this.#settings(attributes, ON_CONTAINERS);
    return this.#throughProxies(settings, () => {
      if (item.kind === "enum") return this.#enum(item);
      return settings.has("transparent") ? this.#transparent(item) : this.#struct(item);
    });
  }

  isSkipped(field: Member<Field>): boolean {
    const settings = this.container.settings(field.attributes, "serde", ON_FIELDS, HARMLESS);
    const [onWriting, onReading] = skips(settings);
    if (this.writes && this.reads && onWriting !== onReading) {
      throw this.#cannotReadBack(
        settings,
        onWriting ? "skip_serializing" : "skip_deserializing",
        "skips a field one way only",
      );
    }
    return this.writes ? onWriting : onReading;
  }

  layoutOf(field: Member<Field>): Layout {
    const settings = this.#settings(field.attributes, ON_FIELDS);
    if (this.writes && settings.has("skip_serializing_if")) {
      throw this.#cannotReadBack(settings, "skip_serializing_if", "leaves no mark of what it skips");
    }
    return adaptedField(this, field, settings);
  }

  #settings(attributes: readonly Attribute[], bearing: readonly string[]): Settings {
    const settings = this.container.settings(attributes, "serde", bearing, HARMLESS);
    const name = NEEDS_NAMES.find((each) => settings.has(each));
    if (name) throw this.#cannotReadBack(settings, name, "needs a format that describes itself");
    return settings;
  }

  #cannotReadBack(settings: Settings, name: string, problem: string): Fault {
    const format = this.container.site.compiler.format.name;
    const reason = `${quote(`serde(${name})`)} ${problem}, so Rust cannot read it back from ${format} either`;
    return new Fault(settings.get(name)?.span, reason);
  }

  /** serde_repr's and serde_with's derives, which look at none of serde's attributes. */
  #ofOtherDerive(): Layout | undefined {
    const { container } = this;
    const { derives, definition } = container;
    const kinds = new Set(
      derives.map(({ name }) => (/_repr$/.test(name) ? "repr" : /Display|FromStr/.test(name) ? "text" : "")),
    );
    if (kinds.size > 1)
      throw new Fault(
        derives[0].attribute.span,
        `${quote(container.name)} is written by one kind of derive and read by another`,
      );
    if (kinds.has("text")) {
      container.site.declaration.remarks.add(CONVERTED);
      container.keepsOrder = false;
      return codec("string");
    }
    if (!kinds.has("repr")) return undefined;
    const { item } = definition;
    const repr = item.kind === "enum" && reprOf({ ...definition, item });
    if (!repr) throw new Fault(item.span, "serde_repr needs an enum with an integer `repr`");
    const variants = container.members(item.variants);
    return container.enumeration(
      variants,
      container.discriminants(variants),
      () => [],
      codec(repr as LibraryName),
    );
  }

  /** Each direction goes through its proxy if it names one. That is exact if both come to the same layout. */
  #throughProxies(settings: Settings, own: () => Layout): Layout {
    const { container } = this;
    const directions = [
      ...(this.writes ? [settings.get("into")] : []),
      ...(this.reads ? [settings.get("from") ?? settings.get("try_from")] : []),
    ];
    const proxy = directions.findLast(Boolean);
    if (!proxy) return own();
    container.keepsOrder = false;
    container.site.declaration.remarks.add(CONVERTED);
    const [layout, other = layout] = directions.map((setting) =>
      setting ? container.site.layoutOf(container.lower(typeIn(setting))) : own(),
    );
    if (agree(unmarked(layout), unmarked(other))) return layout;
    const { format } = container.site.compiler;
    const reason = `${quote(`serde(${proxy.name})`)} makes it read another type than it writes, so unless their bytes happen to agree, Rust cannot read it back from ${format.name} either`;
    throw new Fault(proxy.span, reason);
  }

  #transparent(item: Struct): Layout {
    const { container } = this;
    const isMarker = (field: Member<Field>) => isKnown(container.lower(field.syntax.type), "PhantomData");
    const rule: FieldRule = {
      isSkipped: (field) => this.isSkipped(field) || isMarker(field),
      layoutOf: (field) => this.layoutOf(field),
    };
    const entries = container.entries(item, rule);
    if (entries.length !== 1)
      throw new Fault(item.span, "`serde(transparent)` needs exactly one field that is written");
    return entries[0].layout;
  }

  #struct(item: Struct): Layout {
    // serde writes and reads a newtype's field even if it is marked as skipped.
    return this.container.struct(
      item,
      this.container.isNewtype(item)
        ? { isSkipped: () => false, layoutOf: (field) => this.layoutOf(field) }
        : this,
    );
  }

  /** serde counts all variants when it writes a tag, but only those that it can read when it reads one. */
  #enum(item: Enum): Layout {
    const { container } = this;
    const kept: Member<Variant>[] = [];
    const tags: bigint[] = [];
    let unread: Attribute | undefined;
    for (const [index, variant] of container.members(item.variants).entries()) {
      const settings = container.site.within(variant.name, () =>
        this.#settings(variant.attributes, ON_VARIANTS),
      );
      const [onWriting, onReading] = skips(settings);
      container.requireCertain(
        { ...variant, span: variant.syntax.span },
        `the variant ${quote(variant.name)}`,
      );
      if (this.writes && this.reads && onReading && !onWriting) {
        throw this.#cannotReadBack(settings, "skip_deserializing", "skips a variant one way only");
      }
      if (this.reads ? onReading : onWriting) {
        unread ??= settings.get("skip") ?? settings.get("skip_deserializing");
        continue;
      }
      if (unread && this.writes && this.reads) throw shiftedVariant(unread, variant.name);
      kept.push(variant);
      tags.push(BigInt(index));
    }

    return container.enumeration(kept, this.writes ? tags : positions(kept), (variant) =>
      this.#payload(variant),
    );
  }

  #payload({ attributes, name, syntax }: Member<Variant>): Entry[] {
    const { container } = this;
    const settings = this.#settings(attributes, ON_VARIANTS);
    if (settings.has("other")) {
      container.site.note(
        `Rust reads any unknown tag of ${quote(container.name)} as ${quote(name)}; here that is an error`,
      );
    }
    const adapter = ADAPTERS.map((each) => settings.get(each)).find(Boolean) ?? named(attributes, "serde_as");
    if (!adapter) return container.entries(syntax, this, [name]);
    if (!container.isNewtype(syntax) || adapter.name === "serde_as")
      throw new Fault(adapter.span, `the variant ${quote(name)} is written by code of its own`);
    // On a variant with one field, an adapter is given just that field.
    return container.entries(
      syntax,
      { isSkipped: () => false, layoutOf: (field) => adaptedField(this, field, settings) },
      [name],
    );
  }
}

/** Whether it is skipped on writing, and whether on reading. */
function skips(settings: Settings): [boolean, boolean] {
  const both = settings.has("skip");
  return [both || settings.has("skip_serializing"), both || settings.has("skip_deserializing")];
}

function shiftedVariant({ span }: Attribute, name: string): Fault {
  const reason = `a skipped variant comes before ${quote(name)}, so Rust itself reads back another variant than it wrote`;
  return new Fault(span, reason, "move the skipped variants to the end");
}
