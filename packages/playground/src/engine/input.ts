import { parseBytes } from "bytetrail/inspect";
import { SPELLINGS, type Spelling } from "../state/setup.js";
import { HEX_PAIRS } from "../text.js";

/** `inspect` keeps a span for every read, and a byte can be two reads. More could end the browser's tab. */
export const MAX_BYTES = 2 * 2 ** 20;
export const TOO_MANY_BYTES = `the playground takes at most ${MAX_BYTES / 2 ** 20} MiB; use bytetrail explain for more`;

const BYTES_PER_LINE = 16;
const LINE_FEED = 0x0a;
const SPACE = 0x20;

/** What the text in the bytes' editor spells. */
export type Input =
  | { readonly bytes: Uint8Array; readonly spelling: string }
  | {
      readonly problem: string;
      /** Other spellings in which the text can be read. */
      readonly readings: readonly Spelling[];
    };

let last: { readonly text: string; readonly spelling: Spelling; readonly input: Input } | undefined;

/** Remembers its last answer, since most edits leave the bytes alone. */
export function readInput(text: string, spelling: Spelling): Input {
  if (last?.text !== text || last.spelling !== spelling)
    last = { text, spelling, input: parse(text, spelling) };
  return last.input;
}

function parse(text: string, spelling: Spelling): Input {
  const parsed = parseBytes(text, spelling);
  if (parsed.isOk()) {
    return parsed.value.bytes.length > MAX_BYTES ? { problem: TOO_MANY_BYTES, readings: [] } : parsed.value;
  }
  const problem = parsed.error.message;
  // Nearly any word is base64, so a typing error in hex is no reason to offer that.
  const others = problem.endsWith("say which it is") ? SPELLINGS : (["auto"] as const);
  return {
    problem,
    readings: others.filter((other) => other !== spelling && parseBytes(text, other).isOk()),
  };
}

/** Pairs of hex digits with spaces between them, which have no second reading. */
export function spell(bytes: Uint8Array): string {
  const codes = new Uint8Array(3 * bytes.length);
  bytes.forEach((byte, index) => {
    codes[3 * index] = HEX_PAIRS[byte].charCodeAt(0);
    codes[3 * index + 1] = HEX_PAIRS[byte].charCodeAt(1);
    codes[3 * index + 2] = (index + 1) % BYTES_PER_LINE === 0 ? LINE_FEED : SPACE;
  });
  return new TextDecoder().decode(codes.subarray(0, -1));
}
