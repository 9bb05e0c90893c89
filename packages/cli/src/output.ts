import { randomUUID } from "node:crypto";
import { existsSync, rmSync } from "node:fs";
import { type FileHandle, open, realpath, rename, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { badUsage, printable, reasonOf } from "./failure.js";

type Chunks = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Writes to standard output, or replaces `file` once all of `chunks` has been written. */
export function writeOutput(file: string | undefined, chunks: Chunks): Promise<void> {
  return file === undefined ? toStandardOutput(chunks) : toFile(file, chunks);
}

async function toStandardOutput(chunks: Chunks): Promise<void> {
  // The write's callback reports the error; unheard, the event would end the process with a stack trace.
  process.stdout.on("error", () => {});
  for await (const chunk of chunks) {
    await new Promise<void>((resolve, reject) =>
      process.stdout.write(chunk, (error) => (error ? reject(error) : resolve())),
    );
  }
}

async function toFile(file: string, chunks: Chunks): Promise<void> {
  const refuse = (thrown: unknown): never => {
    throw badUsage(`cannot write ${printable(file)}: ${reasonOf(thrown)}`);
  };
  const fill = async (handle: FileHandle): Promise<void> => {
    try {
      for await (const chunk of chunks) await handle.writeFile(chunk).catch(refuse);
    } finally {
      await handle.close();
    }
  };

  // A device or pipe cannot be replaced, and a link is followed rather than replaced.
  const existing = await stat(file).catch(() => undefined);
  if (existing && !existing.isFile()) return fill(await open(file, "w").catch(refuse));
  const target = existing ? await realpath(file) : file;
  const temporary = join(dirname(target), `.${basename(target)}.${randomUUID()}.tmp`);

  const discard = (): void => {
    if (existsSync(temporary)) rmSync(temporary);
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  try {
    const handle = await open(temporary, "wx", existing?.mode).catch(refuse);
    if (existing) await handle.chmod(existing.mode);
    await fill(handle);
    await rename(temporary, target).catch(refuse);
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}
