import { parse, TomlError } from "smol-toml";
import { CrateError } from "./crate.js";
import type { Files } from "./files.js";

type Entries = Readonly<Record<string, unknown>>;

/** A TOML table whose getters check what they find, and name the file and key when it is something else. */
export class Table {
  constructor(
    readonly file: string,
    private readonly entries: Entries = {},
    private readonly prefix = "",
  ) {}

  keys(): string[] {
    return Object.keys(this.entries);
  }

  has(key: string): boolean {
    return Object.hasOwn(this.entries, key);
  }

  isTable(key: string): boolean {
    return this.has(key) && isEntries(this.entries[key]);
  }

  string(key: string): string | undefined {
    return this.get(key, "a string", isString);
  }

  boolean(key: string): boolean | undefined {
    return this.get(key, "true or false", (value) => typeof value === "boolean");
  }

  strings(key: string): readonly string[] {
    return this.get(key, "a list of strings", isListOf(isString)) ?? [];
  }

  /** A list of strings, or one string with spaces between them. */
  words(key: string): readonly string[] {
    const value = this.entries[key];
    return isString(value) ? value.split(/\s+/) : this.strings(key);
  }

  /** A list of which each is a path, or a table with a `path`. */
  paths(key: string): string[] {
    const list = [this.has(key) ? this.entries[key] : []].flat();
    return list.map((each) => (isEntries(each) ? each.path : each)).filter(isString);
  }

  /** The tables in it, whatever their keys. */
  children(): Table[] {
    return this.keys().flatMap((key) => (this.isTable(key) ? this.table(key) : []));
  }

  /** An absent table is an empty one. */
  table(key: string): Table {
    return new Table(this.file, this.get(key, "a table", isEntries), `${this.prefix}${key}.`);
  }

  tables(key: string): Table[] {
    const list = this.get(key, "a list of tables", isListOf(isEntries)) ?? [];
    return list.map((entries) => new Table(this.file, entries, `${this.prefix}${key}.`));
  }

  /** An error about one key; `problem` continues a sentence that starts with it. */
  error(key: string, problem: string): CrateError {
    return new CrateError(`${this.file}: \`${this.prefix}${key}\` ${problem}`);
  }

  private get<T>(key: string, expected: string, matches: (value: unknown) => value is T): T | undefined {
    if (!this.has(key)) return undefined;
    const value = this.entries[key];
    if (!matches(value)) throw this.error(key, `must be ${expected}`);
    return value;
  }
}

/** The top table of a file, or `undefined` if there is no such file. */
export function readToml(files: Files, path: string): Table | undefined {
  const text = files.read(path);
  if (text === undefined) return undefined;
  try {
    return new Table(path, parse(text.replace(/^\uFEFF/, ""), { integersAsBigInt: "asNeeded" }));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0].replace("Invalid TOML document: ", "");
    throw new CrateError(`${path}:${error.line}:${error.column}: invalid TOML: ${reason}`);
  }
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

function isEntries(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function isListOf<T>(matches: (value: unknown) => value is T): (value: unknown) => value is T[] {
  return (value): value is T[] => Array.isArray(value) && value.every(matches);
}
