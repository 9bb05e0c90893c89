import { SerializationError, VecWriter } from "@bytetrail/core";
import { fromJson } from "@bytetrail/core/inspect";
import { base58 } from "@scure/base";
import { badData, badUsage } from "../failure.js";
import { type JsonRecord, toRecords } from "../input/json-records.js";
import { openText } from "../input/source.js";
import { writeOutput } from "../output/write.js";
import type { Encoding, Job } from "../settings.js";
import { MAX_BASE58_BYTES } from "../spellings.js";
import { Progress } from "../terminal.js";

export async function encode(job: Job): Promise<void> {
  const toTerminal = job.outFile === undefined && process.stdout.isTTY;
  if (toTerminal && job.output === "raw")
    throw badUsage("raw bytes would garble the terminal; use -o, a pipe or --output hex");
  const encoding = job.output ?? (toTerminal ? "hex" : "raw");
  const chunks = await openText(job);
  if (job.many) return writeOutput(job.outFile, records(job, chunks, encoding));

  let text = "";
  for await (const chunk of chunks) text += chunk;
  const target = new VecWriter(job.options);
  writeRecord(job, target, { text, line: 1, column: 1 });
  return writeOutput(job.outFile, [spell(target.toBytes(), encoding)]);
}

function spell(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  if (encoding === "raw") return bytes;
  const text = encoding === "base58" ? base58.encode(bytes) : Buffer.from(bytes).toString(encoding);
  return Buffer.from(`${text}\n`);
}

/** As text, each record gets a line. The records before a fault are delivered before it is thrown. */
async function* records(
  job: Job,
  chunks: AsyncIterable<string>,
  encoding: Encoding,
): AsyncGenerator<Uint8Array> {
  const progress = new Progress(job.outFile);
  try {
    for await (const batch of toRecords(chunks, mayBeArray(job))) {
      const target = new VecWriter(job.options);
      const ends: number[] = [];
      try {
        for (const record of batch) {
          writeRecord(job, target, record);
          ends.push(target.position);
        }
      } finally {
        const bytes = target.toBytes();
        yield Buffer.concat(
          ends.map((end, index) => spell(bytes.subarray(ends[index - 1] ?? 0, end), encoding)),
        );
      }
      progress.add(ends.length);
    }
  } finally {
    progress.clear();
  }
}

/** Whether the JSON of the type can be an array: if not, an empty one has the wrong type as a whole. */
function mayBeArray({ type, options }: Job): boolean {
  const probe = fromJson(type, "[]", options);
  return probe.isOk() || probe.error.kind !== "InvalidType" || probe.error.path.length > 0;
}

function writeRecord(job: Job, target: VecWriter, record: JsonRecord): void {
  const value = fromJson(job.type, record.text, job.options);
  if (value.isErr()) {
    const { message, offset } = value.error;
    throw badData(message + placeOf(job, record, offset) + layoutHint(job, record, offset));
  }

  const start = target.position;
  try {
    target.write(job.type, value.value);
  } catch (thrown) {
    throw thrown instanceof SerializationError ? badData(thrown.message + placeOf(job, record)) : thrown;
  }
  const size = target.position - start;
  const tooLarge = (limit: string) =>
    badData(`the value takes ${size} bytes, over ${limit}${placeOf(job, record)}`);
  if (size > (job.options.budget ?? size)) throw tooLarge(`the budget of ${job.options.budget}`);
  if (job.output === "base58" && size > MAX_BASE58_BYTES)
    throw tooLarge(`base58's limit of ${MAX_BASE58_BYTES}`);
}

/** The line of the record, or the line and column of `offset` in its text. */
function placeOf({ many }: Job, { text, line, column }: JsonRecord, offset?: number): string {
  if (offset === undefined && !many) return "";
  const before = text.slice(0, offset ?? Math.max(text.search(/\S/), 0)).split("\n");
  const place = `\n  at line ${line + before.length - 1}`;
  if (offset === undefined) return place;
  return `${place}, column ${(before.at(-1) as string).length + (before.length === 1 ? column : 1)}`;
}

/** For JSON that failed: whether there are more records in it, or fewer, than the flags say. */
function layoutHint(job: Job, { text, line }: JsonRecord, offset: number | undefined): string {
  const startsArray = text.trimStart().startsWith("[");
  if (job.many) {
    if (line > 1 || !startsArray || !mayBeArray(job)) return "";
    return "\nhint: if this is a JSON array of records, give each a line instead (jq -c '.[]'): this type's own JSON is an array";
  }
  if (startsArray && !mayBeArray(job)) return "\nhint: for a JSON array of records, use --many";
  const hasLines = offset === undefined && /^\s*[[{].*\r?\n\s*[[{]/.test(text);
  return hasLines ? "\nhint: for JSON Lines, use --many" : "";
}
