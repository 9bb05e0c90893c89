import { describe, expect, test } from "vitest";
import { app, BOTH, causeOfA, expectA, writing } from "./workspace.js";

const impl = (trait = "serde::Serialize", type = "A") =>
  `impl ${trait} for ${type} { fn serialize<S: serde::Serializer>(&self, s: S) -> Result<S::Ok, S::Error> { s.serialize_u16(7) } }`;

/** `A` derives only the half that reads, and `items` are on the second line. */
const reading = (items, options) => app(`#[derive(serde::Deserialize)] pub struct A(u8);\n${items}`, options);

const DIFFERS = "`A` implements Serialize by hand: it reads another layout than it writes";
const ABSENT = { dependencies: 'absent = "1"' };
const GENERATED = 'include!(concat!(env!("OUT_DIR"), "/made.rs"));';
const script = (output) => ({
  files: {
    "build.rs": `fn main() { std::fs::write(std::env::var("OUT_DIR").unwrap() + "/made.rs", "${output}").unwrap(); }`,
  },
});

describe("the other half is found", () => {
  test.each([
    `const _: () = { use serde::Serialize as Write; ${impl("Write")} };`,
    `const NAMED: u8 = { ${impl()} 0 };`,
    `static S: () = { const _: () = { ${impl()} }; };`,
    `fn f() { let _x = 1; if true { type B = A; ${impl("serde::Serialize", "B")} } }`,
    `fn f() { use serde::Serialize as Write; let _ = || match 0 { _ => { ${impl("Write", "self::A")} } }; }`,
    `impl A { fn f() { mod inner { ${impl("serde::Serialize", "super::A")} } } }`,
    `trait T { fn f() { ${impl()} } }`,
    `macro_rules! m { ($t:ty) => { ${impl("serde::Serialize", "$t")} } } fn f() { m!(A); }`,
    `macro_rules! a { () => { A } } ${impl("serde::Serialize", "a!()")}`,
    `#[cfg(unix)] ${impl()}`,
    `macro_rules! m { ($n:expr) => { ${impl()} } } fn f() { m!(1); }`,
    `macro_rules! m { ($n:expr) => {{ ${impl()} $n }} } const N: u8 = m!(1);`,
    `macro_rules! m { () => {{ ${impl()} 1 }} } fn f() { let _x = m!(); }`,
    `macro_rules! event { ($t:ty) => { ${impl("serde::Serialize", "$t")} } } fn f() { event!(A); }`,
    `struct B([u8; { ${impl()} 1 }]);`,
    `enum B { X = { ${impl()} 1 } }`,
  ])("in %s", (items) => {
    expect(causeOfA(reading(items))).toBe(`src/lib.rs:2:${items.search(/impl \S+ for/) + 1}: ${DIFFERS}`);
  });

  test.each([
    'const _: () = { #[path = "write.rs"] mod write; };',
    'fn f() { if true { #[path = "write.rs"] mod write; } }',
  ])("in the file of %s", (items) => {
    expect(
      causeOfA(reading(items, { files: { "src/write.rs": impl("serde::Serialize", "crate::A") } })),
    ).toBe(`src/write.rs:1:1: ${DIFFERS}`);
  });

  test("under a name that another crate gives the trait", () => {
    expect(causeOfA(reading(impl("lib::Wire"), { library: "pub use serde::Serialize as Wire;" }))).toBe(
      "src/lib.rs:2:1: `A` implements Serialize by hand, under a path to the trait that is not followed",
    );
  });

  test("in another crate's macro", () => {
    const library = `pub use serde; #[macro_export] macro_rules! m { ($t:ty) => {\n${impl("$crate::serde::Serialize", "$t")} } }`;
    expect(causeOfA(reading("lib::m!(A);", { library }))).toBe(`lib-1.0.0/src/lib.rs:2:1: ${DIFFERS}`);
  });

  test("under a name that a crate without source passes on", () => {
    expect(causeOfA(reading(impl("absent::Serialize"), ABSENT))).toBe(
      "src/lib.rs:2:1: `A` implements Serialize by hand, under a path to the trait that is not followed",
    );
  });
});

