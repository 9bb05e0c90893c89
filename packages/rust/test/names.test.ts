import { memoryFiles, openCrate } from "@bytetrail/rust";
import { describe, expect, test } from "vitest";
import { crateOf, expectBytes, expressionOf, generated, manifest, refusal, SERDE } from "./support.js";

describe("a name means what it does to rustc", () => {
  test.each([
    ["a rename", "mod a { pub type B = u16; } use a::B as X;"],
    ["a re-export through globs", "mod a { pub use super::b::*; } mod b { pub type X = u16; } use a::*;"],
    ["an item before a glob", "mod a { pub type X = u8; } use a::*; type X = u16;"],
    [
      "a glob of what is visible",
      "mod a { type X = u8; } mod b { pub(crate) type X = u16; } use {a::*, b::*};",
    ],
    [
      "no private glob",
      "mod a { use super::c::*; } mod b { pub type X = u16; } mod c { pub type X = u8; } use {a::*, b::*};",
    ],
    [
      "a restricted item",
      "mod a { pub mod b { pub(super) type X = u8; } } mod c { pub type X = u16; } use {a::b::*, c::*};",
    ],
    ["a type beside a function", "mod a { pub fn X() {} } mod b { pub type X = u16; } use {a::X, b::*};"],
    [
      "globs in a cycle",
      "mod a { pub use crate::b::*; } mod b { pub use crate::a::*; pub type X = u16; } use a::*;",
    ],
    [
      "a glob that another glob brings",
      "use inner::*; use a::*; mod a { pub mod inner { pub type X = u16; } }",
    ],
    ["a module named as a primitive", "mod u16 {} type X = u16;"],
    ["a type named as a primitive", "type u8 = u16; type X = u8;"],
    ["an extern crate", "extern crate core as c; mod a { pub type X = c::primitive::u16; } use a::X;"],
    [
      "one meaning under any condition",
      "type Y = u16; #[cfg(unix)] use Y as X; #[cfg(not(unix))] use self::Y as X;",
    ],
    ["a default argument", "type Y<T = u16> = T; type X = Y;"],
  ])("%s", (_, items) => {
    expect(expressionOf(`${items} ${SERDE} struct A(X);`, "A")).toBe("u16");
  });

  test("a type of one's own hides the standard one", () => {
    expectBytes(`${SERDE} struct Option(u8); ${SERDE} struct A(Option);`, "A", "07", 7);
    expectBytes(`use heapless::*; ${SERDE} struct A(Vec<u16, 1>);`, "A", "01 07", [7]);
  });

  test("an import that leads nowhere does not fall back on the prelude", () => {
    expect(refusal(`use crate::text::String;\n${SERDE} struct A(String);`, "A")).toBe(
      "cannot generate A: input.rs:1:5: cannot find `text`; give it a codec with --override String=./mine.ts#string",
    );
  });

  test("another crate's Pubkey or Serialize is not the well-known one", () => {
    expect(refusal(`${SERDE} struct A(solana_bls_signatures::Pubkey);`, "A")).toContain(
      "whose source is not at hand",
    );
    expect(refusal("use rkyv::Serialize; #[derive(Serialize)] struct A(u8);", "A")).toBe(
      "cannot generate A: input.rs:1:31: `A` derives `Serialize`, whose rules are not known; give it a codec with --override A=./mine.ts#a",
    );
  });

  test("a name that depends on the target is refused", () => {
    expect(
      refusal(`#[cfg(unix)] type X = u8; #[cfg(windows)] type X = u16;\n${SERDE} struct A(X);`, "A"),
    ).toBe(
      "cannot generate A: input.rs:2:44: the meaning of `X` depends on `cfg(unix)`, which the source does not settle; give it a codec with --override X=./mine.ts#x",
    );
    expect(refusal(`#[cfg(unix)] use heapless::String;\n${SERDE} struct A(String);`, "A")).toContain(
      "`cfg(unix)`",
    );
    expect(
      generated(`#[cfg(unix)] ${SERDE} struct A(u8); #[cfg(windows)] ${SERDE} struct A(u16);`).types,
    ).toEqual([]);
  });
});

describe("the type that is asked for", () => {
  const source = `mod a { ${SERDE} pub struct T(u8); } mod b { ${SERDE} pub struct T(bool); ${SERDE} pub struct U<X>(X); }`;

  test("may be any type, with names from any module", () => {
    expectBytes(source, "b::T", "01", true);
    expectBytes(
      source,
      "BTreeMap<u8, (U<crate::a::T>, [bool; 1])>",
      "01 05 06 01",
      new Map([[5, [6, [true]]]]),
    );
  });

  test.each([
    ["T", "cannot generate T: 2 types are called `T`; name one of crate::a::T, crate::b::T"],
    ["V", "cannot generate V: cannot find `V`"],
    ["U", "cannot generate U: input.rs:1:159: `U` is generic; give its arguments, as in U<…>"],
    ["U<", "cannot generate U<: expected a type, found the end"],
    ["\x1b", "cannot generate \\u001b: `\\u001b` is not part of Rust"],
  ])("%j is refused", (type, message) => {
    expect(refusal(source, type)).toBe(message);
  });
});

