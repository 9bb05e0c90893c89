import { type DeserializationError, fromBytes, readBatches } from "@bytetrail/core";
import { toJson } from "@bytetrail/core/inspect";
import { badData, Failure } from "../failure.js";
import { spellingHint } from "../hints.js";
import { type Chunks, type Input, openBytes, readBytes, withoutSlack } from "../input/source.js";
import { writeOutput } from "../output/write.js";
import type { Job } from "../settings.js";
import { Progress } from "../terminal.js";

export async function decode(job: Job): Promise<void> {
  if (job.many) return writeOutput(job.outFile, jsonLines(job, await openBytes(job)));
  const input = await readBytes(job);
  const result = fromBytes(job.type, withoutSlack(job, input.bytes), job.options);
  if (result.isErr()) throw failureOf(job, result.error, input);
  return writeOutput(job.outFile, [`${toJson(job.type, result.value, { ...job.options, indent: 2 })}\n`]);
}

async function* jsonLines(job: Job, { bytes: chunks, readAs }: Input<Chunks>): AsyncGenerator<string> {
  let first: Uint8Array | undefined;
  async function* noted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      first ??= chunk;
      yield chunk;
    }
  }

  const progress = new Progress(job.outFile);
  try {
    for await (const batch of readBatches(job.type, noted(), job.options)) {
      if (batch.isErr()) throw failureOf(job, batch.error, { bytes: first ?? new Uint8Array(0), readAs });
      yield batch.value.map((record) => `${toJson(job.type, record, job.options)}\n`).join("");
      progress.add(batch.value.length);
    }
  } finally {
    progress.clear();
  }
}

function failureOf(job: Job, error: DeserializationError, input: Input<Uint8Array>): Failure {
  const cause = error.rootCause();
  if (cause instanceof Failure) return cause;
  const hints = [
    spellingHint(job, input) ?? "hint: bytetrail explain, with the same arguments, shows the bytes",
  ];
  if (error.kind === "UnconsumedBytes" && error.path.length === 0 && !job.many && !job.allowTrailing)
    hints.push("hint: --allow-trailing ignores what follows the value, and --many reads it as more records");
  return badData([error.message, `  at byte ${error.offset}`, ...hints].join("\n"));
}
