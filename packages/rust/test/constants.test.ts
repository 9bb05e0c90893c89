import { expect, test } from "vitest";
import { expressionOf, refusal, SERDE } from "./support.js";

const ITEMS = `const N: usize = 4; const SEED: &[u8] = b"a\\x00\\n"; const MASK: u8 = !0 << 4; const TEXT: &str = "é"; const SPAN: Range<usize> = 1..N;
  enum Kind { First = 3, Second, Count = Self::Second as isize * 2 }
  struct Key; impl Key { const LEN: usize = Self::HALF * 2; const HALF: usize = 16; }
  impl Pack for Key { const LEN: usize = 1; const SIZE: usize = 9; }
  const LOOP: usize = OTHER; const OTHER: usize = LOOP + 1;`;
const withLength = (length) => `${SERDE} struct A([u8; ${length}]);\n${ITEMS}`;

test.each([
  ["1 + 2 * 3 - 8 / 3 % 2", 7],
  ["1 << 2 + 1 | 0x1_0 ^ 0b11 & 0o2", 26],
  ["{ (N + 1) * 2usize }", 10],
  ["MASK as usize", 240],
  ["(-1i8 as u8 >> 1) as usize", 127],
  ["(300 as u8) as usize", 44],
  ["b'a' as usize + SEED.len() + TEXT.len()", 102],
  ["u8::MAX as usize + (u64::BITS / 8) as usize", 263],
  ["Kind::Count as usize", 8],
  ["Key::LEN + Key::SIZE", 41],
  ["u16::from_le_bytes([1, 2]) as usize", 513],
  ['(i16::from_be_bytes(*b"\\xff\\xfe") + 4) as usize', 2],
  ["[7; N].len() + [1, 2][1]", 6],
  ["<Key as Pack>::LEN + <Key>::LEN", 33],
  ["SPAN.end - SPAN.start", 3],
  [Array(500).fill(1).join(" + "), 500],
  ["N.pow(2).div_ceil(3)", 6],
  ["core::mem::size_of::<[u32; N]>()", 16],
  ["solana_program::pubkey::PUBKEY_BYTES", 32],
])("%s is %i", (length, value) => {
  expect(expressionOf(withLength(length), "A")).toBe(`byteArray(${value})`);
});

test.each([
  ["LOOP", "6:3: the constant `LOOP` is defined by itself"],
  ["N - 5", "1:53: this constant overflows `usize`"],
  ["SPAN.len()", "2:130: cannot evaluate this `range`, as no code is run"],
  ["(N > 1) as usize", "1:54: cannot evaluate `>`"],
  ["N / 0", "1:53: this constant divides by zero"],
  ["1 << 9999999", "1:54: this constant overflows"],
  ["length()", "1:49: cannot evaluate the call of `length`, as no code is run"],
  ["size_of::<usize>()", "1:59: the size of `usize` in memory is for the compiler to choose"],
  ["if true { 1 } else { 2 }", "1:49: cannot evaluate this `if`, as no code is run"],
  ["5_000_000_000", "1:44: expected a length below 2^32, found `5000000000`"],
])("%s is refused", (length, message) => {
  expect(refusal(withLength(length), "A")).toBe(
    `cannot generate A: input.rs:${message}; give it a codec with --override A.0=./mine.ts#codec`,
  );
});
