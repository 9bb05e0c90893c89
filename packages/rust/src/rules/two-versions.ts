import { Fault } from "../fault.js";
import { configure } from "../names/cfg.js";
import { attributeText, named, settingsIn } from "../syntax/attributes.js";
import { quote } from "../text.js";
import { fieldsOf } from "./attributes.js";
import type { Container } from "./container.js";

/** Two derives can write one type only for two versions of Borsh, which do not read the same attributes. */
export function refuseTwoVersions({ derives, definition, name }: Container): void {
  const writers = derives.filter(
    ({ family, writes, attribute }) => family === "borsh" && writes && !attribute.doubt,
  );
  if (writers.length < 2) return;
  const { crate } = definition.module.tree;
  const attributes = [
    ...definition.attributes,
    ...fieldsOf(definition.item).flatMap((field) => configure(field.attributes, crate).attributes),
  ];
  const setting =
    named(attributes, "borsh_skip") ??
    settingsIn(attributes, "borsh").find(
      (each) =>
        /^(skip|(de)?serialize_with)$/.test(each.name) || attributeText(each) === "use_discriminant = true",
    );
  if (setting)
    throw new Fault(
      setting.span,
      `${quote(name)} derives two versions of Borsh, which may not both follow ${quote(setting.name)}`,
    );
}
