import { open } from "node:fs/promises";
import { badUsage, printable, reasonOf } from "../failure.js";
import type { Job } from "../settings.js";
import { fromBase64 } from "./base64.js";
import { fromHex } from "./hex.js";
import { toText } from "./text.js";

/** How far past its budget one value's input is read, so that left-over bytes can still be counted. */
const OVERREAD = 2 ** 20;

async function openInput(file: string | undefined, isText: boolean): Promise<AsyncIterable<Uint8Array>> {
  if (file === undefined) {
    if (process.stdin.isTTY && !isText)
      throw badUsage("give a file, pipe bytes in, or paste them with --input hex");
    if (process.stdin.isTTY) process.stderr.write("Reading from the terminal; end with Ctrl-D.\n");
    return process.stdin;
  }
  try {
    const handle = await open(file);
    if ((await handle.stat()).isDirectory()) throw new Error("it is a directory");
    return handle.createReadStream();
  } catch (thrown) {
    throw badUsage(`cannot read ${printable(file)}: ${reasonOf(thrown)}`);
  }
}

export async function openText({ file }: Job): Promise<AsyncIterable<string>> {
  return toText(await openInput(file, true));
}

export async function openBytes(job: Job): Promise<AsyncIterable<Uint8Array>> {
  if (job.input === "raw") return openInput(job.file, false);
  return (job.input === "hex" ? fromHex : fromBase64)(await openText(job));
}

export async function readBytes(job: Job): Promise<Uint8Array> {
  const limit = job.many ? Infinity : (job.options.budget ?? Infinity) + OVERREAD;
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of await openBytes(job)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) break;
  }
  return Buffer.concat(chunks);
}
