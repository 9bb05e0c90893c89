import { badData, printable } from "../failure.js";

/** A run of digits is decoded in pieces of this even length, so that one endless line takes bounded memory. */
const PIECE = 4096;

/** A run this long that ends with its line was wrapped, perhaps in the middle of a byte. */
const WRAPPED = 16;

/** Reads hex as people paste it, or a list of bytes in brackets as Rust's `{:?}` prints it. */
class HexParser {
  #bytes: number[] = [];
  #line = 1;
  #inList = false;
  /** The first digit of a byte that a line break split. */
  #half = "";

  /** Reads one word and the character that ended it, which is empty at the end of the input. */
  accept(word: string, separator: string): void {
    if (word !== "") this.#inList ? this.#listItem(word) : this.#run(word, separator);
    if (separator === "[" || separator === "]") {
      if (this.#inList === (separator === "[")) this.#refuse(separator, "one list of bytes at a time");
      this.#inList = separator === "[";
    }
    if (separator === "\n") this.#line++;
    if (separator === "" && this.#inList) this.#refuse("the end", 'a closing "]"');
    if (separator === "" && this.#half) this.#refuse("an odd number of digits", "two for each byte");
  }

  take(): Uint8Array {
    return Uint8Array.from(this.#bytes.splice(0));
  }

  #listItem(word: string): void {
    // `{:02x?}` prints bare hex, which must not be taken for decimal: its leading zeros give it away.
    const match = /^(0x[0-9a-f]{1,2}|0|[1-9]\d{0,2})(?:_?u8)?$/i.exec(word);
    if (!match || Number(match[1]) > 255)
      this.#refuse(word, "0 to 255 or 0x00 to 0xff in a list; for bare hex, drop the brackets");
    this.#bytes.push(Number(match[1]));
  }

  #run(word: string, separator: string): void {
    const digits = this.#half + word.replace(/^0x(?=.$)/i, "0").replace(/^0x|\\x/gi, "");
    if (/[^0-9a-f]/i.test(digits)) this.#refuse(word, "hex digits");
    // In `aa:bb` a colon parts bytes. After a longer run it ends the offset column of a hex dump.
    if (separator === ":" && digits.length !== 2)
      this.#refuse(`${word}:`, "hex without a column of offsets, as from xxd -p");
    const isWrapped = /[\r\n]/.test(separator) && (digits.length >= WRAPPED || this.#half !== "");
    if (digits.length % 2 !== 0 && !isWrapped) this.#refuse(word, "an even number of digits");
    this.#half = digits.slice(digits.length & ~1);
    for (const byte of Buffer.from(digits, "hex")) this.#bytes.push(byte);
  }

  #refuse(found: string, expected: string): never {
    const shown = found.includes(" ")
      ? found
      : `"${printable(found.slice(0, 24))}${found.length > 24 ? "…" : ""}"`;
    throw badData(`invalid hex on line ${this.#line}: found ${shown}, expected ${expected}`);
  }
}

/** The bytes before a fault are delivered before it is thrown. */
export async function* fromHex(chunks: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  const parser = new HexParser();
  let word = "";
  for await (const chunk of chunks) {
    try {
      const parts = (word + chunk).split(/([\s,:[\]])/);
      word = parts.pop() as string;
      for (let index = 0; index < parts.length; index += 2) parser.accept(parts[index], parts[index + 1]);
      for (; word.length > 2 * PIECE; word = word.slice(PIECE)) parser.accept(word.slice(0, PIECE), "\r");
    } finally {
      yield parser.take();
    }
  }
  parser.accept(word, "");
  yield parser.take();
}
