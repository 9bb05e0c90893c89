import { Misspelling, quoted } from "./reading.js";

/** Takes the bytes of a parser, one at a time. */
export type Emit = (byte: number) => void;

/** Reads text in chunks, in bounded memory. The bytes before a fault are emitted before it is thrown. */
export interface Parser {
  write(chunk: string): void;
  end(): void;
}

export function parseWhole(create: (emit: Emit) => Parser, text: string): Uint8Array<ArrayBuffer> {
  // No spelling has more bytes than characters.
  const bytes = new Uint8Array(text.length);
  let length = 0;
  const parser = create((byte) => {
    bytes[length++] = byte;
  });
  parser.write(text);
  parser.end();
  return bytes.slice(0, length);
}

/** Each opening quote, with the one that closes it. */
const QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", "`": "`", "“": "”", "‘": "’" };

/** What stands between the quotes, if `text` starts and ends with a pair. */
export function withoutQuotes(text: string): string | undefined {
  return text.length >= 2 && QUOTES[text[0]] === text.at(-1) ? text.slice(1, -1) : undefined;
}

/** Lets the text of `inner` stand in quotes. */
export function allowingQuotes(inner: Parser): Parser {
  let place: "before" | "bare" | "inside" | "after" = "before";
  let closing = "";

  function write(chunk: string): void {
    if (place === "before" && chunk.trim() !== "") {
      const first = chunk.trimStart()[0];
      closing = QUOTES[first];
      place = closing ? "inside" : "bare";
      write(closing ? chunk.replace(first, "") : chunk);
    } else if (place === "inside" && chunk.includes(closing)) {
      const end = chunk.indexOf(closing);
      inner.write(chunk.slice(0, end));
      place = "after";
      write(chunk.slice(end + 1));
    } else if (place !== "after") {
      inner.write(chunk);
    } else if (chunk.trim() !== "") {
      throw new Misspelling(`found ${quoted(chunk.trim())} after the closing quote`);
    }
  }

  function end(): void {
    if (place === "inside") throw new Misspelling("the closing quote is missing");
    inner.end();
  }

  return { write, end };
}
