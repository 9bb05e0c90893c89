import { type DeserializationError, fromBytes, readBatches } from "@bytetrail/core";
import { toJson } from "@bytetrail/core/inspect";
import { badData, Failure } from "../failure.js";
import { spellingHint } from "../hints.js";
import { openBytes, readBytes } from "../input/source.js";
import { writeOutput } from "../output.js";
import type { Job } from "../settings.js";
import { Progress } from "../terminal.js";

export async function decode(job: Job): Promise<void> {
  if (job.many) return writeOutput(job.outFile, jsonLines(job, await openBytes(job)));
  const bytes = await readBytes(job);
  const result = fromBytes(job.type, bytes, job.options);
  if (result.isErr()) throw failureOf(job, result.error, bytes);
  return writeOutput(job.outFile, [`${toJson(job.type, result.value, { ...job.options, indent: 2 })}\n`]);
}

async function* jsonLines(job: Job, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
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
      if (batch.isErr()) throw failureOf(job, batch.error, first ?? new Uint8Array(0));
      yield batch.value.map((record) => `${toJson(job.type, record, job.options)}\n`).join("");
      progress.add(batch.value.length);
    }
  } finally {
    progress.clear();
  }
}

function failureOf(job: Job, error: DeserializationError, bytes: Uint8Array): Failure {
  const cause = error.rootCause();
  if (cause instanceof Failure) return cause;
  const hint =
    spellingHint(job, bytes) ?? "hint: bytetrail explain, with the same arguments, shows the bytes";
  return badData(`${error.message}\n  at byte ${error.offset}\n${hint}`);
}
