import type { Item } from "../changes/item.js";
import { byCause, linesOf } from "../changes/report.js";
import { loadSides, type SideFlags } from "../changes/side.js";
import { survey } from "../changes/survey.js";
import { badData, countOf } from "../failure.js";
import { writeOutput } from "../output/write.js";

export interface DiffJob extends SideFlags {
  readonly specifiers: readonly [before: string, after: string];
  readonly both?: boolean;
}

export async function diff(job: DiffJob): Promise<void> {
  const [before, after] = await loadSides(job.specifiers, job);
  const { items, count } = survey(before, after, job);
  const groups = byCause(items);
  const lines = [...linesOf(groups, job.format), summaryOf(groups, count, job.both)];
  await writeOutput(undefined, [`${lines.join("\n")}\n`]);
  if (items.some(isBreak)) throw badData("");
}

function isBreak({ verdict }: Item): boolean {
  return verdict === "breaking";
}

function summaryOf(groups: readonly Item[][], count: number, both = false): string {
  const types = countOf(count, "type");
  const breaks = groups.filter(([lead]) => isBreak(lead));
  const broken = new Set(breaks.flat().map(({ name }) => name));
  if (breaks.length > 0)
    return `breaking: ${countOf(breaks.length, "change")}, in ${broken.size} of ${types}`;
  if (groups.some(([{ verdict }]) => verdict === "unknown"))
    return `no break was found in ${types}, but some parts were not compared`;
  return `safe: ${both ? "old and new read each other's bytes" : "stored bytes still read"}, in ${types}`;
}
