// Makers of values for the catalogue. Each takes a seeded `random`.
import { unwrap } from "../measure.js";
import { ASCII, flat, prose, randomBits, randomBytes, times, word } from "../random.js";

/** How many items each collection holds. */
export const ITEMS = 16;

/** Widths are spread evenly, so that a varint takes each of its sizes. */
export const unsignedWide = (bits) => (random) => randomBits(random, 1 + random(bits));
export const signedWide = (bits) => (random) => {
  const magnitude = unsignedWide(bits - 1)(random);
  return random(2) ? magnitude : -magnitude;
};
export const unsigned = (bits) => (random) => Number(unsignedWide(bits)(random));
export const signed = (bits) => (random) => Number(signedWide(bits)(random));

export const number = unsigned(32);
export const name = (random) => flat(word(random, 12, ASCII));
export const mixedText = (random) => prose(random, 12, true);
export const blob = (length) => (random) => randomBytes(random, length);
export const maybe = (make) => (random) => (random(2) ? make(random) : null);
export const oneOf = (choices) => (random) => choices[random(choices.length)];
export const list = (make) => (random) => times(ITEMS, () => make(random));

/** Distinct numbers, in rising order. */
export const risingNumbers = (random) => times(ITEMS, (index) => index * 2 ** 20 + random(2 ** 20));
export const numberMap = (random) => new Map(risingNumbers(random).map((key) => [key, number(random)]));
export const nameMap = (random) =>
  new Map(
    list(name)(random)
      .sort()
      .map((key) => [key, number(random)]),
  );

/** One of the variants `tags`, each of which holds what `make` makes. */
export const variant = (tags, make) => (random) => ({ tag: oneOf(tags)(random), value: make(random) });

/** The value that the codec of `build` reads from `length` random bytes. */
export const decoded = (build, options, length) => (random) =>
  unwrap(build().fromBytes(randomBytes(random, length), options));
