// Seeded numbers, bytes and text.

/** Gives `random(below)`, which returns the same whole numbers in every run. */
export function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * below);
  };
}

export const ASCII = [..."abcdefghijklmnopqrstuvwxyz"];
export const SCRIPTS = ["aeinrstéèüöñç", "абвгдежзиклмнопрст", "日本語の文字列漢字東京", "🙂🚀🌍"].map(
  (letters) => [...letters],
);

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Through bytes, so that the string is flat, as one that came from I/O is. */
export const flat = (characters) => Buffer.from(characters.join("")).toString();

export function word(random, length, letters) {
  return times(length, () => letters[random(letters.length)]);
}

/** Words of 2 to 9 letters. In non-ASCII text, half are from other scripts. */
export function prose(random, length, nonAscii) {
  const characters = [];
  while (characters.length < length) {
    const letters = nonAscii && random(2) ? SCRIPTS[random(SCRIPTS.length)] : ASCII;
    characters.push(...word(random, letters.length < 5 ? 1 : 2 + random(8), letters), " ");
  }
  return flat(characters.slice(0, length));
}

export function randomBytes(random, length) {
  return Uint8Array.from({ length }, () => random(256));
}

/** A bigint of at most `bits` bits. */
export function randomBits(random, bits) {
  const bytes = Buffer.from(randomBytes(random, Math.ceil(bits / 8)));
  return BigInt.asUintN(bits, BigInt(`0x${bytes.toString("hex")}`));
}

/** A float with a fraction, which no library can store as an integer. */
export function randomFloat(random) {
  return (random(2 ** 32) - 2 ** 31 + 0.5) / 997;
}
