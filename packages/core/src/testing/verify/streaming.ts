import { err } from "neverthrow";
import { NO_BYTES } from "../../bytes/bytes.js";
import { sized } from "../../codecs/sized.js";
import { DeserializationError, type ReadResult } from "../../errors/deserialization-error.js";
import { REMEDY } from "../../parts/ends/tail.js";
import { RecordDecoder } from "../../stream/record-decoder.js";
import { mismatchOf } from "./mismatch.js";
import { partingOf } from "./parting.js";
import { positionsIn } from "./positions.js";
import { Fault, type Sample } from "./sample.js";

function twice(bytes: Uint8Array): Uint8Array {
  const both = new Uint8Array(2 * bytes.length);
  both.set(bytes);
  both.set(bytes, bytes.length);
  return both;
}

/** The first two records of a stream that has the sample twice, and arrives in two chunks. */
function recordsOf({ type, options, bytes }: Sample, cut: number): ReadResult<unknown>[] {
  const stream = twice(bytes);
  const decoder = new RecordDecoder(type, NO_BYTES, { ...options, budget: options.budget ?? stream.length });
  const records: ReadResult<unknown>[] = [];
  function drain(): void {
    for (let batch = decoder.take(1, true); batch; batch = decoder.take(1, true))
      records.push(batch.map(([record]) => record));
  }
  for (const chunk of [stream.subarray(0, cut), stream.subarray(cut)]) {
    decoder.append(chunk);
    drain();
  }
  decoder.end();
  drain();
  return [0, 1].map((index) => records[index] ?? err(DeserializationError.unexpectedEof(1, stream.length)));
}

function faultIn(sample: Sample, cut: number): Fault | undefined {
  const [first, second] = recordsOf(sample, cut);
  return mismatchOf(sample, first) ?? mismatchOf(sample, second);
}

/** A tail may lie behind `lazy` or a hand-written type, so only a try can tell. */
function needsFrame(sample: Sample): boolean {
  if (sample.bytes.length === 0) return true;
  const [first] = recordsOf(sample, 0);
  return first.isErr() && first.error.kind === "InvalidType" && first.error.message.includes(REMEDY);
}

function framed({ type, options, value }: Sample): Sample {
  const frame = sized(type);
  return {
    type: frame,
    options: { ...options, budget: undefined },
    value,
    bytes: frame.toBytes(value, options),
  };
}

/** The value comes back from a stream, with more after it, wherever a chunk ends. */
export function checkStreaming(unframed: Sample): void {
  const sample = needsFrame(unframed) ? framed(unframed) : unframed;
  const whole = faultIn(sample, 0);
  if (whole) {
    const message = partingOf(sample, twice(sample.bytes)) ?? whole.message;
    throw new Fault(
      `with another record after it, ${message}; in place of hasMoreBytes, use a tail such as trailing`,
      whole.cause,
    );
  }
  for (const position of positionsIn(sample.bytes.length)) {
    const fault = faultIn(sample, position + 1);
    if (fault) throw fault.within(`from a stream cut at byte ${position + 1}, `);
  }
}
