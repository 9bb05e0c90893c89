// AssemblyScript. The constants are the first row of the MDS matrix, twice, then 14 rows of round constants.

import { add, fromHalves, LOW, multiply, square } from "./field.as";
import { addConstantsThenPower, CONSTANTS, canonicalise, ROW, STATE } from "./state.as";

function applyMds(): void {
  memory.copy(ROW, STATE, ROW);
  for (let row: usize = 0; row < ROW; row += 8) {
    let low: u64 = 0;
    let high: u64 = 0;
    for (let column: usize = 0; column < ROW; column += 8) {
      const factor = load<u64>(CONSTANTS + ROW + column - row);
      const element = load<u64>(ROW + column);
      low += factor * (element & LOW);
      high += factor * (element >> 32);
    }
    store<u64>(STATE + row, fromHalves(low, high));
  }
}

/** target = base^(2^squarings) · factor, four elements at a time so that their multiplications overlap. */
function raise(target: usize, base: usize, squarings: i32, factor: usize): void {
  for (let at: usize = 0; at < ROW; at += 32) {
    let a = load<u64>(base + at, 0);
    let b = load<u64>(base + at, 8);
    let c = load<u64>(base + at, 16);
    let d = load<u64>(base + at, 24);
    for (let step = 0; step < squarings; step++) {
      a = inline.always(square(a));
      b = inline.always(square(b));
      c = inline.always(square(c));
      d = inline.always(square(d));
    }
    store<u64>(target + at, inline.always(multiply(a, load<u64>(factor + at, 0))), 0);
    store<u64>(target + at, inline.always(multiply(b, load<u64>(factor + at, 8))), 8);
    store<u64>(target + at, inline.always(multiply(c, load<u64>(factor + at, 16))), 16);
    store<u64>(target + at, inline.always(multiply(d, load<u64>(factor + at, 24))), 24);
  }
}

/** x^10540996611094048183. In octal that is 1111111111066666666667: ten ones, a zero, ten sixes and a seven. */
function seventhRoot(): void {
  const twoOnes = ROW;
  const ones = 2 * ROW;
  const head = 3 * ROW;
  raise(twoOnes, STATE, 3, STATE);
  raise(ones, twoOnes, 6, twoOnes);
  raise(ones, ones, 12, ones);
  raise(ones, ones, 6, twoOnes);
  // With n for the ten ones, the exponent is 16·(n·2^32 + 3n) + 7, which this spells out bit by bit.
  raise(head, ones, 31, ones);
  raise(head, head, 1, ones);
  raise(head, head, 2, STATE);
  raise(head, head, 1, STATE);
  raise(STATE, head, 1, STATE);
}

export function rpo256(): void {
  for (let round: usize = 0; round < 7; round++) {
    const constants = CONSTANTS + (2 + 2 * round) * ROW;
    applyMds();
    addConstantsThenPower(constants);
    applyMds();
    for (let at: usize = 0; at < ROW; at += 8) {
      store<u64>(STATE + at, add(load<u64>(STATE + at), load<u64>(constants + ROW + at)));
    }
    seventhRoot();
  }
  canonicalise();
}
