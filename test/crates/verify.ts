import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Codec, i16 } from "@bytetrail/core";
import type { GeneratedType } from "@bytetrail/rust";
import ts from "typescript";
import { type Comparison, compare, sum } from "./compare.js";
import { parseDebug } from "./debug-text.js";
import type { Project, Sample } from "./project.js";
import { asOnTheWire, unrelated, type WireShapes } from "./wire-shapes.js";

/** A generated module, and for each type the path by which the sampler can name it, if there is one. */
export interface Module {
  readonly file: string;
  readonly format: string;
  readonly types: readonly GeneratedType[];
  readonly wireShapes?: WireShapes;
  rustPath(type: GeneratedType): string | undefined;
}

export interface Findings {
  /** The exports that had values, how many values those were, and how many of their parts were compared. */
  checked: string[];
  values: number;
  parts: Pick<Comparison, "same" | "skipped">;
  /** Why the other types had no values, by name. */
  unchecked: Map<string, string>;
  /** Type errors, and codecs that disagree with Rust. */
  faults: string[];
}

/** Checks modules with `tsc`, and their codecs against random values from Rust. `items` go into the sampler. */
export async function verify(
  project: Project,
  modules: Module[],
  seed: number,
  items?: string[],
): Promise<Findings> {
  const faults = typeErrors(modules.map(({ file }) => file));
  const unchecked = new Map<string, string>();
  const cases = [];
  for (const { file, format, types, rustPath, wireShapes = {} } of modules) {
    const codecs = await import(pathToFileURL(file).href);
    for (const type of types.filter(({ wanted, derives }) => wanted && derives)) {
      const label = `${rustPath(type) ?? type.path} (${format})`;
      const wire = type.derives === "serde" ? format : `${format}_${type.derives}`;
      if (rustPath(type))
        cases.push({
          name: type.name,
          label,
          wire,
          wireShapes,
          ...instance(type, rustPath(type), codecs[type.name]),
        });
      else unchecked.set(label, "private");
    }
  }

  const comparisons: Comparison[] = [];
  const checked: string[] = [];
  let values = 0;
  for (const [index, made] of project.sample(cases, seed, items).entries()) {
    const { name, label, wireShapes, makeCodec } = cases[index];
    if (typeof made === "string" || made.length === 0) {
      unchecked.set(label, String(made) || "Rust made and wrote no value");
      continue;
    }
    const codec = makeCodec();
    const samples = made.filter((sample) => !exceedsNumber(codec, sample, wireShapes));
    if (samples.length === 0) {
      unchecked.set(label, "every value had a size that a number cannot hold");
      continue;
    }
    const comparison = sum(samples.map((sample) => check(codec, sample, wireShapes)));
    const { differences } = comparison;
    if (differences.length > 0)
      faults.push(`${label}: ${differences.toSorted((a, b) => a.length - b.length)[0]}`);
    comparisons.push(comparison);
    checked.push(name);
    values += samples.length;
  }
  return { checked, values, parts: sum(comparisons), unchecked, faults };
}

/** A generic type is checked with `i16` for each parameter, where Rust accepts that. */
function instance({ parameters }: GeneratedType, path: string, exported) {
  if (parameters.length === 0) return { type: path, makeCodec: () => exported };
  return {
    type: `${path}<${parameters.map(() => "i16")}>`,
    makeCodec: () => exported(...parameters.map(() => i16)),
  };
}

/** `usize` and `isize` by design refuse a value past 2^53. Rust must show one, or be known to hide parts. */
export function exceedsNumber(
  codec: Codec<unknown>,
  { bytes, debug }: Sample,
  shapes: WireShapes = {},
): boolean {
  const read = codec.fromBytes(bytes);
  if (read.isOk() || !/size that a number can hold$/.test(read.error.message)) return false;
  const hidesParts = Object.keys(shapes).some(
    (name) => shapes[name] === unrelated && debug.includes(`${name} {`),
  );
  return hidesParts || /\d{16}|^$/.test(debug);
}

/** The options name no format, so a module that is not bound to its own fails. */
export function check(
  codec: Codec<unknown>,
  { bytes, readable, debug }: Sample,
  wireShapes: WireShapes,
): Comparison {
  const hex = (data: Uint8Array): string => Buffer.from(data).toString("hex");
  const context = `\n    bytes: ${hex(bytes).slice(0, 400)}\n    Rust:  ${debug.slice(0, 400)}`;
  const fault = (message: string): Comparison => ({ same: 0, skipped: 0, differences: [message + context] });

  const read = codec.fromBytes(bytes);
  if (!readable) return read.isOk() ? fault("read bytes that Rust writes but cannot read") : sum([]);
  if (read.isErr()) return fault(read.error.message);
  let written: Uint8Array;
  try {
    written = codec.toBytes(read.value);
  } catch (error) {
    return fault(error.message);
  }
  if (hex(written) !== hex(bytes)) return fault(`wrote ${hex(written).slice(0, 400)}`);

  const shown = parseDebug(debug);
  if (!shown) return { same: 0, skipped: 1, differences: [] };
  const comparison = compare(asOnTheWire(shown, wireShapes), read.value);
  return { ...comparison, differences: comparison.differences.map((difference) => difference + context) };
}

/** Under the repository's own options, which are strict and forbid unused names. */
export function typeErrors(files: string[]): string[] {
  const path = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(path));
  const program = ts.createProgram(files, options);
  const host = ts.createCompilerHost(options);
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ])
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim().slice(0, 600));
}
