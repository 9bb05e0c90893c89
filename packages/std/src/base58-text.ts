import { base58 } from "@scure/base";
import type { Notation } from "./notation.js";

const ALPHABET = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const DIGITS_PER_LIMB = 5;
const LIMB = 58 ** DIGITS_PER_LIMB;

/** The number whose big-endian bytes these are, in base `LIMB` from its lowest limb. */
function limbsOf(bytes: Uint8Array): number[] {
  const limbs: number[] = [];
  // Two bytes at a time, which keeps every product exact. An odd first byte has a zero before it.
  for (let at = -(bytes.length % 2); at < bytes.length; at += 2) {
    let carry = (at < 0 ? 0 : 256 * bytes[at]) + bytes[at + 1];
    for (let index = 0; index < limbs.length; index++) {
      const sum = 65536 * limbs[index] + carry;
      carry = Math.floor(sum / LIMB);
      limbs[index] = sum - carry * LIMB;
    }
    if (carry > 0) limbs.push(carry);
  }
  return limbs;
}

/** Every key that is read passes through here, and the library's general conversion takes about ten times as long. */
function print(bytes: Uint8Array): string {
  const limbs = limbsOf(bytes);
  const codes: number[] = [];
  for (let index = 0; index < limbs.length; index++) {
    const isHighest = index === limbs.length - 1;
    let limb = limbs[index] | 0;
    for (let place = 0; isHighest ? limb > 0 : place < DIGITS_PER_LIMB; place++) {
      codes.push(ALPHABET.charCodeAt(limb % 58));
      limb = (limb / 58) | 0;
    }
  }
  // Each leading zero byte is a zero digit of its own.
  for (let at = 0; bytes[at] === 0; at++) codes.push(ALPHABET.charCodeAt(0));
  return String.fromCharCode(...codes.reverse());
}

/** Exactly `length` bytes, in Bitcoin's alphabet. */
export function base58Text(length: number): Notation<Uint8Array> {
  // Decoding takes quadratic time, so text that is too long is refused unread.
  const mostDigits = Math.ceil((8 * length) / Math.log2(58));
  return {
    expected: `${length} bytes in base58`,
    print,
    parse(text) {
      if (text.length > mostDigits || /[^1-9A-HJ-NP-Za-km-z]/.test(text)) return undefined;
      const bytes = base58.decode(text);
      return bytes.length === length ? bytes : undefined;
    },
  };
}
