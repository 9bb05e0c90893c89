import { badData } from "../failure.js";

/** By the byte-order mark or, since all our text starts in ASCII, by where the zero bytes are. */
export function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return "utf-32";
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Decodes UTF-8 or UTF-16, and drops a byte-order mark. */
export async function* toText(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head = Buffer.alloc(0);
  const decode = (chunk: Uint8Array, stream: boolean): string => {
    try {
      decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
      return decoder.decode(chunk, { stream });
    } catch {
      throw badData("the input is not UTF-8 or UTF-16 text; save it as UTF-8");
    }
  };

  for await (const chunk of chunks) {
    if (decoder) {
      yield decode(chunk, true);
    } else {
      head = Buffer.concat([head, chunk]);
      if (head.length >= 4) yield decode(head, true);
    }
  }
  yield decode(decoder ? new Uint8Array(0) : head, false);
}

/** The lines of each chunk that are whole, without their line breaks. */
export async function* toLines(chunks: AsyncIterable<string>): AsyncGenerator<string[]> {
  let partial = "";
  let afterReturn = false;
  for await (const chunk of chunks) {
    // A CRLF may be split between two chunks.
    const lines = (afterReturn && chunk[0] === "\n" ? chunk.slice(1) : chunk).split(/\r\n?|\n/);
    if (chunk !== "") afterReturn = chunk.endsWith("\r");
    lines[0] = partial + lines[0];
    partial = lines.pop() as string;
    yield lines;
  }
  yield [partial];
}
