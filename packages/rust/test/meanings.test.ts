import { describe, expect, test } from "vitest";
import { BORSH, crateOf, expectBytes, generated, manifest, refusal, SERDE } from "./support.js";

const UNSETTLED = "the meaning of `Felt` depends on `cfg(chain)`, which the source does not settle";

/** `Felt` is one type on the chain, and another off it. */
const twoFelts = (onChain = "pub struct Felt(f32);", derive = SERDE) => `
#[cfg(chain)] mod on { ${onChain} }
#[cfg(chain)] pub use on::Felt;
#[cfg(not(chain))] mod off { ${derive} pub struct Felt(u8); #[cfg(feature = "x")] mod x { use super::Felt; } }
#[cfg(not(chain))] pub use off::Felt;
`;
const USER = `mod word { use super::Felt; ${SERDE} pub struct Word(Option<Felt>); }`;

describe("a name that the target decides means the one type that has the traits", () => {
  test.each(["Felt", "crate::Felt", "Box<Felt>", "Word"])("in %s", (type) => {
    expectBytes(twoFelts() + USER, type, type === "Word" ? "01 07" : "07", 7);
  });

  test("in a dependency", () => {
    const crate = crateOf({
      "app/Cargo.toml": manifest("app", '[dependencies]\nfield = { path = "../field" }\nserde = "1"'),
      "app/src/lib.rs": "#[derive(serde::Serialize, serde::Deserialize)] struct A(field::Felt);",
      "field/Cargo.toml": manifest("field", '[dependencies]\nserde = "1"'),
      "field/src/lib.rs": twoFelts(undefined, "#[derive(serde::Serialize, serde::Deserialize)]"),
    });
    expectBytes(crate, "A", "07", 7);
  });

  test("through serde, where bincode's own traits are missing", () => {
    const { types, notes } = generated(twoFelts(), { types: ["Vec<Felt>"], format: "bincode2" });
    expect([types[0].derives, notes]).toEqual(["serde", []]);
  });

  test("and renames no other type", () => {
    const source = `${twoFelts()} ${USER} mod b { ${SERDE} pub struct Word; ${SERDE} pub struct Felt; }`;
    const namesOf = (types) => generated(source, { types }).types.map(({ name }) => name);
    expect(namesOf(["Felt", "b::Felt"])).toEqual(["OffFelt", "Felt"]);
    expect(namesOf(["word::Word", "b::Word"])).toEqual(["Felt", "WordWord", "Word"]);
  });
});

describe("a name that the target decides is refused for that", () => {
  test.each([
    ["derives the traits too", `${SERDE} pub struct Felt(f32);`],
    ["implements them", "pub struct Felt(f32); impl serde::Serialize for Felt {}"],
    ["has them under a feature", '#[cfg_attr(feature = "y", derive(Serialize))] pub struct Felt(f32);'],
    ["is a known type", "pub type Felt = u64;"],
    ["cannot be found", "pub use missing::Felt;"],
  ])("if the other meaning %s", (_, onChain) => {
    expect(refusal(twoFelts(onChain) + USER, "Word")).toContain(UNSETTLED);
    expect(refusal(twoFelts(onChain), "crate::Felt")).toContain(UNSETTLED);
  });

  test("with the paths to choose from", () => {
    expect(refusal(twoFelts(`${SERDE} pub struct Felt(f32);`), "Felt")).toBe(
      `cannot generate Felt: ${UNSETTLED}; name one of crate::on::Felt, crate::off::Felt`,
    );
  });

  test.each([
    ["in a type that is taken field by field", "struct A(Felt);"],
    ["at the start of a path", `${SERDE} struct A(Felt::Inner);`],
    ["inside a path", `${SERDE} struct A(crate::Felt::Inner);`],
    ["beside a glob that cannot be read", `use unseen::*; ${SERDE} struct A(Felt);`],
  ])("%s", (_, user) => {
    expect(refusal(twoFelts() + user, "A")).toContain(UNSETTLED);
  });
});

test("the impl for a box of the one meaning is seen", () => {
  const source = `${twoFelts(undefined, BORSH)} impl BorshDeserialize for Box<off::Felt> {} ${BORSH} struct A(Box<Felt>);`;
  expect(refusal(source, "A")).toContain("may implement BorshDeserialize by hand");
});

test("a private import under a feature is not a type that the feature leaves out", () => {
  expect(refusal('#[cfg(feature = "x")] mod x { use other::Gone; }', "Gone")).toBe(
    "cannot generate Gone: cannot find `Gone`",
  );
});

test("meanings do not multiply along a chain of imports", () => {
  const link = (_, index) =>
    `mod m${index + 1} { #[cfg(a)] pub use crate::m${index}::Felt; #[cfg(not(a))] pub use crate::m${index}::Felt; }`;
  const chain = Array.from({ length: 40 }, link).join("\n");
  expectBytes(`${twoFelts()} mod m0 { pub use crate::Felt; } ${chain}`, "m40::Felt", "07", 7);
});
