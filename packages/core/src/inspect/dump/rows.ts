import type { DeserializationError } from "../../errors/deserialization-error.js";
import type { Deserializable } from "../../traits/traits.js";
import type { Span } from "../trace/span.js";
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

export function collectRows(
  type: Deserializable<unknown>,
  bytes: Uint8Array,
  options: InspectOptions | undefined,
): Dump {
  // A first pass counts the rows and finds the fault, so that the second keeps only those that are shown.
  let total = 0;
  const { result } = trace(type, bytes, options, (_, { isLeaf }) => {
    if (isLeaf) total++;
    return false;
  });
  const error = result.isErr() ? result.error : undefined;
  const focus = error?.offset ?? Infinity;
  const [head, before] = error ? [HEAD, BEFORE_FAULT] : [total <= UNFOLDED ? UNFOLDED : UNFOLDED / 4, HEAD];

  const rows: (Span | Fold)[] = [];
  const window: Span[] = [];
  let fold: { count: number; start: number } | undefined;
  let tail: typeof fold;
  let after = 0;
  let failure: Dump["failure"];

  trace(type, bytes, options, (span, { isLeaf, inputEnd }) => {
    // A read that succeeds after a failure shows that a hand-written type forgave it.
    if (span.ok) failure = undefined;
    else failure ??= { span, inputEnd };
    if (!isLeaf) return false;

    if (rows.length < head) {
      rows.push(span);
    } else if (span.start > focus && ++after > AFTER_FAULT) {
      tail ??= { count: 0, start: span.start };
      tail.count++;
    } else if (window.push(span) > before && span.start <= focus) {
      const dropped = window.shift() as Span;
      fold ??= { count: 0, start: dropped.start };
      fold.count++;
    }
    return false;
  });
  return { rows: [...rows, ...(fold ? [fold] : []), ...window, ...(tail ? [tail] : [])], error, failure };
}
