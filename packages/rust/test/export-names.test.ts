import { afterAll, beforeAll, expect, test } from "vitest";
import { findKnown } from "../src/known/table.js";
import { generated, SERDE } from "./support.js";

const ROWS = [findKnown(["std", "time", "Duration"]), findKnown(["serde_bytes"])];
beforeAll(() => {
  for (const row of ROWS) row.yieldsName = true;
});
afterAll(() => {
  for (const row of ROWS) delete row.yieldsName;
});

const YIELDS = "std::time::Duration";
const item = (name, field) => `${SERDE} pub struct ${name}(${field});`;
const inside = (path, text) =>
  path.split("::").reduceRight((inner, name) => `pub mod ${name} { ${inner} }`, text);
const key = (path, field = "u8") => inside(path, item("Key", field));

function namesIn(parts, options) {
  const { types, refusals } = generated(parts.join("\n"), options);
  expect(refusals).toEqual([]);
  return Object.fromEntries(types.map(({ path, name }) => [path.replace("crate::", ""), name]));
}

test.each([
  ["leaves the plain name to another", [key("b", YIELDS), key("a")], { "a::Key": "Key", "b::Key": "BKey" }],
  ["takes the plain name if it is free", [key("b", YIELDS)], { "b::Key": "Key" }],
  [
    "shares a name as others do",
    [key("a", YIELDS), key("b", YIELDS)],
    { "a::Key": "AKey", "b::Key": "BKey" },
  ],
  [
    "lengthens no other's prefix",
    [key("x::a"), key("b"), key("y::a", YIELDS), key("c", YIELDS)],
    { "x::a::Key": "AKey", "b::Key": "BKey", "y::a::Key": "YAKey", "c::Key": "CKey" },
  ],
  ["gets a number if it is in no module", [item("Key", YIELDS), key("a")], { "a::Key": "Key", Key: "Key2" }],
  [
    "makes its users yield",
    [item("Span", YIELDS), key("b", "Vec<crate::Span>"), key("a")],
    { Span: "Span", "a::Key": "Key", "b::Key": "BKey" },
  ],
  [
    "may do so for an adapter",
    [key("b", '#[serde(with = "serde_bytes")] Vec<u8>'), key("a")],
    { "a::Key": "Key", "b::Key": "BKey" },
  ],
])("a type that yields its name %s", (_, parts, names) => {
  expect(namesIn(parts)).toEqual(names);
});

test("what only a yielding type needs is named after the others", () => {
  const parts = [key("a"), key("b"), item("User", `b::Key, ${YIELDS}`), item("Other", "a::Key")];
  expect(namesIn(parts, { types: ["User", "Other"] })).toMatchObject({ "a::Key": "Key", "b::Key": "BKey" });
});
