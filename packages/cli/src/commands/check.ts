import { readFile } from "node:fs/promises";
import { breaksStoredBytes } from "../changes/item.js";
import { generatedFor } from "../changes/module-text.js";
import { sideOfModule } from "../changes/module-types.js";
import { byCause, linesOf } from "../changes/report.js";
import { type Survey, survey } from "../changes/survey.js";
import { badData, badUsage, type Failure, printable, reasonOf } from "../failure.js";

/** `generate --check`: fails unless `file` holds `code`, and then says what that means for the bytes. */
export async function check(file: string, code: string): Promise<void> {
  const stale = (state: string): Failure =>
    badData(`${printable(file)} ${state}; run the same command without --check`);
  const current = await readFile(file, "utf8").catch((thrown: NodeJS.ErrnoException) => {
    if (thrown.code === "ENOENT") throw stale("does not exist");
    throw badUsage(`cannot read ${printable(file)}: ${reasonOf(thrown)}`);
  });
  // Git may check the file out with CRLF.
  const [found, wanted] = [current, code].map((text) => text.split(/\r?\n/));
  const line = (found.length > wanted.length ? found : wanted).findIndex((_, at) => found[at] !== wanted[at]);
  if (line >= 0) throw stale(`is out of date from line ${line + 1}: ${await explain(file, current, code)}`);
}

/** Prints the changes, and sums them up. A file that `generate` did not write is not run. */
async function explain(file: string, current: string, code: string): Promise<string> {
  if (!generatedFor(current)) return "it is no generated module";
  try {
    const sides = [await sideOfModule(current, file), await sideOfModule(code, file)] as const;
    const forward = survey(...sides, {});
    for (const line of linesOf(byCause(forward.items), undefined)) process.stderr.write(`${line}\n`);
    if (forward.items.some(breaksStoredBytes)) return "the bytes have changed, and stored ones break";
    // Bytes are the same only if each side reads the other's.
    return verdictOf(survey(...sides, { both: true }));
  } catch (thrown) {
    return `its bytes could not be compared (${reasonOf(thrown)})`;
  }
}

/** Of a survey in both directions, where stored bytes still read. */
function verdictOf({ items, added }: Survey): string {
  const reach = items.some(({ verdict }) => verdict === "unknown") ? ", as far as they were compared" : "";
  if (items.some(({ verdict }) => verdict === "breaking"))
    return `the bytes have changed, but stored ones still read${reach}`;
  if (added.length > 0) return `it lacks new types, but the bytes of the others are the same${reach}`;
  return `only the text has changed, and the bytes are the same${reach}`;
}
