import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { stringify } from "smol-toml";

const HERE = dirname(fileURLToPath(import.meta.url));
const LOCK_FILE = join(HERE, "sampler/Cargo.lock");
export const WORK = join(HERE, "target");

/** Entries of `[dependencies]`, by the name that the code uses. */
export type Dependencies = Record<string, { version: string; package?: string; [key: string]: unknown }>;

/** One value: Rust's bytes, whether Rust reads them back, and the `Debug` text of what it reads. */
export interface Sample {
  readonly bytes: Uint8Array;
  readonly readable: boolean;
  readonly debug: string;
}

/** A Rust type, and the function of `sampler/formats.rs` that reads and writes it. */
export interface Request {
  readonly type: string;
  readonly wire: string;
}

export const hasCargo = (): boolean => spawnSync("cargo", ["--version"]).status === 0;

/** A cargo project that builds the sampler against some dependencies, in a folder that git ignores. */
export class Project {
  readonly folder: string;

  constructor(
    private readonly name: string,
    dependencies: Dependencies,
    features: readonly string[] = [],
  ) {
    this.folder = join(WORK, name);
    mkdirSync(this.folder, { recursive: true });
    const manifest = {
      package: { name: `sample-${name}`, version: "0.0.0", edition: "2021" },
      workspace: {},
      bin: [{ name: `sample-${name}`, path: join(HERE, "sampler/main.rs") }],
      features: { default: features, ...Object.fromEntries(features.map((feature) => [feature, []])) },
      dependencies: { fastrand: "2", serde: "1", ...dependencies },
      profile: { dev: { debug: false, incremental: false } },
    };
    this.write("Cargo.toml", stringify(manifest));
    if (existsSync(LOCK_FILE)) copyFileSync(LOCK_FILE, join(this.folder, "Cargo.lock"));
  }

  /** Writes a file of the project and gives its path. An unchanged one is left alone, to spare cargo a build. */
  write(name: string, text: string): string {
    const path = join(this.folder, name);
    if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
    return path;
  }

  /** Fetches every dependency, and gives the folder of one. */
  fetch(name: string, version: string): string {
    const { packages } = JSON.parse(
      this.cargo("metadata", "--format-version=1", "--filter-platform=host-tuple"),
    );
    const found = packages.find((entry) => entry.name === name && entry.version.split("+")[0] === version);
    return dirname(found.manifest_path);
  }

  /** Makes this project's dependencies the ones that all projects start from: as locked so far, or the newest. */
  saveLockFile(newest: boolean): void {
    this.cargo("update", ...(newest ? [] : ["--workspace"]));
    copyFileSync(join(this.folder, "Cargo.lock"), LOCK_FILE);
  }

  /** For each request its samples, or the compiler's reason why it can have none, such as a missing trait. */
  sample(requests: readonly Request[], seed: number, items: readonly string[] = []): (Sample[] | string)[] {
    const results: (Sample[] | string)[] = requests.map(() => []);
    let built: ReturnType<Project["build"]>;
    do {
      const calls = requests.map(({ type, wire }, index) =>
        typeof results[index] === "string"
          ? ""
          : `    sample(${index}, formats::${wire}::<${type}>(), |value| (&Shown(value)).text());`,
      );
      this.write("types.rs", ["fn sample_all() {", ...calls, "}", ...items, ""].join("\n"));
      built = this.build(requests.length);
      for (const [index, reason] of built.errors) results[index] = reason;
    } while (!built.program);

    const run = spawnSync(built.program, [String(seed)], { encoding: "utf8", maxBuffer: 2 ** 30 });
    if (run.status !== 0)
      throw new Error(`the sampler of ${this.name} failed: ${run.signal ?? ""}\n${run.stderr}`);
    for (const line of run.stdout.split("\n").filter((text) => /^\d+\t/.test(text))) {
      const [index, hex, status, debug] = line.split("\t");
      results[index].push({
        bytes: new Uint8Array(Buffer.from(hex, "hex")),
        readable: status === "read",
        debug,
      });
    }
    return results;
  }

  /** The program, or else the errors in the first `calls` calls of `types.rs`. Any other error is thrown. */
  private build(calls: number): { program?: string; errors: Map<number, string> } {
    const { stdout, stderr } = this.spawn(["build", "--ignore-rust-version", "--message-format=json"]);
    const events = stdout
      .split("\n")
      .filter((line) => line.startsWith("{"))
      .map((line) => JSON.parse(line));
    const messages = events.map(({ message }) => message).filter((message) => message?.level === "error");
    const errors = new Map<number, string>();
    for (const { spans, message } of messages) {
      const span = spans.find(({ file_name }) => file_name.endsWith(`${this.name}/types.rs`));
      const index = span?.line_start - 2;
      if (index >= 0 && index < calls && !errors.has(index)) errors.set(index, message);
    }
    const program = events.findLast(({ executable }) => executable)?.executable;
    if (program || errors.size > 0) return { program, errors };
    throw new Error(
      `cargo cannot build ${this.name}:\n${messages.map(({ rendered }) => rendered).join("")}${stderr}`,
    );
  }

  private cargo(...args: string[]): string {
    const { status, stdout, stderr } = this.spawn(args);
    if (status !== 0) throw new Error(`cargo ${args[0]} failed for ${this.name}:\n${stderr}`);
    return stdout;
  }

  spawn(args: string[]) {
    return spawnSync("cargo", [...args, "--quiet"], {
      cwd: this.folder,
      env: { CARGO_TARGET_DIR: join(WORK, "build"), ...process.env },
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
  }
}
