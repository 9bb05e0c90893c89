import { compact } from "./build-script.js";
import { orNone } from "./crate.js";
import { type Patch, readPatches } from "./declarations.js";
import type { Files } from "./files.js";
import { ancestors, dirname, join } from "./paths.js";
import { CRATES_IO, isSameSource } from "./sources.js";
import { readToml, type Table } from "./toml.js";

/** Links can make a chain of included files endless. */
const MAX_FILES = 256;

/** Cargo's configuration as it is in a folder: its `.cargo/config.toml`, those above it, and the one in cargo's home. */
export class Config {
  /** The nearest first, which has the last word. */
  private readonly tables = new Map<string, Table>();

  constructor(
    private readonly files: Files,
    folder: string,
  ) {
    const homes = [...ancestors(folder).map((above) => join(above, ".cargo")), files.cargoHome ?? []].flat();
    for (const home of homes) this.add(join(home, "config")) || this.add(join(home, "config.toml"));
  }

  get patches(): Patch[] {
    return this.all((table) => readPatches(table, baseOf(table)));
  }

  /** The folders whose packages stand in for all others of their names. */
  get overrides(): string[] {
    return this.all((table) => table.strings("paths").map((path) => join(baseOf(table), path)));
  }

  /** The `cfg`s that its flags give to every crate, on some target or on all. */
  get cfgs(): string[] {
    const owners = this.all((table) => [table.table("build"), ...table.table("target").children()]);
    const flags = owners.flatMap((owner) => owner.words("rustflags"));
    return flags
      .flatMap((flag, index) => (flags[index - 1] === "--cfg" ? flag : (/^--cfg=(.*)/.exec(flag)?.[1] ?? [])))
      .map(compact);
  }

  /** The URL of each registry that has a name. */
  get registries(): Map<string, string> {
    const named = this.all((table) => {
      const registries = table.table("registries");
      return registries.keys().map((name) => [name, registries.table(name).string("index")] as const);
    });
    return new Map(named.flatMap(([name, url]) => (url ? [[name, url] as const] : [])).reverse());
  }

  /** The `[source.…]` that replaces a registry or a repository in the end, if any does. */
  replacementOf(source: string): { folder?: string; registry?: string } | undefined {
    const names = this.all((table) => table.table("source").keys());
    const isIt = (name: string) =>
      ["registry", "git"].some((key) => isSameSource(this.setting(name, key)?.text ?? "", source));
    const first = source === CRATES_IO ? CRATES_IO : names.find(isIt);
    const chain = new Set(first === undefined ? [] : [first]);
    for (const name of chain) chain.add(this.setting(name, "replace-with")?.text ?? name);
    if (chain.size < 2) return undefined;
    const name = [...chain][chain.size - 1];
    const directory = this.setting(name, "directory");
    return directory
      ? { folder: join(directory.base, directory.text) }
      : { registry: this.setting(name, "registry")?.text ?? this.registries.get(name) };
  }

  private setting(source: string, key: string): { text: string; base: string } | undefined {
    const [nearest] = this.all((table) => {
      const text = table.table("source").table(source).string(key);
      return text === undefined ? [] : [{ text, base: baseOf(table) }];
    });
    return nearest;
  }

  private all<T>(read: (table: Table) => readonly T[]): T[] {
    return [...this.tables.values()].flatMap(read);
  }

  /** Says if there is such a file. */
  private add(path: string): boolean {
    if (this.tables.has(path) || this.tables.size >= MAX_FILES) return true;
    // Cargo passes over a folder that it may not look into.
    const table = orNone(() => this.files.read(path)) === undefined ? undefined : readToml(this.files, path);
    if (!table) return false;
    this.tables.set(path, table);
    for (const included of table.paths("include").reverse()) this.add(join(dirname(path), included));
    return true;
  }
}

/** A path in a configuration starts above the folder of its file. */
function baseOf({ file }: Table): string {
  return dirname(dirname(file));
}
