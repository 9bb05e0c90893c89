// Seeded data for the five workloads. Each is a list of messages, encoded and decoded one a call.

function seeded(seed) {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * below);
  };
}

const ASCII = [..."abcdefghijklmnopqrstuvwxyz"];
const SCRIPTS = ["aeinrstéèüöñç", "абвгдежзиклмнопрст", "日本語の文字列漢字東京", "🙂🚀🌍"].map((letters) => [
  ...letters,
]);

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Through bytes, so that the string is flat, as one that came from I/O is. */
const flat = (characters) => Buffer.from(characters.join("")).toString();

function word(random, length, letters) {
  return times(length, () => letters[random(letters.length)]);
}

/** Words of 2 to 9 letters. In non-ASCII text, half are from other scripts. */
function prose(random, length, nonAscii) {
  const characters = [];
  while (characters.length < length) {
    const letters = nonAscii && random(2) ? SCRIPTS[random(SCRIPTS.length)] : ASCII;
    characters.push(...word(random, letters.length < 5 ? 1 : 2 + random(8), letters), " ");
  }
  return flat(characters.slice(0, length));
}

export function makeUsers(count) {
  const random = seeded(1);
  return times(count, (index) => ({
    id: random(2 ** 31),
    username: flat(word(random, 3 + random(18), index % 10 === 9 ? SCRIPTS[random(3)] : ASCII)),
    active: random(2) === 1,
    preferences: random(2) ? random(2 ** 16) : null,
  }));
}

/** `wide` and `blob` give a library its own form of a u64 and of bytes. Amounts stay below 2^48, so a number will do. */
function makeBatch(count, { wide, blob }) {
  const random = seeded(2);
  const hash = () => blob(Uint8Array.from(times(32, () => random(256))));
  return times(count, () => ({
    id: hash(),
    fee: wide(random(2 ** 24)),
    outputs: times(1 + random(4), () => ({
      to: hash(),
      amount: wide(random(2 ** 24) * 2 ** 24 + random(2 ** 24)),
    })),
    memo: random(2) ? prose(random, 8 + random(33), false) : null,
  }));
}

function makeText(count) {
  const random = seeded(3);
  return times(count, (index) => prose(random, 1000, index % 4 === 3));
}

function makeNumbers(count) {
  const random = seeded(4);
  return times(count, () => random(2 ** 32));
}

export const WORKLOADS = {
  user: () => makeUsers(256),
  users: (_, scale) => [makeUsers(1000 * scale)],
  batch: (forms, scale) => [makeBatch(200 * scale, forms)],
  text: (_, scale) => [makeText(100 * scale)],
  numbers: (_, scale) => [makeNumbers(10_000 * scale)],
};
