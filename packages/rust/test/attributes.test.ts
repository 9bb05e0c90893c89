import { describe, expect, test } from "vitest";
import { app, BOTH, causeOfA, expectA, writing } from "./workspace.js";

const unknown = (place, name) =>
  `src/lib.rs:${place}: \`#[${name}]\` is not known, and may change the layout`;

describe("serde_with's attributes act on the derives below them", () => {
  const withSerdeWith = (item) =>
    app(`#[macro_use] extern crate serde_with;\n${item}`, {
      dependencies: 'serde_with = "3"\ncfg_eval = "0.1"',
    });
  const AS_TEXT = 'serde_as(as = "serde_with::DisplayFromStr")';
  const [plain, conditional] = [`#[${AS_TEXT}]`, `#[cfg_attr(all(), ${AS_TEXT})]`];
  const [text, number] = [
    ["0100000000000000 37", "7"],
    ["0700", 7],
  ];

  test.each([
    [`#[serde_as] ${BOTH}`, plain, text],
    [`#[derive(Debug)] #[serde_as] ${BOTH}`, plain, text],
    [`${BOTH} #[serde_as]`, plain, number],
    [`#[serde_as] ${BOTH}`, conditional, number],
    [`#[cfg_eval::cfg_eval] #[serde_as] ${BOTH}`, conditional, text],
    [`#[serde_as] #[cfg_eval::cfg_eval] ${BOTH}`, conditional, number],
  ])("%s with %s", (outer, inner, [hex, value]) => {
    expectA(withSerdeWith(`${outer} pub struct A(${inner} u16);`), hex, value);
  });

  test("so one between the two is refused", () => {
    const item = `#[derive(serde::Serialize)] #[serde_as] #[derive(serde::Deserialize)] pub struct A(${plain} u16);`;
    expect(causeOfA(withSerdeWith(item))).toBe(
      "src/lib.rs:2:31: `#[serde_as]` stands between serde's derives, so only one of them follows it",
    );
  });

  test("skip_serializing_none too", () => {
    const item = "pub struct A { a: Option<u8> }";
    expectA(withSerdeWith(`${BOTH} #[skip_serializing_none] ${item}`), "00", { a: null });
    expect(causeOfA(withSerdeWith(`#[derive(Other)] #[skip_serializing_none] ${BOTH} ${item}`))).toBe(
      unknown("2:20", "skip_serializing_none"),
    );
  });
});

describe("a helper is harmless", () => {
  test.each([
    ["#[pyo3::pyclass]", "#[pyo3(get)]", 'pyo3 = "0.25"'],
    ["#[pyo3::pyclass] #[pyo3(get_all)]", "", 'pyo3 = "0.25"'],
    ["use pyo3::pyclass as class; #[class]", "#[pyo3(get)]", 'pyo3 = "0.25"'],
    ["use wasm_bindgen::prelude::*; #[wasm_bindgen]", "#[wasm_bindgen(skip)]", 'wasm-bindgen = "0.2"'],
    ["#[macro_use] extern crate napi_derive; #[napi(object)]", '#[napi(js_name = "b")]', 'napi-derive = "2"'],
    ["#[derive(uniffi::Record)]", "#[uniffi(default = 1)]", 'uniffi = "0.29"'],
    [
      "#[serde_inline_default::serde_inline_default]",
      "#[serde_inline_default(1)]",
      'serde-inline-default = "1"',
    ],
    [
      "#[macro_use] extern crate lazy_static; #[derive(absent::Table)] #[column]",
      "",
      'lazy_static = "1"\nabsent = "1"',
    ],
    ["#[macro_use] extern crate absent; #[derive(AsRow)] #[as_row]", "", 'absent = "1"'],
    ['use log::error; #[derive(Debug, thiserror::Error)] #[error("a")]', "", 'log = "0.4"\nthiserror = "2"'],
  ])("in %s %s", (outer, inner, dependencies) => {
    expectA(app(`${outer} ${BOTH} pub struct A { ${inner} pub a: u8 }`, { dependencies }), "07", { a: 7 });
  });

  test("beside a derive that only shares a name with serde's", () => {
    const library = "synstructure::decl_derive!([Serialize, attributes(canonical)] => write);";
    const source = `use lib::Serialize; #[derive(Serialize)] #[canonical] ${BOTH} pub struct A(#[canonical(skip)] u8);`;
    expectA(app(source, { library }), "07", 7);
  });

  test("if its derive's source declares it", () => {
    const procedural = writing.derive("Table, attributes(column)", "");
    expectA(
      app(`#[macro_use] extern crate maker; #[derive(Table)] #[column] ${BOTH} pub struct A(u8);`, {
        procedural,
      }),
      "07",
      7,
    );
  });
});

