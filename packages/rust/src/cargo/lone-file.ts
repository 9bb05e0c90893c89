import type { Crate, Dependency, FeatureOptions } from "./crate.js";
import type { Files } from "./files.js";
import { basename, dirname, within } from "./paths.js";

/** A file without a manifest, as `rustc` takes it: the features given are on, and all others off. */
export function loneFile(files: Files, path: string, { features = [] }: FeatureOptions): Crate {
  const own = new Set(features.filter((feature) => !feature.includes("/")));
  return {
    name: basename(path).replace(/\.rs$/, ""),
    version: "0.0.0",
    edition: 2021,
    files,
    folder: dirname(path),
    display: (file) => within(dirname(path), file) ?? file,
    root: path,
    features: own,
    targetFeatures: new Set(),
    declaredFeatures: own,
    dependency: (name) => unseenDependency(name, features),
  };
}

function unseenDependency(name: string, features: readonly string[]): Dependency {
  const forwarded = features
    .map((feature) => feature.split("/"))
    .filter((parts) => parts.length === 2 && parts[0].replaceAll("-", "_") === name);
  return {
    package: name,
    requirement: "*",
    version: undefined,
    features: new Set(forwarded.map(([, feature]) => feature)),
    source: { missing: `a lone file has no manifest to say where \`${name}\` is; name the crate's folder` },
  };
}
