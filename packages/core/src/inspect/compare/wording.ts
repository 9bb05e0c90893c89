import { ticked } from "../../errors/wording.js";
import type { Form } from "./form.js";
import { labelOf, typeNameOf } from "./labels.js";

/** More names than this are counted. */
const MOST_LISTED = 4;

/** What comes of a break: an error, another value, or one of the two. */
export type Effect = "refused" | "misread" | "either";

const EFFECTS: Record<Effect, readonly [forward: string, reverse: string]> = {
  refused: ["stored bytes no longer read", "the old type cannot read new bytes"],
  misread: [
    "stored bytes read with no error, and wrongly",
    "the old type reads new bytes with no error, and wrongly",
  ],
  either: [
    "stored bytes no longer read as they did",
    "the old type does not read new bytes as they are meant",
  ],
};

/** `` `a`, `b` and `c` `` */
function listed(names: readonly string[]): string {
  const shown = names.length > MOST_LISTED ? names.slice(0, MOST_LISTED - 1) : names;
  const words = [...shown.map(ticked), ...(shown === names ? [] : [`${names.length - shown.length} more`])];
  return [words.slice(0, -1).join(", "), words.at(-1)].filter(Boolean).join(" and ");
}

function subject(names: readonly string[], one: string, several: string): string {
  return `${listed(names)} ${names.length === 1 ? one : several}`;
}

/** Is told of a writer and a reader, and speaks of the old type and the new. In reverse, the new one writes. */
export class Wording {
  constructor(readonly isReverse: boolean) {}

  #inOrder<T>(written: T, read: T): [before: T, after: T] {
    return this.isReverse ? [read, written] : [written, read];
  }

  changed(writer: Form, reader: Form): string {
    const kindOf = (form: Form): string =>
      typeNameOf(form) && writer.kind !== reader.kind ? `${form.kind === "record" ? "struct" : "enum"} ` : "";
    const areNamesakes = labelOf(writer) === labelOf(reader);
    const label = (form: Form): string =>
      (areNamesakes ? kindOf(form) : "") +
      labelOf(form) +
      (writer.format === reader.format ? "" : ` in ${form.format.name}`);
    return this.wasAndIs(label(writer), label(reader));
  }

  wasAndIs(written: string, read: string): string {
    const [before, after] = this.#inOrder(written, read);
    return before === after ? `${before} is written in another way` : `was ${before}, is ${after}`;
  }

  /** For a break that only a trial has shown. */
  refusing(writer: Form, reader: Form): string {
    if (labelOf(writer) !== labelOf(reader)) return this.changed(writer, reader);
    return `${labelOf(reader)} ${this.isReverse ? "writes what it did not read" : "does not read all that it wrote"}`;
  }

  changedMagic(written: string, read: string): string {
    const [before, after] = this.#inOrder(written, read);
    return `the magic bytes were ${before}, are ${after}`;
  }

  renamed(written: readonly string[], read: readonly string[]): string {
    const [before, after] = this.#inOrder(written, read);
    return `${subject(before, "is", "are")} now ${listed(after)}`;
  }

  onlyWritten(names: readonly string[]): string {
    return `${subject(names, "is", "are")} ${this.isReverse ? "new" : "gone"}`;
  }

  onlyRead(names: readonly string[]): string {
    return `${subject(names, "is", "are")} ${this.isReverse ? "gone" : "new"}`;
  }

  swapped([one, other]: readonly string[]): string {
    return `${listed(this.#inOrder(one, other))} have changed places`;
  }

  moved(names: readonly string[]): string {
    return subject(names, "has moved", "have moved");
  }

  retagged(names: readonly string[]): string {
    return subject(names, "has another tag", "have other tags");
  }

  rivalling(tagged: readonly string[], untagged: string): string {
    return `${this.onlyRead(tagged)}, and ${ticked(untagged)}, which has no tag, may start the same way`;
  }

  effect(effect: Effect): string {
    return EFFECTS[effect][Number(this.isReverse)];
  }
}
