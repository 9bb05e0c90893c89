import { parseBytes } from "bytetrail/inspect";
import { SPELLINGS, type Spelling } from "../state/setup.js";
import { spacedHex } from "../text.js";

/** `inspect` keeps a span for every read, and a byte can be two reads. More could end the browser's tab. */
export const MAX_BYTES = 2 * 2 ** 20;
export const TOO_MANY_BYTES = `the playground takes at most ${MAX_BYTES / 2 ** 20} MiB; use bytetrail explain for more`;

const BYTES_PER_LINE = 16;

/** What the text in the bytes' editor spells. */
export type Input =
  | { readonly bytes: Uint8Array; readonly spelling: string }
  | {
      readonly problem: string;
      /** Other spellings in which the text can be read. */
      readonly readings: readonly Spelling[];
    };

export function readInput(text: string, spelling: Spelling): Input {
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
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_LINE) }, (_, line) =>
    spacedHex(bytes.subarray(line * BYTES_PER_LINE, (line + 1) * BYTES_PER_LINE)),
  ).join("\n");
}
