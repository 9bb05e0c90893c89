import { Build } from "./build.js";
import { type Crate, CrateError, type FeatureOptions } from "./crate.js";
import { Activation } from "./features.js";
import type { Files } from "./files.js";
import { loneFile } from "./lone-file.js";
import { type Manifest, readManifest } from "./manifest.js";
import { ancestors, basename, dirname, join, normalize, within } from "./paths.js";
import { type Target, targetsWith } from "./targets.js";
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
  const main = manifest.library ?? mainBinary(manifest);
  if (!main) throw new CrateError(`${folder} has neither src/lib.rs nor src/main.rs`);
  if (files.read(main.root) === undefined) throw new CrateError(`${main.root} does not exist`);
  return new Build(files, activate(manifest, main, options), main).open();
}

/** `src/main.rs`, or the only binary that there is. */
function mainBinary(manifest: Manifest): Target | undefined {
  const binaries = manifest.programs().filter(({ kind }) => kind === "bin");
  const isMain = binaries[0]?.root === join(manifest.folder, "src/main.rs");
  return isMain || binaries.length === 1 ? binaries[0] : undefined;
}

function whyNoCrate(files: Files, path: string): string {
  if (files.list(path).length > 0) return "has no Cargo.toml; name a crate's folder or a .rs file";
  const exists = files.list(dirname(path)).includes(basename(path));
  return exists ? "is neither a .rs file nor a crate's folder" : "does not exist";
}

function openFile(files: Files, path: string, options: FeatureOptions): Crate {
  const manifest = enclosingPackage(files, path);
  if (!manifest) return loneFile(files, path, options);
  const { folder, library } = manifest;
  const build = (target: Target) => new Build(files, activate(manifest, target, options), target);
  const targets = [...(library ? [library] : []), ...manifest.programs()];
  const own = targets.find(({ root }) => root === path);
  if (own) return build(own).open();

  const [first, second] = targetsWith(files, folder, targets, path);
  if (first) {
    const [file, taken, other] = [path, first.root, second?.root ?? ""].map((each) => within(folder, each));
    return build(first).open(
      path,
      second && `read ${file} as a module of ${taken}, though ${other} has it too`,
    );
  }
  const isInSources = targets.length > 0 && within(dirname(targets[0].root), path) !== undefined;
  return isInSources
    ? build({ kind: "bin", root: path, requiredFeatures: [] }).open()
    : loneFile(files, path, options);
}

function enclosingPackage(files: Files, path: string): Manifest | undefined {
  for (const folder of ancestors(dirname(path))) {
    const toml = readToml(files, join(folder, "Cargo.toml"));
    if (toml) return toml.has("package") ? readManifest(files, folder) : undefined;
  }
  return undefined;
}

function activate(
  manifest: Manifest,
  target: Target,
  { features = [], defaultFeatures = true }: FeatureOptions,
): Activation {
  const requests = features.map((feature) => checkedRequest(manifest, feature));
  const activation = new Activation(manifest);
  activation.turnOn([...(defaultFeatures ? ["default"] : []), ...requests, ...target.requiredFeatures]);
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
