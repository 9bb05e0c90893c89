import type { DeserializationError } from "../../errors/deserialization-error.js";
import type { Deserializable } from "../../traits/traits.js";
import type { Observer, Span } from "../trace/span.js";
import { type InspectOptions, trace } from "../trace/trace.js";

// Which reads a dump shows: the first few and a window around the fault, or around the end.

const HEAD = 8;
const BEFORE_FAULT = 16;
const AFTER_FAULT = 6;
/** A dump with no fault is folded only past this many rows. */
const UNFOLDED = 200;

/** Stands for `count` rows that are left out. */
export interface Fold {
  readonly count: number;
  readonly start: number;
}

export interface Dump {
  readonly rows: (Span | Fold)[];
  readonly error: DeserializationError | undefined;
  /** The innermost read that failed, and where the input, or its frame, ends. */
  readonly failure: { readonly span: Span; readonly inputEnd: number } | undefined;
}

/** Keeps the first `head` rows, the last `before` up to the offset `focus`, and a few after it. */
class RowPicker {
  failure: Dump["failure"];
  readonly #limits: { readonly head: number; readonly before: number; readonly focus: number };
  readonly #head: Span[] = [];
  readonly #window: Span[] = [];
  #foldedBefore: Fold | undefined;
  #foldedAfter: Fold | undefined;
  #after = 0;

  constructor(head: number, before: number, focus: number) {
    this.#limits = { head, before, focus };
  }

  get rows(): (Span | Fold)[] {
    return [this.#head, this.#foldedBefore ?? [], this.#window, this.#foldedAfter ?? []].flat();
  }

  readonly observer: Observer = (span, { isLeaf, inputEnd }) => {
    // A read that succeeds after a failure shows that a hand-written type forgave it.
    if (span.ok) this.failure = undefined;
    else this.failure ??= { span, inputEnd };
    if (isLeaf) this.#add(span);
    return false;
  };

  #add(row: Span): void {
    const { head, before, focus } = this.#limits;
    if (this.#head.length < head) {
      this.#head.push(row);
    } else if (row.start > focus && ++this.#after > AFTER_FAULT) {
      this.#foldedAfter = folding(this.#foldedAfter, row);
    } else if (this.#window.push(row) > before && row.start <= focus) {
      this.#foldedBefore = folding(this.#foldedBefore, this.#window.shift() as Span);
    }
  }
}

function folding(fold: Fold | undefined, row: Span): Fold {
  return { count: (fold?.count ?? 0) + 1, start: fold?.start ?? row.start };
}

export function collectRows(
  type: Deserializable<unknown>,
  bytes: Uint8Array,
  options: InspectOptions | undefined,
): Dump {
  // A first pass counts the rows and finds the fault, so that the second keeps only those that are shown.
  let total = 0;
  const { error } = trace(type, bytes, options, () => {
    total = 0;
    return (_, { isLeaf }) => {
      if (isLeaf) total++;
      return false;
    };
  });
  const [head, before] = error ? [HEAD, BEFORE_FAULT] : [total <= UNFOLDED ? UNFOLDED : UNFOLDED / 4, HEAD];

  let picker!: RowPicker;
  trace(type, bytes, options, () => {
    picker = new RowPicker(head, before, error?.offset ?? Infinity);
    return picker.observer;
  });
  return { rows: picker.rows, error, failure: picker.failure };
}
