import { readFile } from "node:fs/promises";
import type { Generated } from "@bytetrail/rust";
import { badData, countOf, Failure, printable, reasonOf } from "../failure.js";
import { writeOutput } from "../output/write.js";
import { report } from "../terminal.js";
import { Watcher } from "../watcher.js";

type Generate = (onRead: (path: string) => void) => Promise<Generated>;

/** `generate --watch`. It ends only with the process, or if the first run shows that the command itself is wrong. */
export async function watch(file: string, generate: Generate): Promise<never> {
  let last: Generated | undefined;
  for (let isFirst = true; ; isFirst = false) {
    const watcher = new Watcher();
    try {
      const generated = await generate((path) => watcher.add(path));
      if (last) checkNothingIsLost(last, generated);
      await update(file, generated);
      last = generated;
    } catch (thrown) {
      if (isFirst && thrown instanceof Failure && thrown.exitCode === 2) throw thrown;
      report(thrown instanceof Failure ? thrown.message : reasonOf(thrown));
      say(`${printable(file)} is left as it is`);
    }
    await watcher.changed();
  }
}

/** Where refusals stop no run, a half-typed file would take types out of the module that an editor has open. */
function checkNothingIsLost(last: Generated, { types, refusals }: Generated): void {
  const known = new Set(last.refusals.map(({ chain, place }) => chain[0] ?? place?.file));
  const lost = last.types.filter(({ name }) => !types.some((type) => type.name === name));
  if (lost.length > 0 && refusals.some(({ chain, place }) => !known.has(chain[0] ?? place?.file)))
    throw badData(
      `this would take out ${countOf(lost.length, "type")}; if that is meant, start the command again`,
    );
}

/** A file that would be the same is not touched, so that nothing which watches it starts over. */
async function update(file: string, { code, types }: Generated): Promise<void> {
  const isSame = code === (await readFile(file, "utf8").catch(() => undefined));
  if (!isSame) await writeOutput(file, [code]);
  say(
    `${isSame ? `${printable(file)} is up to date` : `wrote ${printable(file)}`}, with ${countOf(types.length, "type")}`,
  );
}

function say(state: string): void {
  process.stderr.write(`${state}; watching for changes\n`);
}
