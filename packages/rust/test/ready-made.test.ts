import { winter } from "@bytetrail/core";
import { codecFor, generate } from "@bytetrail/rust";
import { afterEach, expect, test } from "vitest";
import { READY_MADE } from "../src/known/ready-made.js";
import { fingerprintOf } from "../src/names/fingerprint.js";
import { ModuleTree } from "../src/names/tree.js";
import { isReadyMadeReader } from "../src/rules/ready-made.js";
import { app, open, packageAt } from "./packages.js";
import { expectBytes, refusal } from "./support.js";

// The crates here stand in for the real ones. A test adds the fingerprint of one to the table.

const UTILS = 'edition = "2021"\n[dependencies]\nwinter-utils = "0.13"\n';
const impls = (type, body = "") => `
  impl winter_utils::Serializable for ${type} { fn write_into(&self, target: &mut W) { by_hand(self, target); ${body} } }
  impl winter_utils::Deserializable for ${type} { fn read_from(source: &mut R) -> Result<Self> { by_hand(source) } }`;

const PATH = `
  pub const SMT_MAX_DEPTH: u8 = 64;
  pub struct SparseMerklePath { mask: u64 }
  impl SparseMerklePath { fn depth(&self) -> u8 { 1 } fn len(&self) -> u8 { 2 } }
  ${impls("SparseMerklePath")}`;

const packageOf = (name, source) => packageAt("/w/lib", name, UTILS, source, "9.0.0");
const crateOf = (name, source) => open([packageOf(name, source)], "/w/lib");
const definitionIn = (crate, name) => new ModuleTree(crate).root.contents.byName.get(name)[0];

const added = [];
afterEach(() => {
  for (const [checked, fingerprint] of added.splice(0)) delete checked[fingerprint];
});

function check(crate, name) {
  const { code, forms } = READY_MADE.find((row) => row.name === name);
  const { checked } = forms.at(-1);
  const fingerprint = fingerprintOf(definitionIn(crate, name), code);
  checked[fingerprint] = "9.0.0";
  added.push([checked, fingerprint]);
  return crate;
}

const options = { format: "winter" };
const MASKED = ["01 0100000000000000", { empty_nodes_mask: 1n, nodes: [] }];

test("code that has been checked gets the codec, in the main crate and in a dependency", () => {
  const crate = check(crateOf("miden-crypto", PATH), "SparseMerklePath");
  expectBytes(crate, "SparseMerklePath", ...MASKED, options);
  expect(generate(crate, { format: winter }).code).toContain(
    'import { type SparseMerklePath as SparseMerklePath_, sparseMerklePath } from "bytetrail/miden";',
  );

  const user = app(
    '[dependencies]\nmc = { package = "miden-crypto", path = "../lib" }',
    "pub use mc::SparseMerklePath as P;",
  );
  expectBytes(open([user, packageOf("miden-crypto", PATH)]), "P", ...MASKED, options);
});

test.each([
  ["a comment", (text) => text.replace("by_hand(source)", "/* so */ by_hand(\n  source) // it is\n")],
  ["docs", (text) => text.replaceAll(/\b(pub struct|fn|mask:)/g, "/// Docs.\n$1")],
  ["a function that decides nothing", (text) => text.replace("{ 2 }", "{ 3 }")],
  ["a test module", (text) => `${text} #[cfg(test)] mod tests { const SMT_MAX_DEPTH: u8 = 3; }`],
])("%s leaves the fingerprint as it is", (_, change) => {
  check(crateOf("miden-crypto", PATH), "SparseMerklePath");
  expect(change(PATH)).not.toBe(PATH);
  expectBytes(crateOf("miden-crypto", change(PATH)), "SparseMerklePath", ...MASKED, options);
});

test.each([
  ["the reader", "by_hand(source)", "by_hand(source).map(flip)"],
  ["the writer", "by_hand(self, target);", "by_hand(self, target); by_hand(self, target);"],
  ["a helper", "{ 1 }", "{ 0 }"],
  ["a constant", "= 64", "= 128"],
  ["a field", "mask: u64", "mask: u128"],
])("a change to %s is refused", (_, before, after) => {
  check(crateOf("miden-crypto", PATH), "SparseMerklePath");
  expect(
    refusal(crateOf("miden-crypto", PATH.replace(before, after)), "SparseMerklePath", options),
  ).toContain("its code in miden-crypto 9.0.0 is not that of a release that the codec was checked against");
});

test("a type of that name in another crate, or without the impls, has no row", () => {
  check(crateOf("miden-crypto", PATH), "SparseMerklePath");
  expect(generate(crateOf("other", PATH), { format: winter }).code).not.toContain("bytetrail/miden");
  const bare = crateOf("miden-crypto", "pub struct SparseMerklePath { mask: u8 }");
  expectBytes(bare, "SparseMerklePath", "07", { mask: 7 }, options);
});

const ASSET = `pub struct AssetId { asset_class: u16, faucet_id: u8 } ${impls("AssetId")}`;

test("a codec is made of the layouts of its parts", () => {
  const crate = check(crateOf("miden-protocol", ASSET), "AssetId");
  expectBytes(
    crate,
    "AssetId",
    "01 00 07 0900",
    { composition: "None", faucet_id: 7, asset_class: 9 },
    options,
  );
  const opaque = check(crateOf("miden-protocol", ASSET.replace("u16", "Missing")), "AssetId");
  expect(codecFor(opaque, "AssetId", { format: winter }).error.message).toContain("AssetId → asset_class");
});

test("in a cycle its type is spelled out", () => {
  const source = `${ASSET.replace("u16", "Vec<AssetId>")}`;
  const { code } = generate(check(crateOf("miden-protocol", source), "AssetId"), { format: winter });
  expect(code).toMatch(/type AssetId = AssetId_<number, AssetId\[\]>;/);
});

test("an inherent reader counts only in code that has been checked", () => {
  const crate = crateOf("miden-core", `pub struct UntrustedMastForest; ${impls("UntrustedMastForest")}`);
  const forest = definitionIn(crate, "UntrustedMastForest");
  expect(() => isReadyMadeReader(forest, "read_from_reader")).toThrow(
    "is not that of a release that the codec was checked against",
  );
  check(crate, "UntrustedMastForest");
  expect(isReadyMadeReader(forest, "read_from_reader")).toBe(true);
  expect(isReadyMadeReader(forest, "validate")).toBe(false);
});

test("code keeps its fingerprint, since the table would be void if it did not", () => {
  const source = `${PATH} #[repr(u8)] enum Kind { A(u8) = 1, B } type Wide = u128; fn free<T>(a: &T) { "b"; }`;
  const selectors = [...READY_MADE[0].code, "Kind", "Wide", "free"];
  const path = definitionIn(crateOf("miden-crypto", source), "SparseMerklePath");
  expect(fingerprintOf(path, selectors)).toMatchInlineSnapshot(`"18f0edc1af141b6a"`);
});
