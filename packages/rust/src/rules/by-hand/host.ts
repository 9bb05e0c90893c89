import { last } from "../../collections.js";
import { Fault } from "../../fault.js";
import type { Host, Tags } from "../../impls/model/host.js";
import { isLibrary, type Layout, unmarked } from "../../layout/layout.js";
import { casesOf } from "../../layout/pieces.js";
import type { Type } from "../../syntax/ast.js";
import { quote } from "../../text.js";
import type { Family } from "../../types/family.js";
import { type Scope, type Ty, tyText } from "../../types/ty.js";
import { originOf } from "../origins.js";
import { isReadyMadeReader } from "../ready-made.js";
import type { Site } from "../site.js";

/** serde's adapters, which impls may call, and which may be impls in their turn. */
export interface Adapters {
  lower(site: Site, adapter: Type, scope: Scope): Ty;
  adapt(site: Site, adapter: Ty, field: Ty): Layout | undefined;
}

/** What an impl is followed with, at one site and under one family's rules. */
export function hostAt(site: Site, family: Family, adapters: Adapters): Host {
  const { lowering, format, resolver } = site.compiler;

  function adapted(adapter: Ty, ty: Ty): Layout {
    const layout = adapters.adapt(site, adapter, ty);
    if (layout) return layout;
    if (adapter.kind === "refused") throw adapter.fault;
    throw new Fault(
      adapter.span,
      `the adapter ${quote(tyText(adapter))} is not known to write ${quote(tyText(ty))}`,
    );
  }

  return {
    lowering,
    format,
    layoutOf(ty, chain, adapter) {
      const { length } = site.chain;
      site.chain.push(...chain);
      try {
        return adapter ? adapted(adapter, ty) : site.layoutOf(ty, family);
      } finally {
        site.chain.length = length;
      }
    },
    tagsOf: (ty) => tagsOf(site, family, ty),
    isTrait: (path, module) =>
      last(path.names) === "EnumExt" || originOf(resolver, module, path, "type")?.family === family,
    knownAdapter(type, scope) {
      const adapter = family === "serde" ? adapters.lower(site, type, scope) : undefined;
      return adapter?.kind === "known" && adapter.known.adapter ? adapter : undefined;
    },
    isReader: isReadyMadeReader,
    isWritable(type) {
      const { derives, impls } = site.compiler.implementations.of(type, family);
      return [...derives, ...impls.map(({ origin }) => origin)].some(({ writes }) => writes);
    },
    requireBinary: (span) => site.dialect(family).requireSame("IfIsHumanReadable", span),
    spend: (span) => site.compiler.spendOnImpls(span),
  };
}

function tagsOf({ compiler }: Site, family: Family, ty: Ty): Tags | undefined {
  const item = ty.kind === "item" && ty.args.length === 0 ? ty.definition.item : undefined;
  if (ty.kind !== "item" || item?.kind !== "enum" || item.variants.some(({ fields }) => fields.length > 0))
    return undefined;
  if (!compiler.implementations.has(ty.definition, family)) return undefined;
  const declaration = compiler.declare(ty, family);
  const layout =
    compiler.layOutNow(declaration) && !declaration.failure ? unmarked(declaration.layout) : undefined;
  if (!layout || !isLibrary(layout, "unitEnum")) return undefined;
  const { tag, cases } = casesOf(layout);
  // One that goes through another enum has that one's variants, which say nothing of its own.
  const isOwn = cases.every(({ name }) => item.variants.some((variant) => variant.name === name));
  return isOwn ? { codec: tag, byVariant: new Map(cases.map(({ name, tag }) => [name, tag])) } : undefined;
}
