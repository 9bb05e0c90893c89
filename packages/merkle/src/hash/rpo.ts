import { P, power } from "../field.js";
import { RPO_ROUND_CONSTANTS } from "./generated.js";
import type { Hasher } from "./hasher.js";
import { kernelPermutation } from "./kernel.js";
import { type Permutation, plainPermutation, sponge, WIDTH } from "./sponge.js";

/** The first row of a circulant matrix. */
const MDS = [7n, 23n, 8n, 26n, 13n, 10n, 9n, 7n, 6n, 22n, 21n, 8n];

/** 7, and its inverse modulo p - 1. Each round has a half for each. */
const EXPONENTS = [7n, 10540996611094048183n];

export function permuteRpo(input: bigint[]): bigint[] {
  let state = input;
  for (let half = 0; half < 14; half++) {
    state = state.map((_, row, old) => {
      const mixed = old.reduce(
        (sum, element, column) => sum + element * MDS[(WIDTH + column - row) % WIDTH],
        0n,
      );
      return power((mixed + RPO_ROUND_CONSTANTS[WIDTH * half + row]) % P, EXPONENTS[half % 2]);
    });
  }
  return state;
}

export function rpoKernel(): Permutation | undefined {
  return kernelPermutation("rpo256", [...MDS, ...MDS, ...RPO_ROUND_CONSTANTS]);
}

/** Rescue Prime Optimized, the hash of miden-crypto 0.7 to 0.20. `hashElements` is that of 0.11 and later. */
export const rpo256: Hasher = /* @__PURE__ */ sponge(() => rpoKernel() ?? plainPermutation(permuteRpo), {
  capacity: 0,
  rate: 4,
});
