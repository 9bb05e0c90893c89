import { readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve, sep } from "node:path";
import { CrateError } from "../cargo/crate.js";
import type { Files } from "../cargo/files.js";

/** Far above any source file or manifest. It keeps a stray `#[path]` from filling the memory. */
const MAX_FILE_BYTES = 64 * 1024 * 1024;

/** The files on disk, with the dependencies that cargo has unpacked in `CARGO_HOME` or `~/.cargo`. */
export function diskFiles(onRead?: (path: string) => void): Files {
  const telling =
    <T>(look: (path: string) => T) =>
    (path: string): T => {
      onRead?.(path);
      return look(path);
    };
  const cargoHome = portablePath(process.env.CARGO_HOME || join(homedir(), ".cargo"));
  return { read: telling(read), list: telling(list), cargoHome };
}

/** An absolute path with `/` as its separator, from which the folders above it can be told. */
export function portablePath(path: string): string {
  return resolve(path).replaceAll(sep, "/");
}

function read(path: string): string | undefined {
  try {
    const stats = statSync(path);
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) return undefined;
    if (stats.size > MAX_FILE_BYTES) throw new Error("it is larger than 64 MiB");
    return new TextDecoder("utf-8", { fatal: true }).decode(readFileSync(path));
  } catch (error) {
    if (isAbsence(error)) return undefined;
    throw unreadable(path, error);
  }
}

function list(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (isAbsence(error)) return [];
    throw unreadable(folder, error);
  }
}

function isAbsence(error: unknown): boolean {
  return ["ENOENT", "ENOTDIR", "ENAMETOOLONG"].includes((error as NodeJS.ErrnoException).code ?? "");
}

function unreadable(path: string, cause: unknown): CrateError {
  const { code, message } = cause as NodeJS.ErrnoException;
  const reason = code === "ERR_ENCODING_INVALID_ENCODED_DATA" ? "it is not UTF-8" : message;
  return new CrateError(`cannot read ${path}: ${reason}`, { cause });
}
