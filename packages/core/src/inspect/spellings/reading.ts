import { printable } from "../../errors/text.js";

/** One way to read a text. */
export interface Reading {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** What the text was taken for, in words for people, such as "hex" or "decimal list". */
  readonly spelling: string;
}

/** Why a text cannot be read. Its message is one printable line. `parseBytes` turns it into an `Err`. */
export class Misspelling extends Error {}

/** Text is split into words, and an engine ends the process over an array of 2^27 of them. */
export const MAX_TEXT_LENGTH: number = 2 ** 26;

/** The most bytes that a text may stand for without spelling them out, as `vec![0; 32]` does. */
export const MAX_REPEATED: number = 2 ** 26;

const QUOTED_LENGTH = 24;

/** The start of untrusted text, fit for a message. */
export function quoted(text: string): string {
  return `"${printable(text.slice(0, QUOTED_LENGTH))}${text.length > QUOTED_LENGTH ? "…" : ""}"`;
}

export function ambiguous(spellings: readonly string[], remedy: string): Misspelling {
  return new Misspelling(`ambiguous input: it reads as ${spellings.join(" and as ")}; ${remedy}`);
}

/** Refuses a printout that left bytes out. Dots must not be data in `text`, as they are in a byte string. */
export function checkNotShortened(text: string): void {
  const [mark] = /(?:\.{2,3}|…)(?: ?\d+ more(?: [a-z]+)?)?/.exec(text) ?? [];
  if (mark === undefined) return;
  throw new Misspelling(
    `the printout is shortened (${quoted(mark)}), so bytes are missing; print all of them, as hex or base64`,
  );
}

export function areEqual(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** The result of `read`, or the reason that it has none, for trying one reading among several. */
export function attempt<T>(read: () => T): T | Misspelling {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof Misspelling) return thrown;
    throw thrown;
  }
}

export function succeeded<T>(outcome: T | Misspelling): outcome is T {
  return !(outcome instanceof Misspelling);
}
