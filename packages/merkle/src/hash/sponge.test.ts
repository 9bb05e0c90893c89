import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { P } from "../field.js";
import { MerkleError, poseidon2, rpo256, Word } from "../index.js";
import { permutePoseidon2, poseidon2Kernel } from "./poseidon2.js";
import { permuteRpo, rpoKernel } from "./rpo.js";
import { plainPermutation, sponge } from "./sponge.js";

const elements = fc.oneof(
  fc.bigInt(0n, P - 1n),
  fc.constantFrom(0n, 1n, 2n ** 32n - 1n, 2n ** 32n, 2n ** 63n, P - 2n ** 32n, P - 1n),
);

test.each([
  ["rpo256", rpoKernel, permuteRpo],
  ["poseidon2", poseidon2Kernel, permutePoseidon2],
])("the %s kernel is its definition", (_, load, define) => {
  const { state, permute } = load();
  const words = new BigUint64Array(state.buffer, 0, 12);
  const property = fc.property(fc.array(elements, { minLength: 12, maxLength: 12 }), (input) => {
    words.set(input);
    permute();
    expect([...words]).toEqual(define(input));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("Poseidon2 gives the known answer on 0 to 11", () => {
  expect(permutePoseidon2(Array.from({ length: 12 }, (_, index) => BigInt(index)))[0]).toBe(
    0xf292ab67c0f14b03n,
  );
});

test("without WebAssembly there is no kernel, and the plain permutation hashes the same", () => {
  const expected = rpo256.hashElements([1n, 2n, 3n]);
  vi.stubGlobal("WebAssembly", undefined);
  expect(rpoKernel()).toBeUndefined();
  vi.unstubAllGlobals();
  expect(
    sponge(() => plainPermutation(permuteRpo), { capacity: 0, rate: 4 }).hashElements([1n, 2n, 3n]),
  ).toEqual(expected);
});

test.each([rpo256, poseidon2])(
  "%#: merge is the hash of eight elements, and bad input is refused",
  (hasher) => {
    const word = hasher.hashElements([1n]);
    expect(hasher.merge(word, Word.ZERO)).toEqual(
      hasher.hashElements([...word.toElements(), 0n, 0n, 0n, 0n]),
    );
    expect(hasher.hashElements([])).toEqual(Word.ZERO);
    for (const bad of [P, -1n, 1]) expect(() => hasher.hashElements([bad])).toThrow(MerkleError);
    expect(() => hasher.merge(word.toHex(), word)).toThrow("expected a Word");
  },
);
