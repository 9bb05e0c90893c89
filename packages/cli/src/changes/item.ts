import type { CodecLike, Format } from "@bytetrail/core";
import { type Change, compareTypes } from "@bytetrail/core/inspect";
import { printable } from "../failure.js";

/** A change to one exported type. */
export interface Item {
  readonly name: string;
  readonly verdict: Change["verdict"];
  /** Fit to print. */
  readonly line: string;
  /** Alike for all types that one edit has changed. */
  readonly cause: string;
  /** Absent where the codecs do not show it. */
  readonly compared?: { readonly change: Change; readonly old: CodecLike; readonly new: CodecLike };
}

export interface Options {
  readonly format?: Format | undefined;
  readonly both?: boolean | undefined;
}

export function itemOf(name: string, verdict: Item["verdict"], line: string, cause = line): Item {
  return { name, verdict, line: printable(line), cause };
}

/** The changes between two codecs, of which the old one is exported as `name`. */
export function itemsOf(name: string, old: CodecLike, next: CodecLike, options: Options): Item[] {
  return compareTypes(old, next, options).changes.map((change) => {
    const { verdict, path, origin = [name, ...path.slice(1)], reason, message } = change;
    return {
      name,
      verdict,
      line: printable(name) + message.slice(printable(path[0]).length),
      // One hand-written type may stand in hundreds of places.
      cause: JSON.stringify(verdict === "unknown" ? reason : [origin, reason, change.isReverse]),
      compared: { change, old, new: next },
    };
  });
}

export function breaksStoredBytes({ verdict, compared }: Item): boolean {
  return verdict === "breaking" && !compared?.change.isReverse;
}

/** The old and the new name, if this is the note that a type has another name. */
export function typeNamesIn({ verdict, compared }: Item): string[] {
  return (verdict === "safe" && /^was (\S+), is (\S+)$/.exec(compared?.change.reason ?? "")?.slice(1)) || [];
}
