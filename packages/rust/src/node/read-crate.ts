import { realpathSync } from "node:fs";
import type { Crate, FeatureOptions } from "../cargo/crate.js";
import { openCrate } from "../cargo/open.js";
import { diskFiles, portablePath } from "./disk-files.js";

/**
 * The crate at a path on disk: its folder, its `Cargo.toml` or a `.rs` file. Dependencies are looked for by path
 * and among the sources that cargo has unpacked in `CARGO_HOME` or `~/.cargo`; cargo itself is never run.
 * Throws a `CrateError` if the path leads nowhere, the manifest is invalid or a feature is unknown.
 * `onRead` is told of each file or folder before it is looked at, then or when types are generated, and whether or not
 * it exists: a change to any may change the types.
 */
export function readCrate(
  path: string,
  options?: FeatureOptions & { readonly onRead?: ((path: string) => void) | undefined },
): Crate {
  return openCrate(diskFiles(options?.onRead), portablePath(followLinks(path)), options);
}

/** A workspace and a `../` dependency lie above the folder itself, not above a link to it. */
function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
