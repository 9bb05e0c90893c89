import { NOT_BASE58, readBase58 } from "./base58.js";
import { endsAsEncoded, readBase64 } from "./base64.js";
import { readHex } from "./hex.js";
import { ambiguous, attempt, Misspelling, quoted, type Reading, succeeded } from "./reading.js";

// Digits with nothing around them to say whether they are hex, base64 or base58.

const CHOOSE = "say which it is";

export function readDigits(text: string): Reading {
  const words = text.split(/\s+/);
  if (isDashedHex(words)) return { bytes: readHex(text.replaceAll("-", " ")), spelling: "hex" };
  if (!hasShapeOfBase64(text, words) || isSurelyHex(words.join(""))) return readPlainHex(text);

  const digits = words.join("");
  const mayBeHex = /^[0-9a-f]+$/i.test(digits);
  const mayBeBase58 = !NOT_BASE58.test(digits);
  // Spare bits that are set rule base64 out only where there is another reading.
  const mayBeBase64 = endsAsEncoded(digits) || !(mayBeHex || mayBeBase58);
  const spellings = [
    ...(mayBeHex ? [digits.length % 2 === 0 ? "hex" : "hex that lacks a digit"] : []),
    ...(mayBeBase64 ? ["base64"] : []),
    ...(mayBeBase58 ? ["base58"] : []),
  ];
  if (spellings.length > 1) throw ambiguous(spellings, CHOOSE);
  if (mayBeHex) return readPlainHex(text);
  if (mayBeBase58) return { bytes: readBase58(text), spelling: "base58" };
  return { bytes: readBase64(text), spelling: "base64" };
}

function readPlainHex(text: string): Reading {
  // In a string, what follows `\x7b` is characters. Only PostgreSQL's `\x7b00` has one prefix for all.
  if (text.lastIndexOf("\\x") > 0 && /\\x[0-9a-f]{3}|^[0-9a-f]/i.test(text))
    throw ambiguous(["hex", "a string with escapes"], 'write b"…" for a string');
  const bytes = attempt(() => readHex(text));
  if (succeeded(bytes)) return { bytes, spelling: "hex" };
  if (/^(?:[0\\]x|[0-9a-f]{2})/i.test(text)) throw bytes;
  throw new Misspelling(
    `unknown spelling of bytes: found ${quoted(text)}, expected hex, base64, base58, a list, a byte string or a hex dump`,
  );
}

/** .NET's `7B-00`, or a UUID. */
function isDashedHex(words: readonly string[]): boolean {
  if (words.length === 1 && /^[0-9a-f]{8}(?:-[0-9a-f]{4}){4}[0-9a-f]{8}$/i.test(words[0])) return true;
  const groups = words.join("-").split(/-+/);
  return words[0].includes("-") && groups.every((group) => /^[0-9a-f]{2}$/i.test(group));
}

/** One alphabet, in whole groups or evenly wrapped lines. The parser would also take `key=value`, or prose. */
function hasShapeOfBase64(text: string, words: readonly string[]): boolean {
  if (/[+/]/.test(text) && /[-_]/.test(text)) return false;
  if (/\S[^\S\r\n]+\S/.test(text) && !/[+/=]/.test(text)) return false;
  const isEven = (word: string): boolean => word.length % 4 === 0 || word.length === words[0].length;
  const isWellPadded = (piece: string): boolean => !piece.endsWith("=") || piece.length % 4 === 0;
  return (
    words.every((word) => /^[\w+/-]*={0,2}$/.test(word)) &&
    words.slice(0, -1).every(isEven) &&
    (words.join("").match(/[^=]+=*|=+/g) ?? []).every(isWellPadded)
  );
}

/**
 * Nearly all hex is legal base64, and some is legal base58. It is surely hex where either would be a rare
 * accident. Capitals and `1` are no evidence, since small numbers are full of them in base64 and base58.
 * Enough evidence outweighs a slip or two, which are then reported as faults in hex.
 */
function isSurelyHex(word: string): boolean {
  const slips = word.replace(/^0x|[0-9a-f]+/gi, "").length;
  if (word.includes("=")) return false;
  // One base64 text in 2,048 starts so, and most of its digits are not hex.
  if (/^0x/i.test(word) && slips <= Math.max(2, word.length / 3)) return true;
  if (slips > 2) return false;
  const isOneCase = !(/[a-f]/.test(word) && /[A-F]/.test(word));
  if (isOneCase && slips === 0 && /0[^0]*0/.test(word)) return true;
  const evidence = word.replace(/[^02-9a-f]+/g, "").length;
  return evidence >= 10 + 5 * slips + (isOneCase ? 0 : 10);
}
