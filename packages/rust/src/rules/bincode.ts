import type { Layout } from "../layout/layout.js";
import { words } from "../text.js";
import { type Container, type FieldRule, positions } from "./container.js";

const HARMLESS = words("crate bounds encode_bounds decode_bounds borrow_decode_bounds decode_context");

/** The rules of bincode 2's own derives. They skip nothing, and write a variant's position. */
export function bincodeLayout(container: Container): Layout {
  container.settings(container.definition.attributes, "bincode", [], HARMLESS);
  return everyField(container, {
    isSkipped: () => false,
    layoutOf(field) {
      const withSerde = container.settings(field.attributes, "bincode", ["with_serde"], []).size > 0;
      return container.site.layoutOf(container.lower(field.syntax.type), withSerde ? "serde" : undefined);
    },
  });
}

/** A struct's fields in order, or a variant's position and then its fields. */
export function everyField(container: Container, rule: FieldRule): Layout {
  const { item } = container.definition;
  if (item.kind === "struct") return container.struct(item, rule);
  const variants = container.members(item.variants);
  return container.enumeration(variants, positions(variants), ({ syntax, name }) =>
    container.entries(syntax, rule, [name]),
  );
}
