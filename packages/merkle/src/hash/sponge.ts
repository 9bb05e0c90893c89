import { isElement } from "../field.js";
import { checkWord, invalidElement, Word } from "../word.js";
import type { Hasher } from "./hasher.js";

export const WIDTH = 12;
const RATE = 8;

/** A permutation of twelve elements, which lie little-endian at the start of `state`. */
export interface Permutation {
  readonly state: Uint8Array;
  permute(): void;
}

/** Where the parts of the state start, in elements. The digest is the start of the rate. */
export interface Layout {
  readonly rate: number;
  readonly capacity: number;
}

/** Miden's sponge. `load` is called at the first hash, so that importing costs nothing. */
export function sponge(load: () => Permutation, { rate, capacity }: Layout): Hasher {
  let loaded: Permutation | undefined;
  const cleared = (): Permutation => {
    loaded ??= load();
    loaded.state.fill(0);
    return loaded;
  };
  const digest = (state: Uint8Array): Word => Word.unchecked(state.slice(8 * rate, 8 * rate + 32));

  return {
    merge(left, right) {
      const notAWord = checkWord(left) ?? checkWord(right);
      if (notAWord) throw notAWord;
      const { state, permute } = cleared();
      state.set(left.bytes, 8 * rate);
      state.set(right.bytes, 8 * rate + 32);
      permute();
      return digest(state);
    },

    hashElements(elements) {
      const bad = elements.findIndex((element) => !isElement(element));
      if (bad >= 0) throw invalidElement(bad, elements[bad]);
      const { state, permute } = cleared();
      const view = new DataView(state.buffer, state.byteOffset);
      state[8 * capacity] = elements.length % RATE;
      for (let start = 0; start < elements.length; start += RATE) {
        for (let index = 0; index < RATE; index++)
          view.setBigUint64(8 * (rate + index), elements[start + index] ?? 0n, true);
        permute();
      }
      return digest(state);
    },
  };
}

/** A permutation from its definition in bigints: slow, but the tests' reference and the fallback. */
export function plainPermutation(define: (elements: bigint[]) => bigint[]): Permutation {
  const view = new DataView(new ArrayBuffer(8 * WIDTH));
  return {
    state: new Uint8Array(view.buffer),
    permute() {
      const elements = Array.from({ length: WIDTH }, (_, index) => view.getBigUint64(8 * index, true));
      for (const [index, element] of define(elements).entries()) view.setBigUint64(8 * index, element, true);
    },
  };
}
