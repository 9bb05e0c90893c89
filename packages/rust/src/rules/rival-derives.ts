import { last } from "../collections.js";
import { attempt } from "../fault.js";
import { UnknownCondition } from "../names/cfg.js";
import type { Impls } from "../names/impls.js";
import type { Module } from "../names/module.js";
import { pathOf } from "../syntax/attributes.js";
import type { Derive } from "./implementations.js";

/**
 * A derive that is imported under an unknown condition is known by its name. That is no guide in a crate
 * which gives the name to another, as `use serde_repr::Serialize_repr as Serialize` does.
 */
export function refuseRivalDerives(module: Module, derives: readonly Derive[], impls: Impls): void {
  for (const { attribute } of derives) {
    const path = pathOf(attribute);
    const meaning = attempt(() => impls.resolver.resolve(module, path, "macro"));
    if (!(meaning instanceof UnknownCondition)) continue;
    const isAlias = (name: string): boolean =>
      impls
        .modulesOf(module.tree)
        .flatMap(({ contents }) => contents.ofKind("use"))
        .some(({ item }) => item.name === name && last(item.path.names) !== name);
    if (isAlias(last(path.names))) throw meaning;
  }
}
