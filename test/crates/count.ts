import { formats } from "@bytetrail/core";
import { type Generated, generate, type Refusal } from "@bytetrail/rust";
import { fetchCrate } from "./crate.js";
import type { Subject } from "./subjects.js";

/** Of the types that have a format's derive or impl, how many come out. */
export interface Count {
  readonly generated: number;
  readonly all: number;
}

export function countOf({ types, refusals }: Generated): Count {
  const generated = types.filter(({ wanted }) => wanted).length;
  return { generated, all: generated + refusals.length };
}

export const percent = (part: number, whole: number): string =>
  `${whole && Math.floor((100 * part) / whole)}%`;

/** A line for each root cause, those that keep out the most types first. */
export function causesOf(refusals: readonly Refusal[]): string[] {
  const blocked = new Map<string, string[]>();
  for (const { chain, place, reason } of refusals) {
    const where = place ? `${place.file.replace(/.*registry\/src\/[^/]+\//, "")}:${place.line}: ` : "";
    blocked.set(where + reason, [...(blocked.get(where + reason) ?? []), chain[0] ?? "source"]);
  }
  return [...blocked]
    .toSorted(([, a], [, b]) => b.length - a.length)
    .map(([cause, types]) => `${String(types.length).padStart(4)}  ${cause} (${types[0]})`);
}

/** Fetches and counts crates, builds nothing, and prints a table with a total for each ecosystem. */
export function printCounts(subjects: readonly Subject[], verbose: boolean): void {
  const totals: Count[] = [];
  for (const ecosystem of new Set(subjects.map((subject) => subject.ecosystem))) {
    const members = subjects.filter((subject) => subject.ecosystem === ecosystem);
    const results = members.map((it) => generate(fetchCrate(it), { format: formats[it.format] }));
    totals.push(sum(results.map(countOf)));
    printRow(ecosystem, totals.at(-1));
    for (const [index, { name, version, format }] of members.entries()) {
      printRow(`  ${name} ${version}, ${format}`, countOf(results[index]));
      if (verbose) for (const line of causesOf(results[index].refusals)) console.log(`    ${line}`);
    }
  }
  printRow(`all ${subjects.length} crates`, sum(totals));
}

function printRow(label: string, { generated, all }: Count): void {
  const figures = `${String(generated).padStart(5)} of ${String(all).padStart(5)}`;
  console.log(`${label.padEnd(46)}${figures}${percent(generated, all).padStart(6)}`);
}

function sum(counts: readonly Count[]): Count {
  return {
    generated: counts.reduce((total, { generated }) => total + generated, 0),
    all: counts.reduce((total, { all }) => total + all, 0),
  };
}
