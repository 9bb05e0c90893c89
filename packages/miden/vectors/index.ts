import { readFileSync } from "node:fs";
import { hex } from "../../core/test/support.js";

const rows = readFileSync(new URL("vectors.tsv", import.meta.url), "utf8")
  .split("\n")
  .map((line) => line.split("\t"));

/** What `src/main.rs` printed under this name. */
export function vectors(name: string) {
  const found = rows.filter((row) => row[0] === name);
  if (found.length === 0) throw new Error(`there is no vector called ${name}`);
  return found.map(([, digits, facts]) => ({ digits, bytes: hex(digits), facts: facts.split(";") }));
}

export function wordsIn(text: string): bigint[][] {
  return text ? text.split(" ").map((word) => word.split(",").map(BigInt)) : [];
}
