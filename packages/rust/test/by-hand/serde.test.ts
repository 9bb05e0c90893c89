import { describe, expect, test } from "vitest";
import { expectBytes, SERDE } from "../support.js";
import { outcomeOf } from "./support.js";

const reader = (body) =>
  `impl<'de> Deserialize<'de> for A { fn deserialize<D: Deserializer<'de>>(d: D) -> Result<Self, D::Error> { ${body} } }`;
const writer = (body) =>
  `impl Serialize for A { fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error> { ${body} } }`;
const visitor = (call, name, body) =>
  reader(
    `struct V; impl<'de> Visitor<'de> for V { type Value = A; fn ${name}<S>(self, mut seq: S) -> Result<Self::Value, S::Error> { ${body} } } d.${call}`,
  );
const outcome = (...items) => outcomeOf(items.join("\n"), "postcard");

const STRUCT = "struct A { key: [u8; 4], name: String, items: Vec<u16>, boxed: Box<[u8; 2]> }";
const POINT = "struct A { x: u16, y: i8 }";
const UNTYPED = "the type of this is not stated, nor follows from how it is used";
const DIFFERS = "«impl<'de>» it reads another layout than it writes";

describe("a writer", () => {
  test.each([
    ["self.key.serialize(s)", "byteArray(4)"],
    ["self.key[..].serialize(s)", "bytes"],
    ["self.key.as_ref().serialize(s)", "bytes"],
    ["self.boxed.as_ref().serialize(s)", "byteArray(2)"],
    ["let key: &[u8] = &self.key; key.serialize(s)", "bytes"],
    ["s.serialize_bytes(&self.key)", "bytes"],
    ["self.name.as_bytes().serialize(s)", "bytes"],
    ["digest(self).as_bytes().serialize(s)", `«digest» ${UNTYPED}`],
    ["s.collect_str(self)", "string"],
    [
      "if s.is_human_readable() { hex::encode(self.key).serialize(s) } else { s.serialize_u32(number(self)) }",
      "u32",
    ],
    ["(&self.name, self.key).serialize(s)", "tuple(string, byteArray(4))"],
    ["s.collect_seq(&self.items)", "vec(u16)"],
    [
      "let mut seq = s.serialize_seq(Some(self.items.len()))?; for item in &self.items { seq.serialize_element(item)?; } seq.end()",
      "vec(u16)",
    ],
    [
      "let mut seq = s.serialize_tuple(4)?; for byte in self.key { seq.serialize_element(&byte)?; } seq.end()",
      "byteArray(4)",
    ],
    [
      'let mut st = s.serialize_struct("A", 2)?; st.serialize_field("n", &self.name)?; st.serialize_field("k", &self.key)?; st.end()',
      'struct("A", { name: string, key: byteArray(4) })',
    ],
    [
      "let mut map = s.serialize_map(Some(1))?; map.serialize_entry(&self.name, &self.key)?; map.end()",
      'map(string, byteArray(4), { order: "insertion" })',
    ],
    [
      "if self.name.is_empty() { s.serialize_none() } else { s.serialize_some(&self.name) }",
      "option(string)",
    ],
    ["serde_bytes::serialize(&self.key, s)", "exactBytes(4)"],
    [
      "let mut seq = s.serialize_seq(Some(2))?; seq.serialize_element(&self.name)?; seq.serialize_element(&1u8)?; seq.end()",
      "«s.serialize_seq» these elements are not all of one known type",
    ],
    [
      "let mut seq = s.serialize_seq(None)?; seq.end()",
      "«s.serialize_seq» this sequence has no length, so Rust cannot write it in postcard either",
    ],
    [
      "if self.name.is_empty() { s.serialize_u8(self.key[0]) } else { s.serialize_str(&self.name) }",
      "«self.name.is_empty» this decides which bytes follow, and is not a tag that has been read",
    ],
  ])("%s", (body, expected) => expect(outcome(STRUCT, writer(body))).toBe(expected));

  test.each([
    ["[u8; 4]", "byteArray(4)"],
    ["[u8]", "bytes"],
  ])("gets `as_bytes` from its signature, here &%s", (type, expected) => {
    expect(
      outcome(
        STRUCT,
        `impl A { fn as_bytes(&self) -> &${type} { &self.key } }`,
        writer("self.as_bytes().serialize(s)"),
      ),
    ).toBe(expected);
  });

  test("may look its variant's number up", () => {
    const items =
      'enum A { X, Y } impl A { fn info(&self) -> (u32, &str) { match self { Self::X => (1, "x"), Self::Y => (0, "y") } } }';
    const body = 'let (index, name) = self.info(); s.serialize_unit_variant("A", index, name)';
    expect(outcome(items, writer(body))).toBe('unitEnum("A", ["Y", "X"])');
  });

  test("does not take a type with `Deref` for what it points to", () => {
    const inner = `${SERDE} struct B([u8; 2]); impl Deref for B { type Target = [u8]; fn deref(&self) -> &[u8] { &self.0 } } struct A(B);`;
    expect(outcome(inner, writer("(*self.0).serialize(s)"))).toBe(`«*self.0).serialize» ${UNTYPED}`);
  });
});

