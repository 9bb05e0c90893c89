import { describe, expect, test } from "vitest";
import { app, BOTH, causeOfA, expectA, writing } from "./workspace.js";

/** `A` holds an `Id` that a glob brings, unless the items on the second line define another. */
const beside = (items, options) =>
  app(
    `mod old { pub type Id = u8; pub type OrderKind = u8; } use old::*;\n${items}\n${BOTH} pub struct A(Id);`,
    options,
  );

const script = (output) =>
  `fn main() { std::fs::write(std::env::var("OUT_DIR").unwrap() + "/made.rs", ${output}).unwrap(); }`;
const GENERATED = 'include!(concat!(env!("OUT_DIR"), "/made.rs"));';
const ABSENT = { dependencies: 'absent = "1"' };
const WIDE = "pub type Id = u16;";

const doubt = (column, cause, name = "Id") =>
  `src/lib.rs:2:${column}: \`${name}\` may be made by a macro that cannot be expanded: ${cause}; if it is not, import \`${name}\` by name`;
const NO_SOURCE = "`make!` is not a `macro_rules!` of this crate";
const NO_FILE = "the file of this `include!` is not part of the source";

describe("a glob's name is refused beside", () => {
  test.each([
    ["absent::make!(Id);", ABSENT, doubt(1, NO_SOURCE)],
    ["absent::make!();", ABSENT, doubt(1, NO_SOURCE)],
    ["use absent::*; event!(Id);", ABSENT, doubt(16, "`event!` is not a `macro_rules!` of this crate")],
    ["struct Order; absent::make!(Order, Id);", ABSENT, doubt(15, NO_SOURCE)],
    ["absent::declare_id!(Id);", ABSENT, doubt(1, "`declare_id!` is not a `macro_rules!` of this crate")],
    [
      "maker::make!();",
      { procedural: writing.call("make", WIDE) },
      doubt(1, "`make!` is a procedural macro"),
    ],
    [
      "#[derive(maker::Make)] struct Order;",
      { procedural: writing.derive("Make", WIDE) },
      doubt(10, "`derive(maker::Make)` is a procedural macro"),
    ],
    [
      "#[maker::make] fn f() {}",
      { procedural: writing.attribute("make", WIDE) },
      doubt(3, "`#[maker::make]` is a procedural macro"),
    ],
    ["#[absent::make(Id)] struct Order;", ABSENT, doubt(3, "`#[absent::make]` is a procedural macro")],
    [
      "#[derive(strum::EnumDiscriminants)] #[strum_discriminants(name(Id))] enum Order { X }",
      { dependencies: 'strum = "0.27"' },
      doubt(10, "`derive(strum::EnumDiscriminants)` is a procedural macro"),
    ],
    [GENERATED, { files: { "build.rs": script(`"${WIDE}"`) } }, doubt(1, NO_FILE)],
    [
      GENERATED,
      { files: { "build.rs": script("format!(\"pub type {}d = u16;\", 'I')") } },
      doubt(1, NO_FILE),
    ],
    ["#[absent::make] fn id() {}", ABSENT, doubt(3, "`#[absent::make]` is a procedural macro")],
    [
      `#[cfg(unix)] macro_rules! m { () => { ${WIDE} } } m!();`,
      {},
      doubt(62, "`m!` depends on `cfg(unix)`, which the source does not settle"),
    ],
  ])("%s", (items, options, message) => expect(causeOfA(beside(items, options))).toBe(message));

  test("a derive that forms names from that of its item", () => {
    const using = (items) => beside(`${items} mod a { pub type Id = super::OrderKind; } use a::Id;`, ABSENT);
    expect(causeOfA(using("#[derive(absent::Kinds)] enum Order {}"))).toBe(
      doubt(10, "`derive(absent::Kinds)` is a procedural macro", "OrderKind"),
    );
  });

  test("a macro in a module that passes it on", () => {
    const source = `mod old { ${WIDE} } mod a { pub use crate::old::*;\nabsent::make!(); } use a::*; ${BOTH} pub struct A(Id);`;
    expect(causeOfA(app(source, ABSENT))).toBe(doubt(1, NO_SOURCE));
  });
});

