import { normalize } from "./paths.js";

/** Where Rust source comes from. Paths are separated by `/` on every system. */
export interface Files {
  /** The text of a file, or `undefined` if there is no such file. Throws if it is there but cannot be read. */
  read(path: string): string | undefined;
  /** The names in a folder, in any order; none if there is no such folder. */
  list(folder: string): readonly string[];
  /** The `.cargo` folder, in which the sources of registry and git dependencies are looked for. */
  readonly cargoHome?: string;
}

/** Files held in memory, as texts by path: `memoryFiles({ "lib.rs": "struct A(u8);" })`. */
export function memoryFiles(texts: Readonly<Record<string, string>>): Files {
  const byPath = new Map(Object.entries(texts).map(([path, text]) => [normalize(path), text]));
  return {
    read: (path) => byPath.get(normalize(path)),
    list(folder) {
      const prefix = normalize(folder)
        .replace(/[^/]$/, "$&/")
        .replace(/^\.\/$/, "");
      const inside = [...byPath.keys()].filter((path) => path.startsWith(prefix));
      return [...new Set(inside.map((path) => path.slice(prefix.length).split("/")[0]))];
    },
  };
}
