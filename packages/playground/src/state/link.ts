import { base64urlnopad } from "@scure/base";
import { err, ok, type Result } from "bytetrail";
import { isSetup, type Setup } from "./setup.js";

// A link's fragment is `v1.` and then the setup as JSON, deflated with a checksum, in base64url.

const VERSION = "v1.";
/** Firefox takes no address over 1 MiB, and a link may be opened in any browser. The rest is left for the page's own path. */
const MAX_FRAGMENT_LENGTH = 1_040_000;
const MAX_INFLATED_BYTES = 8 * 2 ** 20;
/** Deflate expands at most about a thousandfold, so no one slice can give much more than 4 MB. */
const SLICE_BYTES = 4096;

const DAMAGED = "This link is damaged or cut short, so it was not opened.";
const TOO_LARGE = `This link holds more than ${MAX_INFLATED_BYTES / 2 ** 20} MiB of text, so it was not opened.`;

/** The fragment, without its `#`, or `undefined` if the setup is too large for a link. */
export async function toFragment(setup: Setup): Promise<string | undefined> {
  const json = new TextEncoder().encode(JSON.stringify(setup));
  if (json.length > MAX_INFLATED_BYTES) return undefined;
  const deflated = await pump(json, new CompressionStream("deflate"), (MAX_FRAGMENT_LENGTH * 3) / 4);
  return deflated && VERSION + base64urlnopad.encode(deflated);
}

/** The setup in a fragment that anyone may have written, or a sentence on why there is none. */
export async function fromFragment(fragment: string): Promise<Result<Setup, string>> {
  if (!fragment.startsWith(VERSION)) {
    return err(/^v\d+\./.test(fragment) ? "This link needs a newer playground than this one." : DAMAGED);
  }
  try {
    const deflated = base64urlnopad.decode(fragment.slice(VERSION.length));
    const json = await pump(deflated, new DecompressionStream("deflate"), MAX_INFLATED_BYTES);
    if (!json) return err(TOO_LARGE);
    const setup: unknown = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(json));
    return isSetup(setup) ? ok(setup) : err(DAMAGED);
  } catch {
    return err(DAMAGED);
  }
}

/** What `stream` makes of `input`, or `undefined` as soon as that is more than `limit` bytes. */
async function pump(
  input: Uint8Array,
  stream: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Uint8Array | undefined> {
  let position = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller) {
      if (position >= input.length) return controller.close();
      controller.enqueue(input.slice(position, position + SLICE_BYTES));
      position += SLICE_BYTES;
    },
  });

  const reader = slices.pipeThrough(stream).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > limit) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