describe("the other half may come from", () => {
  const MACRO = "`A` may get Serialize from a macro that cannot be expanded";

  test.each([
    ["absent::m!(A);", ABSENT, `2:1: ${MACRO}`],
    ["absent::event!(A);", ABSENT, `2:1: ${MACRO}`],
    ["type B = A; absent::m!(B);", ABSENT, `2:13: ${MACRO}`],
    ["fn f() { absent::m!(crate::A); }", ABSENT, `2:10: ${MACRO}`],
    ["#[absent::m] impl A {}", ABSENT, `2:3: ${MACRO}`],
    ["#[absent::m] type B = A;", ABSENT, `2:3: ${MACRO}`],
    ["#[absent::m] impl Other for Box<A> {}", ABSENT, `2:3: ${MACRO}`],
    ["type B = Box<A>; absent::m!(B);", ABSENT, `2:18: ${MACRO}`],
    [
      "#[maker::m] fn write(a: &A) {}",
      { procedural: writing.attribute("m", impl("serde::Serialize", "{}")) },
      `2:3: ${MACRO}`,
    ],
    ["maker::m!();", { procedural: writing.call("m", impl()) }, `2:1: ${MACRO}`],
    [GENERATED, script(impl()), "2:1: `A` may get Serialize from a file that is not part of the source"],
    ["mod made;", {}, "2:1: `A` may get Serialize from a file that cannot be read"],
  ])("%s", (items, options, message) =>
    expect(causeOfA(reading(items, options))).toBe(`src/lib.rs:${message}`),
  );

  test.each([
    ["absent::Wire", ABSENT],
    ["maker::Wire", { procedural: writing.derive("Wire", impl()) }],
  ])("derive(%s)", (derive, options) => {
    expect(causeOfA(app(`#[derive(${derive}, serde::Deserialize)] pub struct A(u8);`, options))).toBe(
      `src/lib.rs:1:10: \`A\` derives \`${derive}\`, whose rules are not known`,
    );
  });

  test.each([
    ["borsh", "#[derive(borsh::BorshSerialize)] struct A(u8);", "BorshDeserialize"],
    ["bincode2", "#[derive(bincode::Encode, bincode::BorrowDecode)] struct A(u8);", "Decode"],
    ["winter", "struct A(u8);", "Serializable"],
  ])("a macro in %s too", (format, item, trait) => {
    expect(causeOfA(`${item}\nabsent::m!(A);`, format)).toBe(
      `input.rs:2:1: \`A\` may get ${trait} from a macro that cannot be expanded`,
    );
  });
});

