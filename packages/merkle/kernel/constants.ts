// The round constants, from their published procedures.
import { createHash } from "node:crypto";
import { P } from "../src/field.js";

/** SHAKE256 of the parameters, in little-endian pieces of nine bytes. */
export function rpoRoundConstants(): bigint[] {
  const stream = createHash("shake256", { outputLength: 168 * 9 })
    .update(`RPO(${P},12,4,128)`)
    .digest();
  return Array.from(
    { length: 168 },
    (_, index) => (stream.readBigUInt64LE(9 * index) + (BigInt(stream[9 * index + 8]) << 64n)) % P,
  );
}

/** The Grain LFSR of the Poseidon paper, seeded with field 1, S-box 0, n 64, t 12, RF 8 and RP 22. */
export function poseidon2RoundConstants(): bigint[] {
  const seed = [
    [1, 2],
    [0, 4],
    [64, 12],
    [12, 12],
    [8, 10],
    [22, 10],
    [2 ** 30 - 1, 30],
  ];
  const register = seed.flatMap(([value, width]) =>
    Array.from(value.toString(2).padStart(width, "0"), Number),
  );
  const step = (): number => {
    const bit = [0, 13, 23, 38, 51, 62].reduce((sum, tap) => sum ^ register[tap], 0);
    register.shift();
    register.push(bit);
    return bit;
  };
  for (let discarded = 0; discarded < 160; discarded++) step();

  const constants: bigint[] = [];
  while (constants.length < 118) {
    let bits = "";
    while (bits.length < 64) {
      const [keep, bit] = [step(), step()];
      if (keep) bits += bit;
    }
    if (BigInt(`0b${bits}`) < P) constants.push(BigInt(`0b${bits}`));
  }
  return constants;
}
