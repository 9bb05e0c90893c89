// AssemblyScript. The constants are the internal layer's diagonal, then the 118 round constants.

import { add, canonical, fromHalves, LOW, multiply, seventhPower } from "./field.as";
import { addConstantsThenPower, CONSTANTS, canonicalise, ROW, STATE } from "./state.as";

/** circ(2, 3, 1, 1) on each block of four, for the 32-bit halves at `half`, into the row `target`. */
function mixBlocks(target: usize, half: usize): void {
  for (let at: usize = 0; at < ROW; at += 32) {
    const a = u64(load<u32>(STATE + half + at, 0));
    const b = u64(load<u32>(STATE + half + at, 8));
    const c = u64(load<u32>(STATE + half + at, 16));
    const d = u64(load<u32>(STATE + half + at, 24));
    const sum = a + b + c + d;
    store<u64>(target + at, sum + a + 2 * b, 0);
    store<u64>(target + at, sum + b + 2 * c, 8);
    store<u64>(target + at, sum + c + 2 * d, 16);
    store<u64>(target + at, sum + d + 2 * a, 24);
  }
}

function externalLayer(): void {
  const lows = ROW;
  const highs = 2 * ROW;
  mixBlocks(lows, 0);
  mixBlocks(highs, 4);
  for (let column: usize = 0; column < 32; column += 8) {
    const low = load<u64>(lows + column) + load<u64>(lows + column, 32) + load<u64>(lows + column, 64);
    const high = load<u64>(highs + column) + load<u64>(highs + column, 32) + load<u64>(highs + column, 64);
    for (let at = column; at < ROW; at += 32) {
      store<u64>(
        STATE + at,
        inline.always(fromHalves(low + load<u64>(lows + at), high + load<u64>(highs + at))),
      );
    }
  }
}

function externalRounds(constants: usize): void {
  for (let round: usize = 0; round < 4; round++) {
    addConstantsThenPower(constants + round * ROW);
    externalLayer();
  }
}

function internalRound(constant: u64): void {
  store<u64>(STATE, seventhPower(add(load<u64>(STATE), constant)));
  let low: u64 = 0;
  let high: u64 = 0;
  for (let at: usize = 0; at < ROW; at += 8) {
    low += load<u64>(STATE + at) & LOW;
    high += load<u64>(STATE + at) >> 32;
  }
  const sum = canonical(fromHalves(low, high));
  for (let at: usize = 0; at < ROW; at += 8) {
    store<u64>(
      STATE + at,
      add(inline.always(multiply(load<u64>(STATE + at), load<u64>(CONSTANTS + at))), sum),
    );
  }
}

export function poseidon2(): void {
  const internal = CONSTANTS + 5 * ROW;
  externalLayer();
  externalRounds(CONSTANTS + ROW);
  for (let round: usize = 0; round < 22; round++) internalRound(load<u64>(internal + 8 * round));
  externalRounds(internal + 8 * 22);
  canonicalise();
}
