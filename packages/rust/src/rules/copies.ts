import { isOfProtocol } from "../known/packages.js";
import type { Definition } from "../names/module.js";
import type { Struct } from "../syntax/ast.js";
import { settingsIn } from "../syntax/attributes.js";
import type { Family } from "../types/family.js";
import { scopeOf, tyText } from "../types/ty.js";
import type { Compilation } from "./compilation.js";

const PLAIN_DERIVE = /^(Borsh|Anchor)?(Serialize|Deserialize)$/;

/**
 * Whether a known newtype is still what the table says, in a copy of its crate: it derives its traits around
 * the field that it `wraps`. Where it has them by hand, only the protocol's own crate is believed.
 */
export function isUnchanged(
  compiler: Compilation,
  copy: Definition<Struct>,
  wraps: string,
  family: Family,
): boolean {
  const { item, module, attributes } = copy;
  const [field, ...others] = item.fields;
  if (!field || others.length > 0) return false;
  if (tyText(compiler.lowering.lower(field.type, scopeOf(module))) !== wraps) return false;

  const { derives, impls } = compiler.implementations.of(copy, family);
  const { release } = module.tree.crate;
  if (derives.length === 0 || impls.length > 0) return release !== undefined && isOfProtocol(release);
  return (
    [true, false].every((isWriter) => derives.some(({ writes, reads }) => (isWriter ? writes : reads))) &&
    derives.every(({ name }) => PLAIN_DERIVE.test(name)) &&
    settingsIn(attributes, family).every(({ name }) => name === "crate" || name === "transparent") &&
    field.attributes.every(({ name }) => name === "doc")
  );
}
