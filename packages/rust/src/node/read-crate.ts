import { realpathSync } from "node:fs";
import type { Crate, FeatureOptions } from "../cargo/crate.js";
import { openCrate } from "../cargo/open.js";
import { diskFiles, portablePath } from "./disk-files.js";

/**
 * The crate at a path on disk: its folder, its `Cargo.toml` or a `.rs` file. Dependencies are looked for by path
 * and among the sources that cargo has unpacked in `CARGO_HOME` or `~/.cargo`; cargo itself is never run.
 * Throws a `CrateError` if the path leads nowhere, the manifest is invalid or a feature is unknown.
 */
export function readCrate(path: string, options?: FeatureOptions): Crate {
  return openCrate(diskFiles(), portablePath(followLinks(path)), options);
}

/** A workspace and a `../` dependency lie above the folder itself, not above a link to it. */
function followLinks(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
