import { expect, test } from "vitest";
import { crateOf, expressionOf, generated, refusal, SERDE } from "./support.js";

test.each([
  [
    "the first rule that matches",
    "macro_rules! m { (small) => { type X = u8; }; ($t:ty) => { type X = $t; } } m!(Vec<u16>);",
    "vec(u16)",
  ],
  [
    "types without separators",
    "macro_rules! m { ($($t:ty)*) => { type X = ($($t,)*); } } m!(u8 Option<u16> &'static str);",
    "tuple(u8, option(u16), string)",
  ],
  [
    "an expression as a whole",
    "macro_rules! m { ($n:expr) => { type X = [u8; $n * 2]; } } m!(1 + 2);",
    "byteArray(6)",
  ],
  [
    "a type that is passed on, as opaque",
    "macro_rules! n { (u8) => { type X = i8; }; ($t:ty) => { type X = $t; } } macro_rules! m { ($t:ty) => { n!($t); } } m!(u8);",
    "u8",
  ],
  [
    "the latest definition",
    "macro_rules! m { () => { type X = u8; } } macro_rules! m { () => { type X = u16; } } m!();",
    "u16",
  ],
  [
    "nested repetitions",
    "macro_rules! m { ($($n:ident: $($t:ty),+);*) => { $(type $n = ($($t),+);)* } } m!(Y: u8, i8; X: Y, bool);",
    "tuple(tuple(u8, i8), bool)",
  ],
  [
    "items",
    'macro_rules! m { ($($i:item)*) => { $(#[cfg(not(feature = "a"))] $i)* } } m! { use a::{X}; mod a { pub type X = u32; } }',
    "u32",
  ],
  [
    "a macro by its path",
    "crate::m!(); mod a { #[macro_export] macro_rules! m { () => { type X = $crate::Y; } } } type Y = u64;",
    "u64",
  ],
  [
    "a name that hides the prelude",
    "macro_rules! m { ($n:ident) => { type $n = u8; } } m!(String); type X = String;",
    "u8",
  ],
  [
    "cfg_if",
    'cfg_if::cfg_if! { if #[cfg(feature = "a")] { type X = u8; } else if #[cfg(not(test))] { type X = u16; } else { type X = u32; } }',
    "u16",
  ],
])("a macro gives %s", (_, items, expression) => {
  expect(expressionOf(`${items} ${SERDE} struct A(X);`, "A")).toBe(expression);
});

test("macro_use carries macros out of a module", () => {
  const crate = crateOf({
    "app/src/lib.rs": "#[macro_use] mod macros; mod ids;",
    "app/src/macros.rs": `macro_rules! id { ($v:vis $n:ident) => { ${SERDE} $v struct $n(u64); } }`,
    "app/src/ids.rs": "id!(pub(crate) A); id!(B);",
  });
  expect(generated(crate).types.map(({ path }) => path)).toEqual(["app::ids::A", "app::ids::B"]);
});

test.each([
  [
    "macro_rules! m { ($t:ty) => { impl Serialize for $t {} } } struct A(u8); m!(A);",
    "1:31: `A` implements Serialize by hand: its `serialize` cannot be found",
  ],
  ["struct A(u8); other::implement!(A);", "1:15: `A` may get Serialize from a macro that cannot be expanded"],
  [
    `other::wrap! { ${SERDE} struct A(u8); }`,
    "1:1: `A` is made by a macro that cannot be expanded: `wrap!` is not a `macro_rules!` of this crate",
  ],
  [
    "other::newtype!(A, u8);",
    "1:1: `A` may be made by a macro that cannot be expanded: `newtype!` is not a `macro_rules!` of this crate",
  ],
])("%s is refused", (source, message) => {
  expect(refusal(source, "A")).toBe(
    `cannot generate A: input.rs:${message}; give it a codec with --override A=./mine.ts#a`,
  );
});

test("a macro that cannot be expanded harms no other type", () => {
  const { types, refusals } = generated(
    `macro_rules! m { () => { not rust } } m!(); m!(1); ${SERDE} struct A(u8);`,
  );
  expect([types.length, refusals]).toEqual([1, []]);
});
