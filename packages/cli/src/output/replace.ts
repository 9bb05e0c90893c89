import { randomBytes } from "node:crypto";
import {
  closeSync,
  constants,
  existsSync,
  ftruncateSync,
  openSync,
  readSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { access, type FileHandle, open, rename } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Lets `fill` write a draft, which then takes the place of `path`. The file keeps its mode, its owner and its
 * other names: where renaming the draft would lose them, or is not allowed, the draft is copied into it.
 */
export async function replaceFile(
  path: string,
  existing: Stats | undefined,
  fill: (draft: FileHandle) => Promise<void>,
): Promise<void> {
  if (existing) await checkWritable(path, existing);
  const isBeside = !existing || (await succeeds(access(dirname(path), constants.W_OK)));
  // The draft does not borrow the file's name, which may already be as long as a name can be.
  const draftPath = join(
    isBeside ? dirname(path) : tmpdir(),
    `.bytetrail-${randomBytes(6).toString("hex")}.tmp`,
  );

  await removingAfterwards(draftPath, async () => {
    const draft = await open(draftPath, "wx+", existing ? 0o600 : 0o666);
    try {
      await fill(draft);
      if (!existing) return await rename(draftPath, path);
      const canStandIn = isBeside && existing.nlink === 1 && (await succeeds(imitate(draft, existing)));
      // A file that is a mount point, as in a container, cannot be renamed over.
      if (!canStandIn || !(await succeeds(rename(draftPath, path)))) copyInto(path, draft);
    } finally {
      await draft.close();
    }
  });
}

/** A rename asks only the folder's permission. Root may write to anything, but the mode still says not to. */
async function checkWritable(path: string, { mode }: Stats): Promise<void> {
  if ((mode & 0o222) === 0) throw new Error("it is read-only");
  await access(path, constants.W_OK);
}

async function imitate(draft: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  await draft.chown(uid, gid);
  await draft.chmod(mode);
}

/** Synchronous, so that no handler of a signal runs halfway. `copyFile` would try to change the mode. */
function copyInto(path: string, draft: FileHandle): void {
  const target = openSync(path, constants.O_WRONLY);
  try {
    const buffer = new Uint8Array(2 ** 20);
    let size = 0;
    for (;;) {
      const count = readSync(draft.fd, buffer, 0, buffer.length, size);
      if (count === 0) break;
      writeFileSync(target, buffer.subarray(0, count));
      size += count;
    }
    ftruncateSync(target, size);
  } finally {
    closeSync(target);
  }
}

/** Removes `path` however `work` ends, by a signal too. */
async function removingAfterwards(path: string, work: () => Promise<void>): Promise<void> {
  const remove = (): void => {
    if (existsSync(path)) rmSync(path);
  };
  const onSignal = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  try {
    await work();
  } finally {
    remove();
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }
}

function succeeds(work: Promise<void>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}
