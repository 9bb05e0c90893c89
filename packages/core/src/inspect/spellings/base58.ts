import { base58 } from "@scure/base";
import { checkNotShortened, Misspelling, quoted } from "./reading.js";

/** Base58 is one long number, whose conversion takes quadratic time. A Solana transaction has 1,232 bytes. */
export const MAX_BASE58_BYTES = 4096;

/** The most digits that `MAX_BASE58_BYTES` take. */
const MAX_DIGITS = 5594;

export const NOT_BASE58: RegExp = /[^1-9A-HJ-NP-Za-km-z]/u;

/** Reads one value in Bitcoin's and Solana's alphabet. */
export function readBase58(text: string): Uint8Array<ArrayBuffer> {
  const digits = text.trim();
  checkNotShortened(digits);
  const [stray] = NOT_BASE58.exec(digits) ?? [];
  // Two values side by side and one wrapped value look alike, and have different bytes.
  if (stray?.trim() === "") throw new Misspelling("invalid base58: found white space, expected one word");
  if (stray) throw new Misspelling(`invalid base58: found ${quoted(stray)}`);
  if (digits.length > MAX_DIGITS)
    throw new Misspelling(`base58 is read up to ${MAX_BASE58_BYTES} bytes; use hex or base64 for more`);
  return Uint8Array.from(base58.decode(digits));
}
