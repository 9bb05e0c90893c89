import type { Stats } from "node:fs";
import { readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { codeOf } from "../failure.js";

/** What a path stands for, once its links are followed. */
export type Destination =
  /** A regular file, or a name that is free. */
  | { readonly kind: "file"; readonly path: string; readonly existing: Stats | undefined }
  /** What the shell opened for us. Opened anew by its name, a log would lose its place or its contents. */
  | { readonly kind: "descriptor"; readonly descriptor: number }
  /** A device, a pipe, or what another process has open: it can only be added to. */
  | { readonly kind: "stream"; readonly path: string };

const DESCRIPTORS = /^(?:\/dev|\/proc\/(\d+)(?:\/task\/\d+)?)\/fd$/;

/** Follows links one at a time, since `realpath` fails on a dangling one and sees through `/dev/stdout`. */
export async function destinationOf(file: string): Promise<Destination> {
  // This also refuses a loop of links, and a link that the system forbids us to follow.
  const existing = await stat(file).catch((thrown) => {
    if (codeOf(thrown) !== "ENOENT") throw thrown;
    return undefined;
  });
  if (existing?.isDirectory() || file === "" || file.endsWith("/") || file.endsWith(sep))
    throw new Error("it names a directory");

  const folder = await realpath(dirname(file));
  const path = join(folder, basename(file));
  const [inDescriptors, owner = process.pid] = DESCRIPTORS.exec(folder) ?? [];
  if (inDescriptors) {
    const descriptor = Number(basename(file));
    const isOurs =
      Number(owner) === process.pid && (descriptor === 1 || descriptor === 2 || existing?.isFile());
    return isOurs ? { kind: "descriptor", descriptor } : { kind: "stream", path };
  }

  const target = await readlink(path).catch(() => undefined);
  // `join` would cancel a `..` in the target against a name that may itself be a link.
  if (target !== undefined) return destinationOf(isAbsolute(target) ? target : folder + sep + target);
  return existing && !existing.isFile() ? { kind: "stream", path } : { kind: "file", path, existing };
}
