import { describe, expect, test } from "vitest";
import { app, BOTH, causeOfA, expectA } from "./workspace.js";

const deriving = (body) =>
  `#[proc_macro_derive(Make)] pub fn derive(input: TokenStream) -> TokenStream { ${body} }`;

/** The ways in which the derive `Make` can come to write `item`. */
const routes = (item) => {
  const library = `#[macro_export] macro_rules! make { ($($t:ty)?) => { ${item} } }
    #[macro_export] macro_rules! event { ($t:ty) => { $crate::make!($t); } }`;
  return [
    ['"lib::make!(A);".parse()', { library }],
    ['format!("::lib::make!{{ {name} }}").parse()', { library }],
    ["quote!(::lib::make!(#name);)", { library }],
    ["vec![quote! { lib::event! { #name } }]", { library }],
    ["quote!(#home::make!(#name);)", { library }],
    ["quote!(#call!(#name);)", { library }],
    ["quote!(absent::make!(#name);)", { dependencies: 'absent = "1"' }],
    ['quote!(include!("made.rs");)', {}],
    ['include_str!("made.in").parse()', { makerFiles: { "src/made.in": item } }],
    ['include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/made"))', { makerFiles: { made: item } }],
    ['include_bytes!(concat!(env!("OUT_DIR"), "/made.in"))', {}],
    ["std::fs::read_to_string(path)", {}],
    ['Command::new("make").output()', {}],
    ["helper::make().parse()", { helper: `pub fn make() -> &'static str { "${item}" }` }],
    ["::helper::make().parse()", { helper: `pub fn make() -> &'static str { "lib::make!();" }`, library }],
    ["use helper as other; other::make()", { helper: `pub fn make() -> &'static str { "${item}" }` }],
  ];
};

const HARMLESS = [
  ['quote!(impl #name { fn f() { let _ = vec![format!("{}", 1)]; ::core::assert!(true); } })', {}],
  ['let parts = vec![quote!(#[inline] fn f() {})]; let _: Token![,]; if !(done) { panic!("no good!") }', {}],
  [
    "quote!(lib::show!(#name);)",
    { library: "#[macro_export] macro_rules! show { ($t:ty) => { impl $t {} } }" },
  ],
  ["macro_rules! fail { () => {} } quote!(#[derive(Clone)] #[cfg(unix)] struct Other;)", {}],
  ['include_str!("made.in").parse()', { makerFiles: { "src/made.in": "impl A {}" } }],
  ["helper::make().parse()", { helper: 'pub fn make() -> &\'static str { "impl A {}" }' }],
  ["quote!(::core::ptr::addr_of!(a); module_path!())", {}],
  ['use heck::ToSnakeCase; std::env::var("CARGO_PKG_NAME")', {}],
];

describe("the half that is not derived", () => {
  const IMPL = "impl serde::Serialize for A {}";
  const half = (body, options) =>
    app("#[derive(maker::Make, serde::Deserialize)] pub struct A(u8);", {
      ...options,
      procedural: deriving(body),
    });

  test.each([
    ...routes(IMPL),
    ["absent::make(input)", {}],
    ['std::env::var("MADE")', {}],
    ["Punct::new('!', Spacing::Alone)", {}],
    ["quote!(const _: () = { absent::make!(#name); };)", { dependencies: 'absent = "1"' }],
    ["quote!(#[absent::make] impl #name {})", { dependencies: 'absent = "1"' }],
    ["quote!(impl ::lib::Wire for #name {})", { library: "pub use serde::Serialize as Wire;" }],
    ["quote!(impl serde::#half for #name {})", {}],
  ])("may come from %s", (body, options) => {
    expect(causeOfA(half(body, options))).toBe(
      "src/lib.rs:1:10: `A` derives `maker::Make`, whose rules are not known",
    );
  });

  test.each(HARMLESS)("does not come from %s", (body, options) => expectA(half(body, options), "07", 7));

  test.each([
    ["maker::make!(A);", 'format!("lib::make!({input});").parse()'],
    ["maker::make!();", '"lib::make!(A);".parse()'],
    ['maker::make!("made.in");', "std::fs::read(input)"],
    ["fn f() { #[derive(maker::Make)] struct B; }", '"lib::make!(A);".parse()'],
  ])("may come from %s, which is %s", (items, body) => {
    const crate = app(`#[derive(serde::Deserialize)] pub struct A(u8);\n${items}`, {
      library: "#[macro_export] macro_rules! make { ($t:ty) => { impl serde::Serialize for $t {} } }",
      procedural: `${deriving(body)} #[proc_macro] pub fn make(input: TokenStream) -> TokenStream { ${body} }`,
    });
    expect(causeOfA(crate)).toMatch(
      /^src\/lib.rs:2:\d+: `A` may get Serialize from a macro that cannot be expanded$/,
    );
  });

  test("is not looked for where both are", () => {
    const procedural = deriving("absent::make(input)");
    expectA(app(`#[derive(maker::Make)] ${BOTH} pub struct A(u8);`, { procedural }), "07", 7);
  });
});

describe("a glob's name", () => {
  const beside = (body, options) =>
    app(
      `mod old { pub type Id = u8; } use old::*;\n#[derive(maker::Make)] struct Order; ${BOTH} pub struct A(Id);`,
      {
        ...options,
        procedural: deriving(body),
      },
    );
  const library = "#[macro_export] macro_rules! alias { ($name:ident) => { pub type $name = i8; } }";

  test.each([
    ...routes("pub type Id = i8;"),
    ["quote!(lib::alias!(Id);)", { library }],
    ['"lib::alias! { Id }".parse()', { library }],
  ])("may be hidden by %s", (body, options) => {
    expect(causeOfA(beside(body, options))).toMatch(/^src\/lib.rs:2:10: `Id` may be made by a macro/);
  });

  test.each([
    ...HARMLESS,
    ["quote!(lib::alias!(Other);)", { library }],
    [
      "quote!(const _: () = { lib::alias!(Id); absent::make!(); };)",
      { library, dependencies: 'absent = "1"' },
    ],
  ])("holds beside %s", (body, options) => expectA(beside(body, options), "07", 7));
});
