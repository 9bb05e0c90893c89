import { err } from "neverthrow";
import type { ReadResult } from "../../errors/deserialization-error.js";
import { unconsumedBytes } from "../../errors/faults.js";
import { recoveryOf } from "../../parts/ends/recovery.js";
import { formatFor } from "../../traits/native.js";
import type { Options } from "../../traits/options.js";
import type { Deserializable } from "../../traits/traits.js";
import type { Observer, Span } from "./span.js";
import { TracingReader } from "./tracing-reader.js";

/** `Options`, and whether the bytes are records one after another, each with a budget of its own. */
export interface InspectOptions extends Options {
  readonly many?: boolean | undefined;
}

/** Decodes as `fromBytes` does, or with `many` as `readAll` does, and returns the outermost span if it was kept. */
export function trace(
  type: Deserializable<unknown>,
  bytes: Uint8Array,
  options: InspectOptions | undefined,
  observer: Observer,
): { root: Span; result: ReadResult<unknown> } {
  const spans: Span[] = [];
  const reader = TracingReader.into(spans, bytes, { ...options, format: formatFor(type, options) }, observer);
  const read = options?.many
    ? reader.readRecords(type, options.budget ?? Infinity, recoveryOf(type, options))
    : reader.read(type);
  reader.closeAll();
  const left = bytes.length - reader.position;
  const result = read.isOk() && left > 0 ? err(unconsumedBytes(left, reader.position)) : read;
  return { root: spans[0], result };
}
