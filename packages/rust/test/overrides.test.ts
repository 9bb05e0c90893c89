import { array, bool, option, u8 } from "@bytetrail/core";
import { expect, test } from "vitest";
import { expectBytes, generated, refusal, SERDE } from "./support.js";

const HAND = "mod user { pub struct Email(String); impl Serialize for Email {} }";

test.each([
  ["Email", "a: user::Email"],
  ["crate::user::Email", "a: Renamed"],
  ["Email", "a: Box<Alias>"],
  ["Alias", "a: Alias"],
  ["unseen::Thing", "a: unseen::Thing"],
  ["Stamp<Utc>", "a: unseen::Stamp<Utc>"],
  ["A.a", '#[serde(skip_serializing_if = "never")] a: String'],
  ["as_byte", '#[serde(with = "crate::as_byte")] a: String'],
  ["write", '#[serde(serialize_with = "write", deserialize_with = "read")] a: String'],
  ["Adapter", '#[serde(with = "serde_with::As::<Adapter>")] a: String'],
])("the key %s stands for %s", (key, field) => {
  const source = `${HAND} use user::Email as Renamed; type Alias = Renamed; ${SERDE} struct A { ${field} }`;
  expectBytes(source, "A", "07", { a: 7 }, { overrides: { [key]: u8 } });
});

test("the longer key wins", () => {
  expectBytes(`${HAND} ${SERDE} struct A(user::Email);`, "A", "01", true, {
    overrides: { Email: u8, "user::Email": bool },
  });
});

test("a variant, or a field of one, can be overridden", () => {
  const source = `${SERDE} enum A { X { a: Unknown }, Y(Unknown, Unknown) }`;
  expectBytes(
    source,
    "Vec<A>",
    "02 00 07 01 01",
    [
      { tag: "X", value: { a: 7 } },
      { tag: "Y", value: true },
    ],
    { overrides: { "A.X.a": u8, "A.Y": bool } },
  );
});

test("that of a generic type is a function", () => {
  const source = `${SERDE} struct A(unseen::Row<bool, 2>);`;
  expectBytes(source, "A", "01 00", [true, false], { overrides: { Row: array } });
  expect(refusal(source, "A", { overrides: { Row: u8 } })).toBe(
    "cannot generate A: the override `Row` is for a generic type, so it must be a function that makes a codec; or spell the arguments in its key, as in Row<…>",
  );
});

test("one that cannot work is refused", () => {
  const source = `${SERDE} struct A(Option<B>);`;
  expect(refusal(source, "A", { overrides: { B: 5 } })).toBe(
    "cannot generate A: the override `B` does not give a codec",
  );
  expect(refusal(source, "A", { overrides: { B: option(u8) } })).toContain(
    "cannot tell Some(null) from None",
  );
});

test("a module imports it, exports the type, and notes a key that matches nothing", () => {
  const mine = (name) => ({ module: "./mine.js", name });
  const { code, notes, refusals } = generated(`${HAND} ${SERDE} struct A(Vec<user::Email>);`, {
    overrides: { Email: mine("email"), Emial: mine("typo") },
  });
  expect(refusals).toEqual([]);
  expect(code).toContain('import { email } from "./mine.js";');
  expect(code).toContain(
    "export const A: Codec<A, AInput, A<ArrayBuffer>> = /* @__PURE__ */ define(() => vec(email));",
  );
  expect(code).toContain(
    "export const Email: Codec<Email, EmailInput, Email<ArrayBuffer>> = /* @__PURE__ */ define(() => email);",
  );
  expect(notes).toEqual(["the override `Emial` matches nothing that is needed"]);
});

test("a refusal has its parts as data", () => {
  const [refused] = generated(`${SERDE} struct A { to: Vec<(u8, user::Email)> }\n${HAND}`).refusals;
  expect(refused).toBeInstanceOf(Error);
  expect({ ...refused }).toEqual({
    name: "Refusal",
    others: [],
    chain: ["A", "to"],
    place: { file: "input.rs", line: 2, column: 38 },
    reason: "`Email` implements Serialize by hand: its `serialize` cannot be found",
    remedy: "give it a codec with --override Email=./mine.ts#email",
  });
});
