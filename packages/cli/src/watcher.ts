import { readdirSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

const POLL_MILLISECONDS = 150;

/** What would differ if the path had changed. A folder changes by its names, of which an editor's hidden ones are none. */
function stampOf(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (!stats?.isDirectory()) return `${stats?.ino} ${stats?.size} ${stats?.ctimeNs} ${stats?.mtimeNs}`;
    return String(readdirSync(path).filter((name) => !/^\.|~$/.test(name)));
  } catch {
    return "unreadable";
  }
}

/**
 * Waits for a change to paths, which need not exist yet. It polls, since events get lost when an editor saves by
 * renaming, when a branch is checked out, and on a container's mounts.
 */
export class Watcher {
  readonly #stamps = new Map<string, string>();

  /** To be called before the path is read, so that a change in between is seen. */
  add(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  /** Settles once something has changed and all is quiet again, so that a save in two steps counts as one. */
  async changed(): Promise<void> {
    while (!(await this.#poll()));
    while (await this.#poll());
  }

  async #poll(): Promise<boolean> {
    await sleep(POLL_MILLISECONDS);
    let hasChanged = false;
    for (const [path, before] of this.#stamps) {
      const now = stampOf(path);
      hasChanged ||= now !== before;
      this.#stamps.set(path, now);
    }
    return hasChanged;
  }
}