describe("an attribute macro is refused", () => {
  test.each([
    ["under a helper's name", "display", `#[maker::display] ${BOTH} struct A(u8);`, "1:3", "maker::display"],
    [
      "under a known macro's name",
      "pyclass",
      `use maker::*;\n#[pyclass] ${BOTH} struct A(u8);`,
      "2:3",
      "pyclass",
    ],
    [
      "after another derive",
      "widen",
      `#[macro_use] extern crate maker;\n#[derive(Other)] #[widen] ${BOTH} struct A(u8);`,
      "2:20",
      "widen",
    ],
    ["on an alias", "widen", `#[maker::widen] type X = u8; ${BOTH} struct A(X);`, "1:3", "maker::widen"],
    [
      "on a constant",
      "widen",
      `#[maker::widen] const N: usize = 1; ${BOTH} struct A([u8; N]);`,
      "1:3",
      "maker::widen",
    ],
  ])("%s", (_, name, source, place, written) => {
    expect(causeOfA(app(source, { procedural: writing.attribute(name, "") }))).toBe(unknown(place, written));
  });
});

test.each(["account", "near", "wrap"])(
  "#[%s] from a crate without source is not the well-known macro",
  (name) => {
    expect(causeOfA(app(`#[absent::${name}] ${BOTH} struct A(u8);`, { dependencies: 'absent = "1"' }))).toBe(
      unknown("1:3", `absent::${name}`),
    );
  },
);

describe("an attribute that the target chooses", () => {
  const procedural = `${writing.attribute("widen", "")}
    #[proc_macro_attribute] pub fn keep(_: TokenStream, item: TokenStream) -> TokenStream { item }
    #[proc_macro_attribute] pub fn swap(item: TokenStream, _: TokenStream) -> TokenStream { item }`;
  const dependencies =
    'solana-sdk-macro = "1.18"\nwasm-bindgen = "0.2"\npin-project = "1"\nserde_with = "3"\nabsent = "1"';
  const eitherWay = (name, ...imports) =>
    [imports, imports.toReversed()].map(([one, other]) =>
      app(
        `#[cfg(unix)] use ${one}; #[cfg(not(unix))] use ${other};\n#[${name}] ${BOTH} pub struct A { a: u8 }`,
        { procedural, dependencies },
      ),
    );

  test.each([
    [
      "wasm_bindgen",
      "solana_sdk_macro::wasm_bindgen_stub as wasm_bindgen",
      "wasm_bindgen::prelude::wasm_bindgen",
    ],
    ["pin_project", "maker::keep as pin_project", "pin_project::pin_project"],
    ["keep", "maker::keep", "maker::*"],
  ])("passes if each meaning is harmless: %s", (...row) => {
    for (const crate of eitherWay(...row)) expectA(crate, "ff", { a: 255 });
  });

  test.each([
    ["pin_project", "maker::widen as pin_project", "pin_project::pin_project"],
    ["pin_project", "absent::other as pin_project", "pin_project::pin_project"],
    ["absent", "maker::keep as absent", "absent::absent"],
    ["swap", "maker::keep as swap", "maker::swap"],
    ["widen", "pin_project::pin_project as widen", "maker::*"],
    ["serde_as", "maker::keep as serde_as", "serde_with::serde_as"],
  ])("is refused if one may matter: %s from %s", (...row) => {
    for (const crate of eitherWay(...row)) expect(causeOfA(crate)).toBe(unknown("2:3", row[0]));
  });

  test("is refused if the globs of a prelude may bring one that matters", () => {
    const source = `mod prelude { #[cfg(unix)] pub use pin_project::*; #[cfg(not(unix))] pub use maker::*; }
#[pin_project] ${BOTH} pub struct A(u8); use prelude::*;`;
    const crate = app(source, { procedural: writing.attribute("pin_project", ""), dependencies });
    expect(causeOfA(crate)).toBe(unknown("2:3", "pin_project"));
  });
});

