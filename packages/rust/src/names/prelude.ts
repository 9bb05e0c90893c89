import { words } from "../text.js";
import { type External, inStd } from "./targets.js";

export const STANDARD_CRATES = words("std core alloc");

export const PRIMITIVES = new Set(
  words("bool char str f32 f64 u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize"),
);

const PRELUDE = new Map([
  ["Box", "boxed"],
  ["Option", "option"],
  ["Result", "result"],
  ["String", "string"],
  ["Vec", "vec"],
  ["size_of", "mem"],
]);

/** What a name means in any module that gives it no other meaning. */
export function inPrelude(name: string): External | undefined {
  if (PRIMITIVES.has(name)) return inStd(name);
  const module = PRELUDE.get(name);
  return module === undefined ? undefined : inStd(module, name);
}
