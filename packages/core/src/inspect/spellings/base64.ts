import { type Emit, type Parser, parseWhole } from "./parser.js";
import { checkNotShortened, Misspelling, quoted } from "./reading.js";

const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** By character code: the value of a digit in the standard or the URL-safe alphabet, or -1. */
const VALUES = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code).replace("-", "+").replace("_", "/")),
);

/**
 * Reads standard or URL-safe base64, padded or not, with any white space. Padded pieces may follow one
 * another. `@scure/base` allows none of these liberties, and takes no chunks.
 */
export class Base64Parser implements Parser {
  readonly #emit: Emit;
  /** The bits that are in no byte yet are the lowest `#count` of `#bits`. */
  #bits = 0;
  #count = 0;

  constructor(emit: Emit) {
    this.#emit = emit;
  }

  write(chunk: string): void {
    for (let at = 0; at < chunk.length; at++) {
      const value = VALUES[chunk.charCodeAt(at)] ?? -1;
      if (value >= 0) this.#digit(value);
      else if (chunk[at] === "=") this.end();
      else if (/\S/.test(chunk[at])) this.#refuse(chunk.slice(at, at + 40));
    }
  }

  end(): void {
    if (this.#count === 6)
      throw new Misspelling("invalid base64: one character is left over, so some are missing");
    this.#count = 0;
  }

  #digit(value: number): void {
    this.#bits = (this.#bits << 6) | value;
    this.#count += 6;
    if (this.#count < 8) return;
    this.#count -= 8;
    this.#emit((this.#bits >> this.#count) & 0xff);
  }

  #refuse(rest: string): never {
    checkNotShortened(rest);
    throw new Misspelling(`invalid base64: found ${quoted([...rest][0])}`);
  }
}

export function readBase64(text: string): Uint8Array<ArrayBuffer> {
  return parseWhole((emit) => new Base64Parser(emit), text);
}

/** Whether an encoder could have ended on these unpadded digits: it leaves the spare bits of the last at zero. */
export function endsAsEncoded(digits: string): boolean {
  const spareBits = (6 * digits.length) % 8;
  return spareBits !== 6 && VALUES[digits.charCodeAt(digits.length - 1)] % 2 ** spareBits === 0;
}
