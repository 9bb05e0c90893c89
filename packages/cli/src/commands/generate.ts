import type { Format } from "@bytetrail/core";
import type { Generated, Refusal } from "@bytetrail/rust";
import { badData, badUsage, countOf, type Failure, printable } from "../failure.js";
import { nothingFound } from "../nothing-found.js";
import { writeOutput } from "../output/write.js";
import type { RustFlags } from "../rust-flags.js";
import { importSpecifier, overrideImports } from "../rust-imports.js";
import { isIdlPath, linesOf, loadSource, printNote } from "../rust-source.js";
import { report } from "../terminal.js";
import { check } from "./check.js";
import { watch } from "./watch.js";

export interface GenerateJob extends RustFlags {
  readonly source: string;
  readonly format: Format;
  readonly type?: readonly string[];
  /** Absent means standard output. */
  readonly outFile?: string;
  readonly keepGoing?: boolean;
  readonly check?: boolean;
  readonly watch?: boolean;
}

export async function generate(job: GenerateJob): Promise<void> {
  const { outFile } = job;
  if (job.watch && outFile === undefined) throw badUsage("--watch needs a file to write; name it with -o");
  if (job.check && outFile === undefined)
    throw badUsage("--check needs the file to compare with; name it with -o");
  if (outFile !== undefined && isLikeSource(outFile, job.source))
    throw badUsage(`the output is TypeScript, and would replace ${printable(outFile)}`);

  if (job.watch) return watch(outFile as string, (onRead) => moduleOf(job, onRead));
  const { code } = await moduleOf(job);
  return job.check ? check(outFile as string, code) : writeOutput(outFile, [code]);
}

/** Prints the notes, and throws if the module is not to be written. */
async function moduleOf(job: GenerateJob, onRead?: (path: string) => void): Promise<Generated> {
  const { format, outFile } = job;
  const source = await loadSource(job.source, format, job, onRead);
  const overrides = overrideImports(job, (module) => importSpecifier(module, outFile));
  const rust = await import("@bytetrail/rust");
  const generated = rust.generate(source, { format, types: job.type, overrides });
  for (const note of generated.notes) printNote(note);

  const { types, refusals } = generated;
  if (types.length + refusals.length === 0)
    throw badData(printable(nothingFound(rust, source, format, generated)));
  // What is wanted of a program is its enums, and not every type that it happens to have.
  const isEnough = job.keepGoing || (!job.type && generated.isProgramWhole);
  if (refusals.length > 0 && !isEnough) throw refuse(generated);
  if (refusals.length > 0) printLeftOut(generated);
  return generated;
}

function isLikeSource(outFile: string, source: string): boolean {
  return /\.rs$|Cargo\.(?:toml|lock)$/.test(outFile) || (isIdlPath(source) && isIdlPath(outFile));
}

/** Reports each refusal as an error of its own, and gives the failure that follows them. */
function refuse({ types, refusals }: Generated): Failure {
  for (const line of refusals.flatMap(linesOf)) report(line);
  const rest = types.length > 0 ? `; --keep-going writes the other ${countOf(types.length, "type")}` : "";
  return badData(`nothing was written${rest}`);
}

/** The cause that holds back the most types comes first, since its remedy gains the most. */
function printLeftOut({ types, refusals }: Generated): void {
  const byCause = new Map<string, Refusal[]>();
  for (const refusal of refusals.flatMap((first) => [first, ...first.others])) {
    // One remedy mends all the places that have it. Without one, each place is a cause of its own.
    const key = refusal.remedy?.includes("--")
      ? `${refusal.reason}; ${refusal.remedy}`
      : describeCause(refusal);
    byCause.set(key, [...(byCause.get(key) ?? []), refusal]);
  }
  const leftOut = refusals.filter(({ chain }) => chain.length > 0).length;
  printNote(`generated ${countOf(types.length, "type")} and left out ${leftOut}:`);
  for (const group of [...byCause.values()].sort((one, other) => other.length - one.length)) {
    const names = group.flatMap(({ chain }) => chain.slice(0, 1));
    process.stderr.write(`  ${printable(describeCause(group[0]))}\n`);
    if (names.length > 0) process.stderr.write(`    ${printable(names.join(", "))}\n`);
  }
}

function describeCause({ place, reason, remedy }: Refusal): string {
  const where = place ? `${place.file}:${place.line}:${place.column}: ` : "";
  return `${where}${reason}${remedy ? `; ${remedy}` : ""}`;
}
