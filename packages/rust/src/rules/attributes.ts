import { last } from "../collections.js";
import { Fault } from "../fault.js";
import type { Definition, Module } from "../names/module.js";
import type { Resolver } from "../names/resolver.js";
import type { Attribute } from "../syntax/ast.js";
import { named, settingsIn } from "../syntax/attributes.js";
import { quote, words } from "../text.js";
import type { Derive } from "./implementations.js";

const BUILT_IN = `doc derive repr allow warn deny forbid expect must_use non_exhaustive deprecated default
  automatically_derived macro_use path stable unstable no_implicit_prelude cfg_eval coverage`;

/** These are read by the rules of their own family, and mean nothing to the others. */
const OF_FAMILIES = "serde serde_as borsh borsh_skip borsh_init bincode";

/** Attribute macros that leave a type's fields, and their order, as they are. */
const MACROS = `wasm_bindgen pyclass napi typeshare near_bindgen frozen_abi error_code program derive_where
  pin_project qualifiers serde_inline_default`;

/** The helpers of common derives, some of which share a name with a macro that is often in scope. */
const HELPERS = `error from source display debug strum schemars builder arg command num_enum proptest arbitrary
  derivative educe zeroize ts tsify specta rkyv archive codec wincode postcard max_len yoke`;

const HARMLESS = new Set(words([BUILT_IN, OF_FAMILIES, MACROS, HELPERS].join(" ")));
const TOOLS = words("rustfmt clippy diagnostic rust_analyzer");
const STANDARD_DERIVES = words("Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd");

function isHarmless({ name }: Attribute): boolean {
  const names = name.split("::");
  return HARMLESS.has(last(names)) || TOOLS.includes(names[0]);
}

function unknownAttribute({ name, span }: Attribute): Fault {
  return new Fault(span, `${quote(`#[${name}]`)} is not known, and may change the layout`);
}

/**
 * Tells attributes that cannot touch a layout from those that might. A derive cannot change the item that
 * it is on, so its helpers are harmless whatever they are called. An attribute macro can do anything.
 */
export class AttributeCheck {
  readonly #hasHelpers: boolean;

  constructor(
    readonly resolver: Resolver,
    readonly type: Definition,
    readonly derives: readonly Derive[],
  ) {
    const ours = derives.map(({ attribute }) => attribute.span);
    this.#hasHelpers = settingsIn(type.attributes, "derive").some(
      ({ name, span }) => !STANDARD_DERIVES.includes(last(name.split("::"))) && !ours.includes(span),
    );
  }

  /** Checks the attributes of the type itself, and of the modules around it. */
  container(): void {
    const { attributes, module } = this.type;
    const firstDerive = attributes.findIndex(({ name }) => name === "derive");
    for (const [index, attribute] of attributes.entries()) {
      if (isHarmless(attribute) || this.derives.some((derive) => derive.attribute === attribute)) continue;
      const isHelper = this.#hasHelpers && index > firstDerive && !this.#mayBeMacro(attribute, module);
      if (!isHelper) throw unknownAttribute(attribute);
    }
    const outer = module.ancestry.flatMap(({ declaration }) => declaration?.attributes ?? []);
    const unknown = outer.find((attribute) => !isHarmless(attribute));
    if (unknown) throw unknownAttribute(unknown);
  }

  /** Checks the attributes of a field or a variant, where Rust allows no macros. */
  member(attributes: readonly Attribute[]): void {
    const unknown = this.#hasHelpers ? undefined : attributes.find((attribute) => !isHarmless(attribute));
    if (unknown) throw unknownAttribute(unknown);
  }

  #mayBeMacro({ name, span }: Attribute, module: Module): boolean {
    if (name.includes("::")) return true;
    const { meanings, blind } = this.resolver.lookup.find(module, { name, span, namespace: "macro" });
    const crates = module.tree.root.contents.ofKind("externCrate");
    return (
      meanings.length > 0 ||
      blind.some(
        ({ source }) =>
          source instanceof Fault || (source.dependency && !/^(anchor|serde)/.test(source.path[0])),
      ) ||
      crates.some(
        ({ attributes, item }) =>
          named(attributes, "macro_use") && !/^(std|core|alloc|serde.*|log)$/.test(item.name),
      )
    );
  }
}
