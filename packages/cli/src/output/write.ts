import { writeFile } from "node:fs";
import { open } from "node:fs/promises";
import { promisify } from "node:util";
import { badUsage, codeOf, printable, reasonOf } from "../failure.js";
import { type Destination, destinationOf } from "./destination.js";
import { replaceFile } from "./replace.js";

type Chunk = string | Uint8Array;
type Chunks = AsyncIterable<Chunk> | Iterable<Chunk>;

/** Writes to standard output, or to `file`. A regular file changes only once all of `chunks` has come. */
export async function writeOutput(file: string | undefined, chunks: Chunks): Promise<void> {
  if (file === undefined) return toStream(process.stdout, chunks);
  // What the chunks throw is a fault of the input, and keeps its own words.
  let ofInput: unknown;
  async function* watched(): AsyncGenerator<Chunk> {
    try {
      yield* chunks;
    } catch (thrown) {
      ofInput = thrown;
      throw thrown;
    }
  }
  try {
    await toDestination(await destinationOf(file), watched());
  } catch (thrown) {
    throw thrown === ofInput ? thrown : badUsage(`cannot write ${printable(file)}: ${reasonOf(thrown)}`);
  }
}

async function toDestination(destination: Destination, chunks: Chunks): Promise<void> {
  if (destination.kind === "file") {
    return replaceFile(destination.path, destination.existing, (handle) => fill(handle.fd, chunks));
  }
  if (destination.kind === "descriptor") {
    if (destination.descriptor === 1) return toStream(process.stdout, chunks);
    if (destination.descriptor === 2) return toStream(process.stderr, chunks);
    return fill(destination.descriptor, chunks);
  }
  const handle = await open(destination.path, "a");
  await fill(handle.fd, chunks).finally(() => handle.close());
}

async function fill(descriptor: number, chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) await promisify(writeFile)(descriptor, chunk);
}

/** A reader that has gone, as `head` does, ends the output but is no failure. */
async function toStream(stream: NodeJS.WriteStream, chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    const error = await new Promise((resolve) => stream.write(chunk, resolve));
    if (codeOf(error) === "EPIPE") return;
    if (error) throw error;
  }
}