describe("a reader", () => {
  test.each([
    ["let key = <[u8; 4]>::deserialize(d)?; make(key)", "byteArray(4)"],
    [
      "if d.is_human_readable() { parse(String::deserialize(d)?) } else { u64::deserialize(d).map(make) }",
      "u64",
    ],
    ["let (x, y) = Deserialize::deserialize(d)?; Ok(A { x, y })", "tuple(u16, i8)"],
    [`${SERDE} struct Raw { y: i8 } let Raw { y } = Deserialize::deserialize(d)?; make(y)`, "Raw"],
    ["serde_with::DisplayFromStr::deserialize_as(d)", "string"],
    ["d.deserialize_bytes(Elsewhere)", "bytes"],
    [
      "d.deserialize_any(Elsewhere)",
      "«d.deserialize_any» `deserialize_any` needs a format that describes itself, so Rust cannot read it from postcard either",
    ],
    ["elsewhere(d)", "«elsewhere» it cannot be followed into `elsewhere`"],
  ])("%s", (body, expected) => expect(outcome(POINT, reader(body))).toBe(expected));

  const XY =
    "let x = seq.next_element()?.ok_or_else(|| short(0))?; let y = seq.next_element()?.unwrap(); Ok(A { x, y })";
  test.each([
    ["deserialize_tuple(2, V)", XY, 'struct("A", { x: u16, y: i8 })'],
    ['deserialize_struct("A", &["x", "y"], V)', XY, 'struct("A", { x: u16, y: i8 })'],
    [
      "deserialize_tuple(1, V)",
      XY,
      "«d.deserialize_tuple» it cannot be shown to give its visitor as many elements as that asks for",
    ],
    [
      "deserialize_seq(V)",
      "let mut all = vec![]; while let Some(n) = seq.next_element::<u32>()? { all.push(n); } make(all)",
      "vec(u32)",
    ],
  ])("with a visitor, by %s", (call, body, expected) =>
    expect(outcome(POINT, visitor(call, "visit_seq", body))).toBe(expected),
  );
});

describe("both", () => {
  test("the writer shows what a visitor does not", () => {
    const variants = `match self { A::X => s.serialize_unit_variant("A", Tag::X as u32, "x"), A::Y(a) => s.serialize_newtype_variant("A", 0, "y", a) }`;
    const source = [
      "enum A { X, Y(Box<A>) } enum Tag { X = 5 }",
      writer(variants),
      reader('d.deserialize_enum("A", &[], V)'),
    ].join("\n");
    expectBytes(source, "A", "00 05", { tag: "Y", value: { tag: "X", value: null } });
  });

  test("but not what a reader does that is not followed", () => {
    expect(outcome(POINT, writer("self.x.serialize(s)"), reader("elsewhere(d)"))).toBe(
      "«elsewhere» it cannot be followed into `elsewhere`",
    );
  });

  test.each([
    ["self.key.serialize(s)", "make(Vec::<u8>::deserialize(d)?)"],
    ["s.serialize_bytes(&self.key)", "make(<[u8; 4]>::deserialize(d)?)"],
    ["s.collect_str(self)", "make(u64::deserialize(d)?)"],
    [
      `${SERDE} struct Out { a: u8, b: u8 } Out { a: 1, b: 2 }.serialize(s)`,
      `${SERDE} struct In { b: u8, a: u8 } make(In::deserialize(d)?)`,
    ],
  ])("must agree: %s, %s", (writes, reads) =>
    expect(outcome(STRUCT, writer(writes), reader(reads))).toBe(DIFFERS),
  );
});

describe("a field", () => {
  const field = (setting, items) => outcome(`#[serde_as] ${SERDE} struct A(${setting} u64);`, items);
  const PUT =
    "pub fn serialize<S: Serializer>(n: &u64, s: S) -> Result<S::Ok, S::Error> { s.serialize_str(&n.to_string()) }";
  const get = (type) =>
    `pub fn deserialize<'de, D: Deserializer<'de>>(d: D) -> Result<u64, D::Error> { parse(${type}::deserialize(d)?) }`;

  test("with a module", () =>
    expect(field('#[serde(with = "text")]', `mod text { ${PUT} ${get("String")} }`)).toBe("string"));

  test("with a function that only checks", () =>
    expect(field('#[serde(deserialize_with = "deserialize")]', get("u64"))).toBe("u64"));

  test.each([
    ['#[serde(deserialize_with = "deserialize")]', get("String")],
    ['#[serde(serialize_with = "serialize")]', PUT],
  ])("with %s that changes one direction", (setting, items) =>
    expect(field(setting, items)).toMatch(/_with» it reads another layout than it writes$/),
  );

  test("with an adapter of serde_with's, also inside a collection", () => {
    const adapter = `struct Short;
      impl SerializeAs<u64> for Short { fn serialize_as<S>(n: &u64, s: S) -> Result<S::Ok, S::Error> { s.serialize_u8(*n as u8) } }
      impl<'de> DeserializeAs<'de, u64> for Short { fn deserialize_as<D>(d: D) -> Result<u64, D::Error> { Ok(u8::deserialize(d)?.into()) } }`;
    expect(field('#[serde_as(as = "Short")]', adapter)).toBe("u8");
    expect(
      outcome(`#[serde_as] ${SERDE} struct A(#[serde_as(as = "Option<Short>")] Option<u64>);`, adapter),
    ).toBe("option(u8)");
  });
});
