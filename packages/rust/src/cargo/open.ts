import { Build } from "./build.js";
import { type Crate, CrateError, type FeatureOptions } from "./crate.js";
import { Activation } from "./features.js";
import type { Files } from "./files.js";
import { loneFile } from "./lone-file.js";
import { type Manifest, readManifest } from "./manifest.js";
import { ancestors, basename, dirname, join, normalize, within } from "./paths.js";
import { readToml } from "./toml.js";

/**
 * The crate at `path`: a folder with a `Cargo.toml`, that manifest, or a `.rs` file. A file that is a module of a
 * crate is read as part of it, and any other stands alone. Throws a `CrateError` if there is no crate to open.
 */
export function openCrate(files: Files, path: string, options: FeatureOptions = {}): Crate {
  const target = normalize(path);
  if (target.endsWith(".rs") && files.read(target) !== undefined) return openFile(files, target, options);

  const folder = basename(target) === "Cargo.toml" ? dirname(target) : target;
  const manifest = readManifest(files, folder);
  if (!manifest) throw new CrateError(`${target} ${whyNoCrate(files, target)}`);
  if (manifest.root === undefined) throw new CrateError(`${folder} has neither src/lib.rs nor src/main.rs`);
  if (files.read(manifest.root) === undefined) throw new CrateError(`${manifest.root} does not exist`);
  return new Build(files, activate(manifest, options)).crate(manifest, manifest.root);
}

function whyNoCrate(files: Files, path: string): string {
  if (files.list(path).length > 0) return "has no Cargo.toml; name a crate's folder or a .rs file";
  const exists = files.list(dirname(path)).includes(basename(path));
  return exists ? "is neither a .rs file nor a crate's folder" : "does not exist";
}

function openFile(files: Files, path: string, options: FeatureOptions): Crate {
  const manifest = enclosingPackage(files, path);
  if (manifest?.root === undefined) return loneFile(files, path, options);
  const inSources = within(dirname(manifest.root), path);
  if (inSources === undefined) return loneFile(files, path, options);

  const build = new Build(files, activate(manifest, options));
  const isModule = path !== manifest.root && isDeclared(files, manifest.root, inSources);
  return isModule ? build.crate(manifest, manifest.root, path) : build.crate(manifest, path);
}

function enclosingPackage(files: Files, path: string): Manifest | undefined {
  for (const folder of ancestors(dirname(path))) {
    const toml = readToml(files, join(folder, "Cargo.toml"));
    if (toml) return toml.has("package") ? readManifest(files, folder) : undefined;
  }
  return undefined;
}

/** Whether the root names the top module that a file lies in, as it does not for `main.rs` or `bin/tool.rs`. */
function isDeclared(files: Files, root: string, inSources: string): boolean {
  const top = inSources.split("/")[0].replace(/\.rs$/, "");
  const declarations = (files.read(root) ?? "").matchAll(/\bmod\s+(?:r#)?([^\s;{]+)|\bpath\s*=\s*"([^"]+)"/g);
  return [...declarations].some(([, name, path]) => name === top || (path && normalize(path) === inSources));
}

function activate(manifest: Manifest, { features = [], defaultFeatures = true }: FeatureOptions): Activation {
  const requests = features.map((feature) => checkedRequest(manifest, feature));
  const activation = new Activation(manifest);
  activation.turnOn(defaultFeatures ? ["default", ...requests] : requests);
  return activation;
}

function checkedRequest({ name, features, dependencies }: Manifest, request: string): string {
  const [, owner, feature = request] = /^([^/?]+)\??\/(.+)$/.exec(request) ?? [];
  if (dependencies.some(({ key }) => key === owner)) return request;
  if (owner !== undefined && owner !== name) {
    throw new CrateError(`\`${name}\` has no dependency \`${owner}\` to turn on \`${feature}\` in`);
  }
  if (feature === "default" || features.has(feature)) return feature;
  const known = [...features.keys()].sort().join(", ") || "none";
  throw new CrateError(`\`${name}\` has no feature \`${feature}\`; it has ${known}`);
}
