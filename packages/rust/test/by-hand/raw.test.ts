// A part never has the name, or the position, of something that Rust computes from it.

import { describe, expect, test } from "vitest";
import { generated } from "../support.js";
import { outcomeOf } from "./support.js";

const STRUCT = "struct A { a: u32, b: u32 }";
const HEADS = {
  winter: "impl Deserializable for A { fn read_from<R>(r: &mut R) -> Result<Self, Error>",
  borsh: "impl BorshDeserialize for A { fn deserialize_reader<R>(r: &mut R) -> Result<Self>",
  postcard: "impl<'de> Deserialize<'de> for A { fn deserialize<D>(d: D) -> Result<Self, D::Error>",
};
const DOCS = "/** As it is on the wire. Rust computes its own value from this. */";
const struct = (fields) => `struct("A", { ${fields} })`;

/** The outcome of a reader. The fields that are raw, and no others, must say so in the type. */
function read(body, items = STRUCT, format = "winter") {
  const source = `${items}\n${HEADS[format]} { ${body} } }`;
  const outcome = outcomeOf(source, format);
  const [, ...documented] = generated(source, { format, types: ["A"] }).code.split(DOCS);
  expect(documented.map((text) => /\w+:/.exec(text)[0])).toEqual(outcome.match(/raw_\w+:/g) ?? []);
  return outcome;
}

describe("a number that is altered", () => {
  test.each([
    "a + r.read_u32()?",
    "r.read_u32()? + 1",
    "1 << r.read_u32()?",
    "!r.read_u32()?",
    "2_u32.pow(r.read_u32()?)",
    "u32::from_be(r.read_u32()?)",
    "f32::from_bits(r.read_u32()?)",
    "Felt::new(r.read_u32()? * 2)",
    "unzigzag(r.read_u32()?)",
    "match r.read_u32()? { 0 => 128, 1 => 256, _ => return Err(bad()) }",
  ])("%s", (b) => {
    const items = `${STRUCT} fn unzigzag(n: u32) -> u32 { (n >> 1) ^ (n & 1) }`;
    expect(read(`let a = r.read_u32()?; Ok(Self { a, b: ${b} })`, items)).toBe(struct("a: u32, raw_b: u32"));
  });

  test("on its way to a constructor", () => {
    const items = `${STRUCT} impl A { fn new(a: u32, b: u32) -> Self { Self { a, b } } }`;
    const body =
      "let a = r.read_u32()?; let b = r.read_u8()?; let b = 2_u32.pow(b as u32); Ok(Self::new(a, b))";
    expect(read(body, items)).toBe(struct("a: u32, raw_b: u8"));
  });

  test("a flag", () => {
    expect(read("Ok(Self { open: !r.read_bool()? })", "struct A { open: bool }")).toBe(
      struct("raw_open: bool"),
    );
  });

  test("in a newtype, which gets a field to say so", () => {
    expect(read("Ok(Self(r.read_u8()? + 1))", "struct A(u8);")).toBe(struct("raw_value: u8"));
    expect(read("u64::deserialize(d).map(|n| Self(n as i64))", "struct A(i64);", "postcard")).toBe(
      struct("raw_value: u64"),
    );
  });

  test.each([
    "for _ in 0..n { items.push(r.read_u32()?); } items.reverse();",
    "for _ in 0..n { items.push(r.read_u32()? * 2); }",
    "let mut sum = 0; for _ in 0..n { sum += r.read_u32()?; items.push(sum); }",
  ])("in a list: %s", (fill) => {
    const body = `let n = r.read_usize()?; let mut items = Vec::new(); ${fill} Ok(Self { items })`;
    expect(read(body, "struct A { items: Vec<u32> }")).toBe(struct("raw_items: vec(u32)"));
  });
});

test.each([
  "r.read_many::<(u8, u64)>(n)?.into_iter().map(|(key, delta)| (key, delta as i64)).collect()",
  "r.read_many_iter::<(u8, u64)>(n)?.map(|it| it.map(|(key, delta)| (key, delta as i64))).collect::<Result<_, _>>()?",
])("an element of a tuple that is altered: %s", (deltas) => {
  const body = `let n = r.read_usize()?; Ok(Self { deltas: ${deltas} })`;
  expect(read(body, "struct A { deltas: BTreeMap<u8, i64> }")).toBe(
    struct("raw_deltas: vec(tuple(u8, u64))"),
  );
});

