import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import { orNone } from "./crate.js";
import type { Files } from "./files.js";
import { moduleFiles } from "./module-files.js";
import { join, within } from "./paths.js";

/** The folders in a directory source that may hold a package: `cargo vendor` adds versions only where it must. */
export function vendoredFolders(files: Files, directory: string, name: string): string[] {
  return files
    .list(directory)
    .filter(
      (entry) => entry === name || (entry.startsWith(name) && /^-\d+\.\d/.test(entry.slice(name.length))),
    )
    .map((entry) => join(directory, entry));
}

/** Whether a vendored library is still what its registry gave, by the checksums that `cargo vendor` wrote. */
export function isIntact(files: Files, folder: string, root: string): boolean {
  const sums = readChecksums(files, folder);
  if (typeof sums?.package !== "string") return false;
  return [...moduleFiles(files, root, folder)].every(
    ([path]) =>
      sums.files?.[within(folder, path) ?? ""] === bytesToHex(sha256(orNone(() => files.read(path)) ?? "")),
  );
}

function readChecksums(
  files: Files,
  folder: string,
): { package?: unknown; files?: Record<string, unknown> } | undefined {
  try {
    return JSON.parse(files.read(join(folder, ".cargo-checksum.json")) ?? "");
  } catch {
    return undefined;
  }
}
