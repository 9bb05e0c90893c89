import type { Notation } from "./notation.js";

// Base58 is one big number, after a zero digit for each leading zero byte. Every key passes through here,
// and a general conversion takes about ten times as long as these, which carry five digits or two bytes at a time.

const ALPHABET = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const ZERO_DIGIT = 0x31;
const DIGITS_PER_LIMB = 5;
/** 58^5. Times `WORD`, it is still exact in a double. */
const LIMB = 656_356_768;
const WORD = 65_536;

/** By character code; -1 for what is not a digit. */
const DIGIT_VALUES = /* @__PURE__ */ Int8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code)),
);

/** Writes the number in `bytes` to `limbs`, lowest first, and returns how many it takes. */
function toLimbs(bytes: Uint8Array, limbs: Int32Array): number {
  let count = 0;
  // An odd first byte has a zero before it.
  for (let at = 0 - (bytes.length % 2); at < bytes.length; at += 2) {
    let carry = (at < 0 ? 0 : 256 * bytes[at]) + bytes[at + 1];
    for (let index = 0; index < count; index++) {
      const sum = WORD * limbs[index] + carry;
      carry = Math.floor(sum / LIMB);
      limbs[index] = sum - carry * LIMB;
    }
    if (carry > 0) limbs[count++] = carry;
  }
  return count;
}

function print(bytes: Uint8Array, limbs: Int32Array): string {
  const count = toLimbs(bytes, limbs);
  const codes: number[] = [];
  for (let index = 0; index < count; index++) {
    const isHighest = index === count - 1;
    let limb = limbs[index];
    for (let place = 0; isHighest ? limb > 0 : place < DIGITS_PER_LIMB; place++) {
      codes.push(ALPHABET.charCodeAt(limb % 58));
      limb = (limb / 58) | 0;
    }
  }
  for (let at = 0; at < bytes.length && bytes[at] === 0; at++) codes.push(ZERO_DIGIT);
  return String.fromCharCode(...codes.reverse());
}

/** Writes the number in `text` to `words`, lowest first, and returns how many it takes, or -1 for a bad digit. */
function toWords(text: string, words: Int32Array): number {
  let count = 0;
  for (let at = 0; at < text.length; ) {
    let carry = 0;
    let scale = 1;
    for (; scale < LIMB && at < text.length; at++, scale *= 58) {
      const digit = DIGIT_VALUES[text.charCodeAt(at)] ?? -1;
      if (digit < 0) return -1;
      carry = 58 * carry + digit;
    }
    for (let index = 0; index < count; index++) {
      const sum = scale * words[index] + carry;
      carry = Math.floor(sum / WORD);
      words[index] = sum - carry * WORD;
    }
    for (; carry > 0; carry >>>= 16) words[count++] = carry % WORD;
  }
  return count;
}

function parse(text: string, length: number, words: Int32Array): Uint8Array | undefined {
  const count = toWords(text, words);
  if (count < 0) return undefined;
  let zeros = 0;
  while (zeros < text.length && text.charCodeAt(zeros) === ZERO_DIGIT) zeros++;
  const significant = count > 0 && words[count - 1] < 256 ? 2 * count - 1 : 2 * count;
  if (zeros + significant !== length) return undefined;

  const bytes = new Uint8Array(length);
  for (let place = 0; place < significant; place++) {
    bytes[length - 1 - place] = words[place >> 1] >> (8 * (place & 1));
  }
  return bytes;
}

/** Exactly `length` bytes, in Bitcoin's alphabet. */
export function base58Text(length: number): Notation<Uint8Array> {
  const mostDigits = Math.ceil((8 * length) / Math.log2(58));
  // A limb or a word stands for more than one byte, so there are never more of them than bytes.
  const scratch = new Int32Array(length);
  return {
    expected: `${length} bytes in base58`,
    print: (bytes) => print(bytes, scratch),
    // Parsing takes quadratic time, so text that is too long is refused unread.
    parse: (text) => (text.length > mostDigits ? undefined : parse(text, length, scratch)),
  };
}