describe("a derive that the target chooses", () => {
  const plain = "serde::{Serialize, Deserialize}";
  const byRepr = "serde_repr::{Serialize_repr as Serialize, Deserialize_repr as Deserialize}";
  const choosing = (imports) =>
    app(`${imports}\n#[derive(Serialize, Deserialize)] #[repr(u8)] pub enum A { B = 5, C }`, {
      dependencies: 'serde_repr = "0.1"\nserde_derive = "1"',
    });

  test.each([
    `#[cfg(unix)] use ${plain}; #[cfg(not(unix))] use ${byRepr};`,
    `mod a { pub use ${plain}; } mod b { pub use ${byRepr}; } #[cfg(unix)] use a::*; #[cfg(not(unix))] use b::*;`,
  ])("is refused where its name may be another's: %s", (imports) => {
    expect(causeOfA(choosing(imports))).toMatch(/the meaning of `Serialize` depends on `cfg\(/);
  });

  test("passes where it is the same either way", () => {
    const imports = `#[cfg(unix)] use ${plain}; #[cfg(not(unix))] use serde_derive::{Serialize, Deserialize};`;
    expectA(choosing(imports), "01000000", "C");
  });
});

describe("a generic parameter under cfg", () => {
  const source = (condition) =>
    app(
      `${BOTH}\npub struct G<#[cfg(${condition})] T = u8, U = u16>(#[cfg(${condition})] T, U); ${BOTH} pub struct A(G<u32>);`,
    );

  test("takes an argument only if it is there", () => {
    expectA(source('feature = "off"'), "07000000", 7);
    expectA(source('not(feature = "off")'), "07000000 0800", [7, 8]);
  });

  test("is refused if the target decides", () => {
    expect(causeOfA(source("unix"))).toBe(
      "src/lib.rs:2:1: the parameter `T` depends on `cfg(unix)`, which the source does not settle",
    );
  });
});

test("a module's own cfg decides between two of one name", () => {
  const twins = (condition) =>
    app(
      `mod m { #![cfg(${condition})] pub type X = u8; } mod m { #![cfg(not(${condition}))] pub type X = u16; }\n${BOTH} pub struct A(m::X);`,
    );
  expectA(twins('feature = "off"'), "0700", 7);
  expect(causeOfA(twins("unix"))).toBe(
    "src/lib.rs:2:62: the meaning of `m` depends on `cfg(unix)`, which the source does not settle",
  );
});

describe("an account", () => {
  const anchor = (items) =>
    app(`use anchor_lang::prelude::*; declare_id!("11111111111111111111111111111111");\n${items}`, {
      dependencies:
        'anchor-lang = "0.32"\nborsh1 = { package = "borsh", version = "1", features = ["derive"] }',
    });

  test.each([
    ["&[7; 3]", "070707"],
    ["&[!0; N]", "ffff"],
    ["&258u16.to_le_bytes()", "0201"],
    ["&(N as u32).to_be_bytes()", "00000002"],
    ["[TAGS[1], <Key as Tagged>::TAG]", "fe09"],
    ["TAGS.as_slice()", "01fe"],
    ["&u16::to_be_bytes(258)", "0102"],
    ['b"hi" as &[u8]', "6869"],
    ["tag!()", "6869"],
  ])("has the discriminator %s", (expression, hex) => {
    const items = `const N: usize = 2; const TAGS: [u8; N] = [1, !1]; macro_rules! tag { () => { b"hi" } }
      trait Tagged { const TAG: u8; } struct Key; impl Key { const TAG: u8 = 8; } impl Tagged for Key { const TAG: u8 = 9; }`;
    expectA(
      anchor(`${items} #[account(discriminator = ${expression})] pub struct A { a: u8 }`),
      `${hex} 03`,
      { a: 3 },
      "borsh",
    );
  });

  const twice = (field) =>
    anchor(
      `#[account(discriminator = 1)] #[derive(borsh1::BorshSerialize)] #[borsh(crate = "borsh1")]\npub struct A { ${field} a: u8 }`,
    );

  test("keeps its discriminator beside another version of Borsh", () =>
    expectA(twice(""), "01 03", { a: 3 }, "borsh"));

  test("is refused where the two versions may differ", () => {
    expect(causeOfA(twice("#[borsh(skip)]"), "borsh")).toBe(
      "src/lib.rs:3:24: `A` derives two versions of Borsh, which may not both follow `skip`",
    );
  });
});