describe("a glob's name holds beside", () => {
  test.each([
    [
      "lazy_static::lazy_static! { static ref ALL: Vec<Id> = vec![]; }",
      { dependencies: 'lazy_static = "1"' },
    ],
    [
      'use anchor_lang::prelude::*; declare_id!("11111111111111111111111111111111");',
      { dependencies: 'anchor-lang = "0.32"' },
    ],
    [GENERATED, { files: { "build.rs": script('"pub const VERSION: u8 = 1;"') } }],
    [
      "use anchor_lang::prelude::*; #[derive(Accounts)] #[instruction(id: Id)] pub struct Open {}",
      { dependencies: 'anchor-lang = "0.32"' },
    ],
    ['maker::declare_id!("1111");', { procedural: writing.call("declare_id", "pub const ID: u8 = 1;") }],
    ["thread_local!(static LAST: Id = 0);", {}],
    [
      "lib::check!(Id);",
      { library: "#[macro_export] macro_rules! check { ($t:ty) => { const _: $t = 0; } }" },
    ],
    ["struct Order; absent::implement!(Order);", ABSENT],
    ["absent::wrap! { struct Order { id: Id } }", ABSENT],
    ["#[derive(absent::Make)] struct Order(Id);", ABSENT],
    ["absent::make!(); use old::Id;", ABSENT],
    ["#[derive(absent::borsh::BorshSerialize)] struct Order; type Id = OrderKind;", ABSENT],
    ["mod a { absent::make!(); } use a::*;", ABSENT],
  ])("%s", (items, options) => expectA(beside(items, options), "07", 7));

  test("a derive that is known to add other words to its item's name", () => {
    const items = "#[derive(strum::EnumDiscriminants)] enum Order { X } type Id = OrderKind;";
    expectA(beside(items, { dependencies: 'strum = { version = "0.27", features = ["derive"] }' }), "07", 7);
  });
});

describe("a name of the prelude", () => {
  const text = (items, options) => app(`${BOTH} pub struct A(Option<String>, u8);\n${items}`, options);
  const OWN = "pub type String = u8;";

  test.each([
    ["absent::make!(String, 32);", ABSENT, doubt(1, NO_SOURCE, "String")],
    [GENERATED, { files: { "build.rs": script(`"${OWN}"`) } }, doubt(1, NO_FILE, "String")],
    [
      `mod made { ${GENERATED} } use made::*;`,
      { files: { "build.rs": script('include_str!("made.in")'), "made.in": OWN } },
      doubt(12, NO_FILE, "String"),
    ],
    [
      "maker::make!();",
      { procedural: writing.call("make", OWN) },
      doubt(1, "`make!` is a procedural macro", "String"),
    ],
    [
      "mod made; use made::*;",
      {},
      "src/lib.rs:2:1: `Option` may be in a module that cannot be read: the module `made` has no file made.rs or made/mod.rs; if it is not, import `Option` by name",
    ],
  ])("is refused beside %s", (items, options, message) =>
    expect(causeOfA(text(items, options))).toBe(message),
  );

  test.each([
    ["absent::make!(Name, String, u8);", ABSENT],
    [
      "#[derive(maker::Make)] struct B;",
      {
        procedural: writing.derive(
          "Make",
          "use std::string::String; /* of type u8 */ impl B { const P: *const u8 = &0; }",
        ),
      },
    ],
    [GENERATED, { files: { "build.rs": script('"pub const NAME: Option<String> = None;"') } }],
    [
      '#[cfg_attr(unix, path = "unix.rs")] mod os; use os::*;',
      { files: { "src/unix.rs": "pub struct Handle(String);", "src/os.rs": "" } },
    ],
  ])("holds beside %s", (items, options) => expectA(text(items, options), "00 07", [null, 7]));
});

test("a name under one condition is refused if a macro may define it under another", () => {
  const source = `#[cfg(unix)] type Id = u8; #[cfg(not(unix))] absent::make!(Id);\n${BOTH} pub struct A(Id);`;
  expect(causeOfA(app(source, ABSENT))).toBe(
    "src/lib.rs:2:62: the meaning of `Id` depends on `cfg(unix)`, which the source does not settle",
  );
});

describe("an import hides a glob's name only in its own namespace", () => {
  const errors = "mod codes { pub type Error = u16; } use codes::*;";
  const thiserror = { dependencies: 'thiserror = "2"' };

  test.each([
    [`${errors} use thiserror::Error;`, thiserror],
    ["mod codes { pub type Error = u16; } use thiserror::Error; use codes::Error;", thiserror],
    [`${errors} use maker::Error;`, { procedural: writing.derive("Error", "") }],
    [`${errors} use lib::Error;`, { library: "#[macro_export] macro_rules! Error { () => {} }" }],
    [`${errors} use lib::Error;`, { library: "pub const Error: u8 = 0;" }],
    [
      "mod codes { pub type Error = u8; } use codes::*; use lib::Error;",
      { library: "pub type Error = u16;" },
    ],
  ])("%s", (items, options) => expectA(app(`${items} ${BOTH} pub struct A(Error);`, options), "0700", 7));
});