describe("the other half may be an impl for", () => {
  const HAS = "trait Has { type It; } impl Has for u8 { type It = A; }";

  test.each([
    ["Box<A>", ""],
    ["std::pin::Pin<Box<A>>", ""],
    ["std::pin::Pin<&mut A>", ""],
    ["B", "type B = Box<A>;"],
    ["Same<A>", "type Same<X> = X;"],
    ["Last<u8, A>", "type Same<X> = X; type Last<X, Y> = Same<Y>; struct Y;"],
    ["Same", "type Same<X = A> = X;"],
    ["lib::Same<A>", ""],
    ["<u8 as Has>::It", HAS],
    ["Of<u8>", `${HAS} type Of<X> = <X as Has>::It;`],
    ["B", "#[cfg(unix)] type B = A; #[cfg(not(unix))] type B = C; struct C;"],
    ["absent::a!()", ""],
  ])("%s %s", (type, items) => {
    const options = { ...ABSENT, library: "pub type Same<X> = X;" };
    expect(causeOfA(reading(`${impl("serde::Serialize", type)} ${items}`, options))).toMatch(
      /^src\/lib.rs:2:1: `A` may get Serialize from the impl for `/,
    );
  });

  test.each([
    ["Box<B>", "struct B;"],
    ["B<A>", "struct B<X>(X);"],
    ["Last<A, B>", "struct B; type Last<X, Y> = Y;"],
  ])("but not %s", (type, items) => expectA(reading(`${impl("serde::Serialize", type)} ${items}`), "07", 7));

  test("but not of another trait", () => {
    expectA(reading(`${HAS} impl Clone for <u8 as Has>::It {}`), "07", 7);
  });
});

describe("one half is enough beside", () => {
  test.each([
    [`fn f() { struct A; ${impl()} }`, {}],
    [`#[cfg(test)] fn f() { ${impl()} } #[cfg(feature = "off")] const _: () = { ${impl()} };`, {}],
    ["fn f() { trait Serialize {} impl Serialize for A {} }", {}],
    ["struct B; absent::m!(B); fn f() { absent::m!(A::new()); }", ABSENT],
    ["lazy_static::lazy_static! { static ref ONE: A = A(1); }", { dependencies: 'lazy_static = "1"' }],
    ["lib::m!(A);", { library: "#[macro_export] macro_rules! m { ($t:ty) => { impl $t {} } }" }],
    ["maker::m!(A);", { procedural: writing.call("m", "impl A {}") }],
    ["#[absent::handler] fn f(a: A) {}", ABSENT],
    [GENERATED, script("const VERSION: u8 = 1;")],
  ])("%s", (items, options) => expectA(reading(items, options), "07", 7));

  test.each([
    ["derive_more::From", { dependencies: 'derive_more = { version = "2", features = ["from"] }' }],
    ["maker::Named", { procedural: writing.derive("Named", "impl A {}") }],
  ])("derive(%s)", (derive, options) => {
    expectA(app(`#[derive(${derive}, serde::Deserialize)] pub struct A(u8);`, options), "07", 7);
  });
});

test("Borsh may read a box by hand beside both derives", () => {
  const source = `#[derive(BorshSerialize, BorshDeserialize)] struct A(Box<B>);
    #[derive(BorshSerialize, BorshDeserialize)] struct B(u8);`;
  expectA(source, "07", 7, "borsh");
  expect(causeOfA(`${source}\nimpl BorshDeserialize for Box<B> {}`, "borsh")).toBe(
    "input.rs:3:1: `Box<B>` may implement BorshDeserialize by hand",
  );
});

test("an impl in a function gives winter's layout", () => {
  const source = `struct A { a: u8, b: u8 }
    fn f() { impl Serializable for A { fn write_into<W>(&self, out: &mut W) { out.write_u8(self.b); } } }`;
  expectA(source, "07", { b: 7 }, "winter");
});

describe('under serde(remote = "Self")', () => {
  const remote = (writer, reader = "Self::deserialize(d)") =>
    app(`${BOTH} #[serde(remote = "Self")] pub struct A(u8);
impl serde::Serialize for A { fn serialize<S: serde::Serializer>(&self, s: S) -> Result<S::Ok, S::Error> { ${writer} } }
impl<'de> serde::Deserialize<'de> for A { fn deserialize<D: serde::Deserializer<'de>>(d: D) -> Result<A, D::Error> { ${reader} } }`);

  test("the derives count if the impls only call them", () => {
    expectA(
      remote("A::serialize(self, s)", "let a = Self::deserialize(d)?; assert!(a.0 > 0); Ok(a)"),
      "07",
      7,
    );
  });

  test("any other impl is the layout", () => {
    expect(causeOfA(remote("s.serialize_u16(7)"))).toBe(
      "src/lib.rs:2:1: `A` implements Serialize by hand, beside a `serde(remote)` derive, and that is not followed",
    );
    expect(causeOfA(remote("Self::serialize(self, s)", "u16::deserialize(d).map(|_| A(0))"))).toBe(
      "src/lib.rs:3:1: `A` implements Deserialize by hand, beside a `serde(remote)` derive, and that is not followed",
    );
  });
});

test("a remote definition's own function is its other half", () => {
  const source = `#[derive(serde::Serialize)] #[serde(remote = "other::B")] struct Def(u8);
impl Def { fn deserialize() {} } ${BOTH} struct A(#[serde(with = "Def")] other::B);`;
  expect(causeOfA(source)).toBe(
    "input.rs:2:12: `Def` implements Deserialize by hand, beside a `serde(remote)` derive, and that is not followed",
  );
});

test("a derive is not taken for a family's by its name alone", () => {
  const source = "#[macro_use] extern crate maker;\n#[derive(Serialize)] pub struct A(u8);";
  expect(causeOfA(app(source, { procedural: writing.derive("Serialize", impl()) }))).toBe(
    "src/lib.rs:2:10: `A` derives `Serialize`, whose rules are not known",
  );
  expect(causeOfA("#[derive(Serializable)] struct A(u8);", "winter")).toBe(
    "input.rs:1:10: `A` derives `Serializable`, whose rules are not known",
  );
});
