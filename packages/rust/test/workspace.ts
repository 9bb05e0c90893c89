import { crateOf, expectBytes, manifest, refusal } from "./support.js";

export const BOTH = "#[derive(serde::Serialize, serde::Deserialize)]";

const COMMON = 'serde = { version = "1", features = ["derive"] }\nbincode = "1"';

/**
 * The crate `app`, which depends on serde and bincode. `files` are its other files, `dependencies` more lines of
 * its manifest, `library` the source of its dependency `lib`, and `procedural` that of `maker`.
 * `helper` is the source of a library that `maker` calls, and `makerFiles` are the other files of `maker`.
 */
export function app(
  source,
  { files = {}, dependencies = "", library, procedural, helper, makerFiles = {} } = {},
) {
  const texts = Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text]));
  const lines = [COMMON, dependencies];
  if (library !== undefined) {
    lines.push('lib = { path = "../lib" }');
    texts["lib/Cargo.toml"] = manifest("lib", `[dependencies]\n${COMMON}`);
    texts["lib/src/lib.rs"] = library;
  }
  if (procedural !== undefined) {
    lines.push('maker = { path = "../maker" }');
    const needs = `absent = "1"\nheck = "0.5"\n${helper === undefined ? "" : 'helper = { path = "../helper" }'}`;
    texts["maker/Cargo.toml"] = manifest("maker", `[lib]\nproc-macro = true\n[dependencies]\n${needs}`);
    for (const [path, text] of Object.entries(makerFiles)) texts[`maker/${path}`] = text;
    texts["maker/src/lib.rs"] = `use proc_macro::TokenStream;\n${procedural}`;
  }
  if (helper !== undefined) {
    texts["helper/Cargo.toml"] = manifest("helper");
    texts["helper/src/lib.rs"] = helper;
  }
  const rest = `[dependencies]\n${lines.join("\n")}\n[features]\noff = []`;
  return crateOf({ ...texts, "app/Cargo.toml": manifest("app", rest), "app/src/lib.rs": source });
}

/** A procedural macro that writes `output`, whatever it is given. */
export const writing = {
  call: (name, output) =>
    `#[proc_macro] pub fn ${name}(_: TokenStream) -> TokenStream { r#"${output}"#.parse().unwrap() }`,
  derive: (name, output) =>
    `#[proc_macro_derive(${name})] pub fn derive(_: TokenStream) -> TokenStream { r#"${output}"#.parse().unwrap() }`,
  attribute: (name, output) =>
    `#[proc_macro_attribute] pub fn ${name}(_: TokenStream, _: TokenStream) -> TokenStream { r#"${output}"#.parse().unwrap() }`,
};

/** Checks that the crate's `A` reads `hex` as `value` and writes it back, in bincode 1 unless told otherwise. */
export function expectA(crate, hex, value, format = "bincode1") {
  expectBytes(crate, "A", hex, value, { format });
}

/** Why the crate's `A` is refused, from the place on and without the offer of an override. */
export function causeOfA(crate, format = "bincode1") {
  return refusal(crate, "A", { format }).replace(/^cannot generate [^:]*: |; give it a .*/g, "");
}
