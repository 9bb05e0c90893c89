import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { FORMAT_LIBRARIES } from "../libraries.js";
import { Project, WORK } from "../project.js";
import { writeFiles } from "./files.js";
import type { Host } from "./hosts.js";
import type { Mutant } from "./mutant.js";

const WITNESS = fileURLToPath(new URL("../sampler/witness.rs", import.meta.url));

/** A mutant may take any amount of memory or time, so each has processes of its own, and a second chance. */
const RUNS = 3;
const PATIENCE_MS = 1500;
const ENOUGH_VALUES = 12;

/** One value that a mutant's reader made, and what its writer and then its reader again make of that. */
export interface Testimony {
  readonly taken: Uint8Array;
  readonly debug: string;
  readonly written: Uint8Array | undefined;
  /** Whether the written bytes are read, all of them, as the same value. */
  readonly readsBack: boolean;
}

/** A copy of a crate with many mutants as modules of it, and the program that runs them. */
export class Colony {
  readonly folder: string;
  readonly project: Project;
  readonly #originals: ReadonlyMap<string, string>;
  readonly #numbers = new Map<Mutant, number>();
  #program = "";

  constructor(readonly host: Host) {
    const { name, version, format, types, features = [], detach = (source) => source } = host;
    this.folder = join(WORK, "mutated", name);
    rmSync(this.folder, { recursive: true, force: true });
    host.copyTo(this.folder);
    this.#originals = new Map(
      Object.keys(types).map((file) => [file, detach(readFileSync(join(this.folder, file), "utf8"))]),
    );
    const subject = { package: name, version: `=${version}`, path: this.folder, features };
    this.project = new Project(`mutants-of-${name}`, { subject, ...FORMAT_LIBRARIES[format] }, [format]);
  }

  original(file: string): string {
    return this.#originals.get(file);
  }

  fileOf(mutant: Mutant): string {
    return join(this.folder, "src/mutants", `${this.#moduleOf(mutant)}.rs`);
  }

  /** The path of a mutant's type inside the crate. */
  pathOf(mutant: Mutant): string {
    const parents = mutant.parent.replace(/^src\/|\.rs$/g, "").split("/");
    return [...parents, this.#moduleOf(mutant), mutant.type].join("::");
  }

  /** Builds the program, and gives the mutants that compile. */
  build(mutants: readonly Mutant[]): readonly Mutant[] {
    for (const [number, mutant] of mutants.entries()) {
      this.#numbers.set(mutant, number);
      const source = mutant.source.replace(/^use super::/gm, "use super::super::");
      writeFiles("/", { [this.fileOf(mutant)]: source });
    }
    for (let living = mutants; ; ) {
      this.#declare(living);
      const { program, errors, stderr } = this.#compile();
      if (program) {
        this.#program = program;
        return living;
      }
      const sound = living.filter(
        (mutant) => !errors.some((text) => text.includes(`/${this.#moduleOf(mutant)}.rs:`)),
      );
      if (sound.length === living.length)
        throw new Error(`cargo cannot build ${this.folder}:\n${errors.join("")}${stderr}`);
      living = sound;
    }
  }

  hear(mutant: Mutant, seed: number): Testimony[] {
    const lines = new Set<string>();
    for (let run = 0; run < RUNS && lines.size < ENOUGH_VALUES; run++) {
      const args = [seed * RUNS + run, this.#numbers.get(mutant)].map(String);
      const { stdout } = spawnSync(this.#program, args, {
        encoding: "utf8",
        timeout: PATIENCE_MS,
        maxBuffer: 2 ** 28,
      });
      // What follows the last line break has been cut short.
      for (const line of stdout.split("\n").slice(0, -1)) lines.add(line);
    }
    const bytes = (hex: string) => new Uint8Array(Buffer.from(hex, "hex"));
    return Array.from(lines, (line) => {
      const [taken, written, readsBack, debug] = line.split("\t");
      return {
        taken: bytes(taken),
        debug,
        written: written === "-" ? undefined : bytes(written),
        readsBack: readsBack === "true",
      };
    });
  }

  #moduleOf(mutant: Mutant): string {
    return `mutant_${this.#numbers.get(mutant)}`;
  }

  #declare(mutants: readonly Mutant[]): void {
    for (const [file, text] of this.#originals) {
      const modules = mutants
        .filter(({ parent }) => parent === file)
        .map(
          (mutant) =>
            `#[allow(warnings)] #[path = ${JSON.stringify(this.fileOf(mutant))}] pub mod ${this.#moduleOf(mutant)};\n`,
        );
      writeFiles(this.folder, { [file]: text + modules.join("") });
    }
    const calls = mutants.map(
      (mutant) =>
        `    witness::${this.host.format}::<subject::${this.pathOf(mutant)}>(${this.#numbers.get(mutant)});`,
    );
    const module = `#[path = ${JSON.stringify(WITNESS)}] mod witness;`;
    this.project.write("types.rs", ["fn sample_all() {", ...calls, "}", module, ""].join("\n"));
  }

  #compile(): { program: string | undefined; errors: string[]; stderr: string } {
    const { stdout, stderr } = this.project.spawn([
      "build",
      "--ignore-rust-version",
      "--message-format=json",
    ]);
    const events = stdout
      .split("\n")
      .filter((line) => line.startsWith("{"))
      .map((line) => JSON.parse(line));
    return {
      program: events.findLast(({ executable }) => executable)?.executable,
      errors: events.flatMap(({ message }) => (message?.level === "error" ? message.rendered : [])),
      stderr,
    };
  }
}
