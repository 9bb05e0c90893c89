import { onlyVersion, reaches } from "../cargo/versions.js";
import { Fault } from "../fault.js";
import type { Layout } from "../layout/layout.js";
import type { Variant } from "../syntax/ast.js";
import { quote, words } from "../text.js";
import { type Container, type FieldRule, type Member, positions } from "./container.js";
import { firstReleases } from "./providers.js";

const HARMLESS = words("crate bounds encode_bounds decode_bounds borrow_decode_bounds decode_context");
const MAX_TAG = 2n ** 32n - 1n;

/** The rules of bincode 2's own derives. They skip nothing. */
export function bincodeLayout(container: Container): Layout {
  container.settings(container.definition.attributes, "bincode", [], HARMLESS);
  const rule: FieldRule = {
    isSkipped: () => false,
    layoutOf(field) {
      const withSerde = container.settings(field.attributes, "bincode", ["with_serde"], []).size > 0;
      return container.site.layoutOf(container.lower(field.syntax.type), withSerde ? "serde" : undefined);
    },
  };
  return everyField(container, rule, (variants) => tagsOf(container, variants));
}

/** Up to 2.0.0-rc.2 the derive writes discriminants. It is a package of its own, which may be newer than bincode. */
function tagsOf(container: Container, variants: readonly Member<Variant>[]): bigint[] {
  const { site, definition, name } = container;
  const places = positions(variants);
  if (!site.dialect().editions.some(({ isPreview }) => isPreview)) return places;
  const discriminants = container.discriminants(variants);
  if (discriminants.every((tag, index) => tag === places[index])) return places;

  const { crate } = definition.module.tree;
  const main = site.compiler.resolver.main.crate;
  const releases = firstReleases(
    [
      [crate, "linked"],
      [main, "nearby"],
    ],
    ["bincode_derive"],
  );
  const allAre = (range: string) =>
    releases.length > 0 &&
    releases.every(({ versions }) => onlyVersion(versions) && reaches(versions, range));
  if (allAre(">=2.0.0-rc.3")) return places;
  if (allAre(">=2.0.0-rc.1 <2.0.0-rc.3") && discriminants.every((tag) => tag >= 0n && tag <= MAX_TAG))
    return discriminants;
  throw new Fault(
    definition.item.span,
    `${quote(name)} has discriminants, which bincode's derive writes only up to 2.0.0-rc.2`,
    "run `cargo fetch` in the crate, so that a lock file has the version of `bincode_derive`",
  );
}

/** A struct's fields in order, or a variant's tag and then its fields. */
export function everyField(
  container: Container,
  rule: FieldRule,
  tags: (variants: readonly Member<Variant>[]) => bigint[] = positions,
): Layout {
  const { item } = container.definition;
  if (item.kind === "struct") return container.struct(item, rule);
  const variants = container.members(item.variants);
  return container.enumeration(variants, tags(variants), ({ syntax, name }) =>
    container.entries(syntax, rule, [name]),
  );
}
