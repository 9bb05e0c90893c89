import { readFile } from "node:fs/promises";
import type { Format } from "@bytetrail/core";
import type { Crate, Generated, Refusal } from "@bytetrail/rust";
import { badData, badUsage, type Failure, printable, reasonOf } from "../failure.js";
import { writeOutput } from "../output/write.js";
import { loadCrate, printNote } from "../rust-crate.js";
import type { RustFlags } from "../rust-flags.js";
import { importSpecifier } from "../rust-imports.js";
import { report } from "../terminal.js";

export interface GenerateJob extends RustFlags {
  readonly source: string;
  readonly format: Format;
  readonly type?: readonly string[];
  /** Absent means standard output. */
  readonly outFile?: string;
  readonly keepGoing?: boolean;
  readonly check?: boolean;
}

export async function generate(job: GenerateJob): Promise<void> {
  const { format, outFile } = job;
  if (job.check && outFile === undefined)
    throw badUsage("--check needs the file to compare with; name it with -o");
  if (outFile !== undefined && /\.rs$|Cargo\.(?:toml|lock)$/.test(outFile)) {
    throw badUsage(`the output is TypeScript, and would replace ${printable(outFile)}`);
  }

  const crate = await loadCrate(job.source, job);
  const overrides = Object.fromEntries(
    (job.override ?? []).map(({ key, module, name }) => [
      key,
      { module: importSpecifier(module, outFile), name },
    ]),
  );
  const rust = await import("@bytetrail/rust");
  const generated = rust.generate(crate, { format, types: job.type, overrides });
  for (const note of generated.notes) printNote(note);

  const { code, types, refusals } = generated;
  if (types.length + refusals.length === 0) throw badData(printable(nothingFound(crate, format)));
  if (refusals.length > 0 && !job.keepGoing) throw refuse(generated);
  if (refusals.length > 0) printLeftOut(generated);
  return job.check && outFile !== undefined ? check(outFile, code) : writeOutput(outFile, [code]);
}

function nothingFound({ name, features, declaredFeatures }: Crate, format: Format): string {
  const off = [...declaredFeatures].filter((feature) => !features.has(feature) && feature !== "default");
  const orFeature = off.length > 0 ? `, or turn on one of --features ${off.sort().join(",")}` : "";
  return `no type of \`${name}\` is serialized with ${format.name}; check --format, name types with --type${orFeature}`;
}

/** Reports each refusal as an error of its own, and gives the failure that follows them. */
function refuse({ types, refusals }: Generated): Failure {
  for (const { message } of refusals) report(printable(message));
  const rest = types.length > 0 ? `; --keep-going writes the other ${count(types.length)}` : "";
  return badData(`nothing was written${rest}`);
}

/** The cause that holds back the most types comes first, since its remedy gains the most. */
function printLeftOut({ types, refusals }: Generated): void {
  const byCause = new Map<string, string[]>();
  for (const refusal of refusals) {
    const cause = describeCause(refusal);
    byCause.set(cause, [...(byCause.get(cause) ?? []), ...refusal.chain.slice(0, 1)]);
  }
  const leftOut = [...byCause.values()].flat().length;
  printNote(`generated ${count(types.length)} and left out ${leftOut}:`);
  for (const [cause, names] of [...byCause].sort(([, a], [, b]) => b.length - a.length)) {
    process.stderr.write(`  ${printable(cause)}\n`);
    if (names.length > 0) process.stderr.write(`    ${printable(names.join(", "))}\n`);
  }
}

function describeCause({ place, reason, remedy }: Refusal): string {
  const where = place ? `${place.file}:${place.line}:${place.column}: ` : "";
  return `${where}${reason}${remedy ? `; ${remedy}` : ""}`;
}

function count(types: number): string {
  return types === 1 ? "1 type" : `${types} types`;
}

async function check(file: string, code: string): Promise<void> {
  const stale = (state: string): Failure =>
    badData(`${printable(file)} ${state}; run the same command without --check`);
  const current = await readFile(file, "utf8").catch((thrown: NodeJS.ErrnoException) => {
    if (thrown.code === "ENOENT") throw stale("does not exist");
    throw badUsage(`cannot read ${printable(file)}: ${reasonOf(thrown)}`);
  });
  // Git may check the file out with CRLF.
  const [found, wanted] = [current, code].map((text) => text.split(/\r?\n/));
  const line = (found.length > wanted.length ? found : wanted).findIndex((_, at) => found[at] !== wanted[at]);
  if (line >= 0) throw stale(`is out of date from line ${line + 1}`);
}
