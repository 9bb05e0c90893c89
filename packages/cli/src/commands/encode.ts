import { SerializationError, VecWriter } from "@bytetrail/core";
import { fromJson } from "@bytetrail/core/inspect";
import { badData, badUsage } from "../failure.js";
import { openText } from "../input/source.js";
import { toLines } from "../input/text.js";
import { writeOutput } from "../output.js";
import type { Encoding, Job } from "../settings.js";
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
  writeRecord(job, target, text, 1);
  return writeOutput(job.outFile, [spell(target.toBytes(), encoding)]);
}

function spell(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  return encoding === "raw" ? bytes : Buffer.from(`${Buffer.from(bytes).toString(encoding)}\n`);
}

/** In hex and base64, each record gets a line. The records before a fault are delivered before it is thrown. */
async function* records(
  job: Job,
  chunks: AsyncIterable<string>,
  encoding: Encoding,
): AsyncGenerator<Uint8Array> {
  const progress = new Progress(job.outFile);
  let lineNumber = 0;
  try {
    for await (const lines of toLines(chunks)) {
      const target = new VecWriter(job.options);
      const ends: number[] = [];
      try {
        for (const line of lines) {
          lineNumber++;
          if (line.trim() === "") continue;
          writeRecord(job, target, line, lineNumber);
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

/** `text` starts on line `firstLine` of the input. */
function writeRecord({ type, options, many }: Job, target: VecWriter, text: string, firstLine: number): void {
  const record = fromJson(type, text, options);
  if (record.isErr()) {
    const { message, offset } = record.error;
    const before = text.slice(0, offset ?? 0).split("\n");
    const column = offset === undefined ? "" : `, column ${(before.at(-1) as string).length + 1}`;
    const place = many || column ? `\n  at line ${firstLine + before.length - 1}${column}` : "";
    const hint =
      !many && !column && /^\s*[[{].*\r?\n\s*[[{]/.test(text) ? "\nhint: for JSON Lines, use --many" : "";
    throw badData(message + place + hint);
  }

  const place = many ? `\n  at line ${firstLine}` : "";
  const start = target.position;
  try {
    target.write(type, record.value);
  } catch (thrown) {
    throw thrown instanceof SerializationError ? badData(thrown.message + place) : thrown;
  }
  const size = target.position - start;
  if (size > (options.budget ?? size))
    throw badData(`the value takes ${size} bytes, over the budget of ${options.budget}${place}`);
}
