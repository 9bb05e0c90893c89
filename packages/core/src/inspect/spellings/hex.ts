import { type Emit, type Parser, parseWhole } from "./parser.js";
import { checkNotShortened, Misspelling, quoted } from "./reading.js";

/** A run of digits is decoded in pieces of this even length, so that one endless line takes bounded memory. */
const PIECE = 4096;

/** A run this long that ends with its line was wrapped, perhaps in the middle of a byte. */
const WRAPPED = 16;

/** The byte that an item of a list stands for in source code: decimal, unless it has a prefix such as `0x`. */
export function byteOfLiteral(item: string): number | undefined {
  // `{:02x?}` prints bare hex, which must not be taken for decimal: its leading zeros give it away.
  const match = /^(0x[0-9a-f]{1,2}|0b[01]{1,8}|0o[0-7]{1,3}|0|[1-9]\d{0,2})(?:_?u8)?$/i.exec(item);
  return match && Number(match[1]) <= 255 ? Number(match[1]) : undefined;
}

/** `digits` must be hex. A last digit without a partner is left out. */
export function emitPairs(digits: string, emit: Emit): void {
  const nibble = (code: number): number => (code & 15) + (code > 64 ? 9 : 0);
  for (let at = 1; at < digits.length; at += 2)
    emit(16 * nibble(digits.charCodeAt(at - 1)) + nibble(digits.charCodeAt(at)));
}

/** Reads hex as people paste it, or a list of bytes in brackets as Rust's `{:?}` prints it. */
export class HexParser implements Parser {
  readonly #emit: Emit;
  #line = 1;
  #lineOfLastWord = 0;
  #inList = false;
  /** The start of a word that the last chunk ended in. */
  #word = "";
  /** The first digit of a byte that a line break split. */
  #half = "";

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  write(chunk: string): void {
    const parts = (this.#word + chunk).split(/([\s,:[\]])/);
    let word = parts.pop() as string;
    for (let index = 0; index < parts.length; index += 2) this.#accept(parts[index], parts[index + 1]);
    for (; word.length > 2 * PIECE; word = word.slice(PIECE)) this.#accept(word.slice(0, PIECE), "\r");
    this.#word = word;
  }

  end(): void {
    this.#accept(this.#word, "");
    if (this.#inList) this.#refuse("the end", 'a closing "]"');
    if (this.#half) this.#refuse("an odd number of digits", "two for each byte");
  }

  /** Reads one word and the character that ended it, which is empty at the end of the input. */
  #accept(word: string, separator: string): void {
    if (word !== "") this.#inList ? this.#listItem(word) : this.#run(word, separator);
    if (separator === "[" || separator === "]") {
      if (this.#inList === (separator === "[")) this.#refuseWord(separator, "one list of bytes at a time");
      this.#inList = separator === "[";
    }
    if (separator === "\n") this.#line++;
  }

  #listItem(word: string): void {
    const byte = byteOfLiteral(word);
    if (byte === undefined)
      this.#refuseWord(word, "0 to 255 or 0x00 to 0xff in a list; for bare hex, drop the brackets");
    this.#emit(byte);
  }

  #run(word: string, separator: string): void {
    const digits = this.#half + word.replace(/^0x(?=.$)/i, "0").replace(/^0x|\\x/gi, "");
    if (word === "*") this.#refuseWord(word, "the repeated lines that it stands for, as from od -v");
    if (/[^0-9a-f]/i.test(digits)) this.#refuseWord(word, "hex digits");
    if (!this.#marksWholeBytes(word, separator))
      this.#refuseWord(word, "two digits for each byte after 0x or \\x");
    // In `aa:bb` a colon parts bytes. After a longer run it ends the offset column of a hex dump.
    if (separator === ":" && digits.length !== 2)
      this.#refuseWord(`${word}:`, "hex without a column of offsets, as from xxd -p");
    const isWrapped = /[\r\n]/.test(separator) && (digits.length >= WRAPPED || this.#half !== "");
    if (digits.length % 2 !== 0 && !isWrapped) this.#refuseWord(word, "an even number of digits");
    this.#half = digits.slice(digits.length & ~1);
    this.#lineOfLastWord = this.#line;
    emitPairs(digits, this.#emit);
  }

  /** Whether each `0x` and `\x` stands where a byte begins. One without digits is the prefix of its whole line. */
  #marksWholeBytes(word: string, separator: string): boolean {
    if (!/x/i.test(word)) return true;
    const [before, ...marked] = word.split(/^0x|\\x/i);
    const isPrefix = word.length === 2 && this.#lineOfLastWord < this.#line && separator !== ",";
    const isEven = (digits: string): boolean => digits.length % 2 === 0;
    return (isPrefix || !marked.includes("")) && [this.#half + before, ...marked.slice(0, -1)].every(isEven);
  }

  #refuseWord(word: string, expected: string): never {
    checkNotShortened(word);
    this.#refuse(quoted(word), expected);
  }

  #refuse(found: string, expected: string): never {
    throw new Misspelling(`invalid hex on line ${this.#line}: found ${found}, expected ${expected}`);
  }
}

export function readHex(text: string): Uint8Array<ArrayBuffer> {
  return parseWhole((emit) => new HexParser(emit), text);
}
