// Integers of up to 256 bits, between bigints and 32-bit words. Arithmetic on a bigint allocates at each
// step, so varints are worked on the words.

const limbs = /* @__PURE__ */ new BigUint64Array(4);
const signedLimbs = /* @__PURE__ */ (() => new BigInt64Array(limbs.buffer))();

/** The integer at hand, least significant word first, where the machine is little-endian. */
export const words: Int32Array = /* @__PURE__ */ (() => new Int32Array(limbs.buffer))();

export function isHostLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** Puts `value` into `count` words, after zigzag if it is `signed`. */
export function intoWords(value: bigint, count: number, signed: boolean): void {
  limbs[0] = value;
  for (let index = 1, rest = value; 2 * index < count; index++) {
    rest >>= 64n;
    limbs[index] = rest;
  }
  if (!signed) return;
  const sign = words[count - 1] >> 31;
  for (let index = count - 1; index > 0; index--)
    words[index] = ((words[index] << 1) | (words[index - 1] >>> 31)) ^ sign;
  words[0] = (words[0] << 1) ^ sign;
}

/** The reverse of `intoWords`. */
export function fromWords(count: number, signed: boolean): bigint {
  if (signed) {
    const sign = -(words[0] & 1);
    for (let index = 0; index < count - 1; index++)
      words[index] = ((words[index] >>> 1) | (words[index + 1] << 31)) ^ sign;
    words[count - 1] = (words[count - 1] >>> 1) ^ sign;
  }
  let index = (count >> 1) - 1;
  let value = signed ? signedLimbs[index] : limbs[index];
  while (index > 0) value = (value << 64n) | limbs[--index];
  return value;
}
