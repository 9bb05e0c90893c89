import { last } from "../collections.js";
import { attempt, Fault } from "../fault.js";
import type { Module } from "../names/module.js";
import type { Resolver } from "../names/resolver.js";
import type { External } from "../names/targets.js";
import type { Path } from "../syntax/ast.js";
import { isUntraceable, originAt, originOf } from "./origins.js";

/** Whether `path` may lead to the family's trait that is called `name`. */
export function mayBeTrait(resolver: Resolver, module: Module, path: Path, name: string): boolean {
  return (
    originOf(resolver, module, path, "type")?.name === name ||
    isUntraceable(resolver, module, path, name) ||
    isRenamed(resolver, module, path, name)
  );
}

/** Whether it leads there through imports, of this crate or another, whatever they call the trait. */
export function isRenamed(resolver: Resolver, module: Module, path: Path, name: string): boolean {
  const isEnough = (at: External): boolean => originAt(at.path) !== undefined || !at.dependency?.source.crate;
  const end = attempt(() =>
    resolver.follow(resolver.resolve(module, path, "type"), "type", path.span, isEnough),
  );
  if (end instanceof Fault || end.kind !== "external") return false;
  return last(end.path) === name && originAt(end.path) !== undefined;
}
