import { fraction, P, power } from "../field.js";
import { POSEIDON2_ROUND_CONSTANTS } from "./generated.js";
import type { Hasher } from "./hasher.js";
import { kernelPermutation } from "./kernel.js";
import { type Permutation, plainPermutation, sponge } from "./sponge.js";

/** The first row of the circulant block of the external layer. */
const M4 = [2n, 3n, 1n, 1n];

let diagonal: bigint[] | undefined;

/** -2, 1, 2, 1/2, 3, 4, -1/2, -3, -4, 1/4, -1/4, 1/8: Plonky3's, in eighths. */
function internalDiagonal(): bigint[] {
  diagonal ??= [-16n, 8n, 16n, 4n, 24n, 32n, -4n, -24n, -32n, 2n, -2n, 1n].map((eighths) =>
    fraction(eighths, 8n),
  );
  return diagonal;
}

/** circ(2·M4, M4, M4) */
function externalLayer(state: bigint[]): bigint[] {
  const entry = (row: number, column: number) =>
    M4[(column - row) & 3] * (row >> 2 === column >> 2 ? 2n : 1n);
  return state.map(
    (_, row) => state.reduce((sum, element, column) => sum + element * entry(row, column), 0n) % P,
  );
}

function internalLayer(state: bigint[]): bigint[] {
  const sum = state.reduce((a, b) => a + b);
  return internalDiagonal().map((factor, index) => (state[index] * factor + sum) % P);
}

export function permutePoseidon2(input: bigint[]): bigint[] {
  let used = 0;
  const sbox = (element: bigint): bigint => power((element + POSEIDON2_ROUND_CONSTANTS[used++]) % P, 7n);
  let state = externalLayer(input);
  for (let round = 0; round < 30; round++) {
    const isExternal = round < 4 || round >= 26;
    state = isExternal ? externalLayer(state.map(sbox)) : internalLayer([sbox(state[0]), ...state.slice(1)]);
  }
  return state;
}

export function poseidon2Kernel(): Permutation | undefined {
  return kernelPermutation("poseidon2", [...internalDiagonal(), ...POSEIDON2_ROUND_CONSTANTS]);
}

/** Poseidon2 with Plonky3's matrices, the hash of miden-crypto 0.24 and later. */
export const poseidon2: Hasher = /* @__PURE__ */ sponge(
  () => poseidon2Kernel() ?? plainPermutation(permutePoseidon2),
  { rate: 0, capacity: 8 },
);