describe("a number that is kept as it is", () => {
  test.each([
    "let a = r.read_u32()?; if a % 2 == 1 { return Err(bad()); } Ok(Self { a, b: r.read_u32()? })",
    "let a = r.read_u32()?; Ok(Self { a, twice: a * 2, b: r.read_u32()? })",
    "let a = r.read_u32()?; if (a as i32) < 0 { return Err(bad()); } Ok(Self { a, b: r.read_u32()? })",
  ])("%s", (body) => expect(read(body)).toBe(struct("a: u32, b: u32")));

  test("but for its sign, which changes no byte", () => {
    const body = "Ok(Self { a: r.read_u64()? as i64, b: r.read_u8()? as i8 as i32 })";
    expect(read(body, "struct A { a: i64, b: i32 }")).toBe(struct("a: i64, b: i8"));
  });

  test("by an assignment to a field", () => {
    const body = "let mut it = Self { a: 0, b: 0 }; it.b = r.read_u8()?.into(); it.a = r.read_u32()?; Ok(it)";
    expect(read(body)).toBe(struct("b: u8, a: u32"));
  });
});

describe("parts that change places", () => {
  test("in a tuple that is read whole", () => {
    const body = (fields) => `let (x, y) = <(u32, u32)>::deserialize(d)?; Ok(Self(${fields}))`;
    expect(read(body("y, x"), "struct A(u32, u32);", "postcard")).toBe(struct("raw_value: tuple(u32, u32)"));
    expect(read(body("x, y"), "struct A(u32, u32);", "postcard")).toBe("tuple(u32, u32)");
  });

  test("in a writer of whole fields", () => {
    const items =
      "struct A(u8, u8); impl Serializable for A { fn write_into<W>(&self, w: &mut W) { w.write_u8(self.1); w.write_u8(self.0); } }";
    expect(read("let y = r.read_u8()?; let x = r.read_u8()?; Ok(Self(x, y))", items)).toBe(
      struct("y: u8, x: u8"),
    );
  });

  test("by a swap", () => {
    const body =
      "let mut a = r.read_u32()?; let mut b = r.read_u32()?; mem::swap(&mut a, &mut b); Ok(Self { a, b })";
    expect(read(body)).toBe(struct("raw_a: u32, raw_b: u32"));
  });
});

describe("tags", () => {
  const ENUM = "enum A { X(u8), Y }";

  test("two flags before their values are refused", () => {
    const body = `let has_a = r.read_bool()?; let has_b = r.read_bool()?;
      let a = if has_a { Some(r.read_u8()?) } else { None }; let b = if has_b { Some(r.read_u8()?) } else { None }; Ok(Self { a, b })`;
    expect(read(body, "struct A { a: Option<u8>, b: Option<u8> }")).toContain(
      "other fields stand between this flag and its value",
    );
  });

  test("a getter that decides is refused where it is called", () => {
    const items = `${ENUM} enum Kind { X, Y } struct Id(u8); enum Key { V0(Id) }
      impl Deserializable for Key { fn read_from<R>(r: &mut R) -> Result<Self, Error> { Ok(Self::V0(Id(r.read_u8()?))) } }
      impl Id { fn sort(&self) -> Kind { unknown() } } impl Key { fn kind(&self) -> Kind { match self { Self::V0(id) => id.sort() } } }`;
    const body =
      "let key: Key = r.read()?; match key.kind() { Kind::X => Ok(Self::X(r.read_u8()?)), Kind::Y => Ok(Self::Y) }";
    expect(read(body, items)).toMatch(/^«(key\.)?kind» this decides which bytes follow/);
  });

  test("a variant of several tags has their numbers", () => {
    const body =
      "match r.read_u8()? { 0 | 1 => Ok(Self::X(r.read_u8()?)), 2 => Ok(Self::Y), _ => Err(bad()) }";
    expect(read(body, ENUM)).toBe('enumeration("A", { X0: u8, X1: u8, Y: unit })');
  });

  test("the only byte of a buffer is one", () => {
    const body = `let mut tag = [0u8; 1]; r.read_exact(&mut tag)?;
      match tag[0] { 0 => Ok(Self::X(u8::deserialize_reader(r)?)), 1 => Ok(Self::Y), _ => Err(bad()) }`;
    expect(read(body, ENUM, "borsh")).toBe('enumeration("A", { X: u8, Y: unit })');
  });
});
