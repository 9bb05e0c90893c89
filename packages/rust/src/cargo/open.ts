import { type Crate, CrateError, type FeatureOptions } from "./crate.js";
import type { Files } from "./files.js";
import { loneFile } from "./lone-file.js";
import { normalize } from "./paths.js";

/** The crate of a `.rs` file. Throws a `CrateError` if there is none. */
export function openCrate(files: Files, path: string, options: FeatureOptions = {}): Crate {
  if (files.read(path) === undefined) throw new CrateError(`${path}: no such file`);
  return loneFile(files, normalize(path), options);
}
