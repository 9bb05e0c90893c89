import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Runs the Miden recipe on a note that Rust has written, and gives the lines of the manual that it does not print. */
export function checkRecipe(midenProtocol: string): string[] {
  const note = Buffer.from(readFileSync(at("note.hex"), "utf8").replace(/\s/g, ""), "hex");
  const [, transcript] = /## Miden\n.*?```console\n(.*?)```/s.exec(
    readFileSync(at("../../docs/recipes.md"), "utf8"),
  );
  const runs = Array.from(transcript.matchAll(/^\$ (?:head -c (\d+) )?.*explain \$MIDEN(#\w+).*\n([^$]*)/gm));
  if (runs.length === 0) return ["the recipe has no command"];
  return runs.flatMap(([, length, type, shown]) => {
    const command = ["--import", "tsx", at("../../packages/cli/src/bin.ts"), "explain", midenProtocol + type];
    const input = note.subarray(0, Number(length ?? note.length));
    const printed = spawnSync(process.execPath, command, { input, encoding: "utf8" }).stdout.split("\n");
    return shown.split("\n").filter((line) => line !== "…" && !printed.includes(line));
  });
}
