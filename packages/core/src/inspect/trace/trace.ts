import type { DeserializationError } from "../../errors/deserialization-error.js";
import { unconsumedBytes } from "../../errors/faults.js";
import { messageOf } from "../../errors/text.js";
import { STACK_OVERFLOW } from "../../errors/wording.js";
import { recoveryOf } from "../../parts/ends/recovery.js";
import { recordBudget } from "../../reading/record-budget.js";
import { optionsFor } from "../../traits/native.js";
import type { Options } from "../../traits/options.js";
import type { Deserializable } from "../../traits/traits.js";
import type { Observer, Span } from "./span.js";
import { type Tracing, TracingReader } from "./tracing-reader.js";

/** `Options`, and whether the bytes are records one after another, each with a budget of its own. */
export interface InspectOptions extends Options {
  readonly many?: boolean | undefined;
}

export interface Trace {
  /** The outermost span, if it was kept. */
  readonly root: Span;
  readonly error: DeserializationError | undefined;
}

/**
 * Decodes as `fromBytes` does, or with `many` as `readAll` does. Spans take room on the call stack, so a deep
 * value may have to be begun again, with another observer.
 */
export function trace(
  type: Deserializable<unknown>,
  bytes: Uint8Array,
  options: InspectOptions | undefined,
  newObserver: () => Observer,
): Trace {
  const run = (tracing: Tracing): Trace => traceOnce(type, bytes, options, tracing);
  const first = run({ observer: newObserver() });
  return ranOutOfStack(first) ? traceInPieces(run, newObserver()) : first;
}

function ranOutOfStack({ error }: Trace): boolean {
  return error?.kind === "DepthExceeded" && messageOf(error.rootCause()) === STACK_OVERFLOW;
}

function traceOnce(
  type: Deserializable<unknown>,
  bytes: Uint8Array,
  options: InspectOptions | undefined,
  tracing: Tracing,
): Trace {
  const spans: Span[] = [];
  const reader = TracingReader.into(spans, bytes, optionsFor(type, options), tracing);
  const result = options?.many
    ? reader.readRecords(type, recordBudget(options), recoveryOf(type, options))
    : reader.read(type);
  reader.closeAll();
  const left = bytes.length - reader.position;
  const error = result.isErr() ? result.error : left > 0 ? unconsumedBytes(left, reader.position) : undefined;
  return { root: spans[0], error };
}

/** Builds the whole tree, each piece of it from an empty stack, and then tells `observer` of its spans. */
function traceInPieces(run: (tracing: Tracing) => Trace, observer: Observer): Trace {
  const inputEnds = new Map<Span, number>();
  const postponed: (() => void)[] = [];
  const outcome = run({
    postponed,
    observer: (span, { inputEnd }) => Boolean(inputEnds.set(span, inputEnd)),
  });
  if (!ranOutOfStack(outcome)) for (const addParts of postponed) addParts();

  const lastToFirst: Span[] = [];
  for (const waiting = [outcome.root]; waiting.length > 0; ) {
    const span = waiting.pop() as Span;
    lastToFirst.push(span);
    for (const child of span.children) waiting.push(child);
  }
  for (const span of lastToFirst.reverse())
    observer(span, { isLeaf: span.children.length === 0, inputEnd: inputEnds.get(span) as number });
  return outcome;
}
