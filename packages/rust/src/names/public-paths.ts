import { attempt, Fault } from "../fault.js";
import type { Use } from "../syntax/ast.js";
import { spelled } from "../syntax/cursor.js";
import type { Definition, Module } from "./module.js";
import type { Resolver } from "./resolver.js";

/** For each item of the main crate that other crates can name, a shortest path by which they can. */
export function publicPaths(resolver: Resolver): Map<Definition, string> {
  const { root, name: crateName } = resolver.main;
  const paths = new Map<Definition, string>();
  const reached = new Map([[root, crateName]]);
  // The loop also reaches the modules that it adds.
  for (const [module, prefix] of reached) {
    for (const { name, span } of publicNames(resolver, module)) {
      const query = { name, span, namespace: "type", trustsImports: true } as const;
      const target = attempt(() => resolver.lookup.choose(resolver.lookup.find(module, query), undefined));
      if (!target || target instanceof Fault || target.kind === "external") continue;
      if (target.kind === "module") {
        if (!reached.has(target.module)) reached.set(target.module, `${prefix}::${spelled(name)}`);
      } else if (target.members.length === 0 && !paths.has(target.definition)) {
        paths.set(target.definition, `${prefix}::${spelled(name)}`);
      }
    }
  }
  return paths;
}

function publicNames(resolver: Resolver, module: Module): Pick<Use, "name" | "span">[] {
  const isPublic = ({ item }: Definition) => item.visibility === "pub";
  const sources = new Set([module]);
  for (const source of sources) {
    for (const glob of source.contents.globs.filter(isPublic)) {
      const target = resolver.imported(glob, "type");
      if (!(target instanceof Fault) && target.kind === "module") sources.add(target.module);
    }
  }
  const isHidden = (name: string) => module.contents.byName.get(name)?.some(isPublic) === false;
  return [...sources]
    .flatMap(({ contents }) => contents.definitions.filter(isPublic))
    .flatMap(({ item }) =>
      "name" in item && !["*", "_", ""].includes(item.name) && !isHidden(item.name) ? item : [],
    );
}