describe("features", () => {
  const source = `#[cfg_attr(feature = "serde", derive(Serialize, Deserialize))]
struct A { #[cfg_attr(all(feature = "serde", not(test)), serde(skip))] a: u8, b: u8 }
#[cfg(feature = "more")] mod more { ${SERDE} struct B; }
struct C(u8); #[cfg(feature = "serde")] mod ser { impl serde::Serialize for super::C {} }`;

  test("decide what is there", () => {
    expectBytes(source, "A", "07", { b: 7 }, { features: ["serde"] });
  });

  test.each([
    ["A", "1:31: `A` derives Serialize only under a condition that is off; turn it on with --features serde"],
    ["B", "3:71: `B` is left out by a feature; turn it on with --features more"],
    [
      "C",
      "4:51: `C` implements Serialize by hand, under a feature that is off; give it a codec with --override C=./mine.ts#c",
    ],
  ])("that are off do not let %s be taken field by field", (type, message) => {
    expect(refusal(source, type)).toBe(`cannot generate ${type}: input.rs:${message}`);
  });

  test("an unknown condition is harmless if the derive is under it too", () => {
    const under = (attribute) => `#[cfg_attr(not(target_os = "solana"), ${attribute})]`;
    expectBytes(`${under("derive(Serialize)")} struct A(${under("serde(skip)")} u8, bool);`, "A", "01", true);
    expect(refusal(`${SERDE} struct A(${under("serde(skip)")} u8, bool);`, "A")).toContain("does not settle");
  });
});

describe("a crate", () => {
  test("has its modules where rustc looks for them", () => {
    const crate = crateOf({
      "app/src/lib.rs": `mod a; #[path = "x/y.rs"] mod d; include!("more.rs"); ${SERDE} struct A(a::b::B, a::inline::c::C, d::e::E, F);`,
      "app/src/a.rs": "pub mod b; pub mod inline { pub mod c; }",
      "app/src/a/b/mod.rs": "pub type B = u8;",
      "app/src/a/inline/c.rs": "pub type C = u16;",
      "app/src/x/y.rs": "pub mod e;",
      "app/src/x/e.rs": "pub type E = u32;",
      "app/src/more.rs": "type F = u64;",
    });
    expect(expressionOf(crate, "A")).toBe("tuple(u8, u16, u32, u64)");
  });

  test("says which of them are missing, or contain themselves", () => {
    const crate = crateOf({
      "app/src/lib.rs": 'mod gone;\n#[path = "lib.rs"] mod again;\n#[cfg(test)] mod tests;',
    });
    expect(generated(crate).refusals.map(({ message }) => message)).toEqual([
      "cannot read the source: src/lib.rs:1:1: the module `gone` has no file gone.rs or gone/mod.rs",
      "cannot read the source: src/lib.rs:2:20: the module `again` contains itself",
    ]);
  });

  test("has its dependencies read only as far as a type needs", () => {
    const crate = crateOf({
      "app/Cargo.toml": manifest("app", '[dependencies]\nlib = { path = "../lib", package = "real" }'),
      "app/src/lib.rs": `${SERDE} struct A(lib::Id);`,
      "lib/Cargo.toml": manifest("real"),
      "lib/src/lib.rs": "mod id; mod big; mod other; pub use id::*; pub use other::*;",
      "lib/src/id.rs": `${SERDE} pub struct Id([u8; Id::LEN]); impl Id { const LEN: usize = 2; }`,
      "lib/src/big.rs": "",
      "lib/src/other.rs": "",
    });
    expectBytes(crate, "A", "01 02", Uint8Array.of(1, 2));
    expect(crate.read.filter((path) => /big|other/.test(path))).toEqual([]);
  });

  test("gives only the types of the file that is named, or why that cannot be read", () => {
    const files = memoryFiles({
      "app/Cargo.toml": manifest("app"),
      "app/src/lib.rs": `mod a; mod b; ${SERDE} struct Root;`,
      "app/src/a.rs": `${SERDE} struct A;`,
      "app/src/b.rs": "struct B {",
    });
    expect(generated(openCrate(files, "app/src/a.rs"))).toMatchObject({
      types: [{ name: "A" }],
      refusals: [],
    });
    expect(generated(openCrate(files, "app/src/b.rs")).refusals.map(({ message }) => message)).toEqual([
      "cannot read the source: src/b.rs:1:10: this `{` is never closed",
    ]);
  });

  test("of 2015 starts its imports at the root", () => {
    const crate = crateOf({
      "app/Cargo.toml": manifest("app").replace("2021", "2015"),
      "app/src/lib.rs": `mod a { pub type X = u16; } mod b { use a::X; ${SERDE} struct A(X, ::a::X); }`,
    });
    expect(expressionOf(crate, "A")).toBe("tuple(u16, u16)");
  });
});
