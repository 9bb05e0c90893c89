// AssemblyScript. Memory holds rows of twelve u64. The host fills the state and the constants.

import { add, canonical, seventhPower } from "./field.as";

export const ROW: usize = 96;

/** The state is row 0, and rows 1 to 7 are scratch. These addresses are also in src/hash/kernel.ts. */
export const STATE: usize = 0;
export const CONSTANTS: usize = 1024;

export function addConstantsThenPower(constants: usize): void {
  for (let at: usize = 0; at < ROW; at += 8) {
    store<u64>(
      STATE + at,
      inline.always(seventhPower(add(load<u64>(STATE + at), load<u64>(constants + at)))),
    );
  }
}

export function canonicalise(): void {
  for (let at: usize = 0; at < ROW; at += 8) store<u64>(STATE + at, canonical(load<u64>(STATE + at)));
}
