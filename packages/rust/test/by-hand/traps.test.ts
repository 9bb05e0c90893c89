// Rust that looks like something simpler than it is. Each gives its true layout, or a refusal.

import { describe, expect, test } from "vitest";
import { SERDE } from "../support.js";
import { outcomeOf } from "./support.js";

const STRUCT = "struct A { a: u8, b: u32, items: Vec<u16> }";
const ENUM = "enum A { X, Y(u32) }";

const withImpl =
  (format, head) =>
  (body, items = STRUCT) =>
    outcomeOf(`${items}\n${head} { ${body} } }`, format);
const read = withImpl(
  "winter",
  "impl Deserializable for A { fn read_from<R>(r: &mut R) -> Result<Self, Error>",
);
const write = withImpl("winter", "impl Serializable for A { fn write_into<W>(&self, w: &mut W)");
const readSlice = withImpl(
  "borsh",
  "impl BorshDeserialize for A { fn deserialize(r: &mut &[u8]) -> Result<Self>",
);
const serialize = withImpl(
  "postcard",
  "impl Serialize for A { fn serialize<S>(&self, s: S) -> Result<S::Ok, S::Error>",
);

const many = (count) => `let items = r.read_many::<u16>(${count})?; make(items)`;
const UNCOUNTED = "the number of these is neither a constant nor a plain count from the wire";
const UNTYPED = "the type of this is not stated, nor follows from how it is used";

describe("a read whose failure is not passed on", () => {
  test.each([
    ["Ok(Self { a: r.read_u8()?, b: r.read_u32().ok() })", "struct A { a: u8, b: Option<u32> }"],
    ["let _skipped = r.read_u32(); make(r.read_u8()?)", STRUCT],
    ["let _ = (r.read_u32(), 1); make(r.read_u8()?)", STRUCT],
    [
      "let _ = skip(r); make(r.read_u32()?)",
      `${STRUCT} fn skip<R>(r: &mut R) -> Result<(), E> { r.read_u8()?; Err(bad()) }`,
    ],
    [
      "let _flow = (0..4).try_for_each(|_| if r.read_u8().unwrap() > 0 { Break(()) } else { Continue(()) }); make()",
      STRUCT,
    ],
  ])("%s", (body, items) => expect(read(body, items)).toContain("it may go on after this has failed"));

  test("a writer that always fails has no layout", () => {
    expect(serialize('Err(Error::custom("not for the wire"))')).toBe("«impl» it never writes a value");
  });
});

describe("a count that is not the one on the wire", () => {
  const items = `${STRUCT} struct Holder<'a> { list: &'a mut Vec<u8> } struct Parser<'a, R> { r: &'a mut R, n: usize }
    impl<R> Parser<'_, R> { fn more(&mut self) -> Result<Vec<u16>, E> { self.n += 1; self.r.read_many::<u16>(self.n) } }`;
  test.each([
    `let p = &mut r.read_usize()?; *p += 1; ${many("*p")}`,
    `let mut n = r.read_usize()?; let pair = (&mut n, 1); *pair.0 += 1; ${many("*pair.0")}`,
    `let mut list = r.read_vec(2)?; let h = Holder { list: &mut list }; h.list.push(0); ${many("h.list.len()")}`,
    "let n = r.read_usize()?; let mut p = Parser { r, n }; p.n += 1; make(p.r.read_many::<u16>(p.n)?)",
    "let n = r.read_usize()?; make(Parser { r, n }.more()?)",
    `let n = r.read_u8()?; let keys = (0..n).map(|_| r.read_u8()).collect::<Result<std::collections::BTreeSet<_>, _>>()?; ${many("keys.len()")}`,
  ])("%s", (body) => expect(read(body, items)).toContain(UNCOUNTED));
});

describe("bytes that are made into one thing on only some ways stay bytes", () => {
  const EITHER = "enum A { Text(String), Blob(Vec<u8>) }";
  const start = "let is_blob = r.read_bool()?; let data: Vec<u8> = r.read()?;";
  const text = "Ok(Self::Text(String::from_utf8(data).map_err(bad)?))";
  test.each([
    [
      `${start} if is_blob { Ok(Self::Blob(data)) } else { ${text} }`,
      'struct("A", { is_blob: bool, data: bytes })',
    ],
    [
      `${start} if is_blob { return Ok(Self::Blob(data)); } ${text}`,
      'struct("A", { is_blob: bool, data: bytes })',
    ],
    [
      "let big = r.read_bool()?; let x = r.read_array()?; make(if big { u32::from_be_bytes(x) } else { u32::from_le_bytes(x) })",
      'struct("A", { big: bool, x: byteArray(4) })',
    ],
  ])("%s", (body, expected) => expect(read(body, EITHER)).toBe(expected));
});

test.each([
  ["macro_rules! two { () => { one!() } } let b = r.read_u32()?; let a = two!(); make(a, b)", "two!"],
  ["let a = (|| one!())(); let b = r.read_u32()?; make(a, b)", "one!"],
])("a macro that names the reader itself: %s", (body, name) => {
  expect(read(`macro_rules! one { () => { r.read_u8().unwrap() } } ${body}`)).toBe(
    `«${name}» it cannot be followed into \`${name}\``,
  );
});

describe("a tag", () => {
  test("stays its number in the arm for all others, whichever read it comes from", () => {
    const body = `let tag = if r.read_bool()? { r.read_u8()? } else { r.read_u8()? };
      match tag { 0 => Ok(Self::X), n => if n == 1 { Ok(Self::Y(r.read()?)) } else { Err(bad()) } }`;
    expect(read(body, ENUM).match(/\{ X: unit, Y: u32 \}/g)).toHaveLength(2);
  });

  test.each([
    [
      "match r.read_u8()? as u32 { 0 => Ok(Self::X), 300 => Ok(Self::Y(r.read()?)), _ => Err(bad()) }",
      'unitEnum("A", ["X"])',
    ],
    [
      "if r.read_u8()? as u32 != 300 { return Err(bad()); } make(r.read_u32()?)",
      "«impl» it never reads a value",
    ],
  ])("is never a number that its bytes cannot spell: %s", (body, expected) =>
    expect(read(body, ENUM)).toBe(expected),
  );

  test("is not compared with a shift that may have lost bits", () => {
    const body =
      "let y: u8 = 0x81 << 1; match r.read_u8()? { 0 => Ok(Self::X), n if n == y => Ok(Self::Y(r.read()?)), _ => Err(bad()) }";
    expect(read(body, ENUM)).toContain("every number that is not named is taken for one more case");
  });

  test("that is wider than a byte is not that of a derived enum", () => {
    const body =
      "let tag = u8::try_from(u16::deserialize(r)?).map_err(bad)?; Ok(A(K::deserialize_variant(r, tag)?))";
    expect(readSlice(body, "struct A(K); #[derive(BorshDeserialize)] enum K { P, Q(u8) }")).toContain(
      "cannot be followed into `deserialize_variant`",
    );
  });

  test("may stand for a variant without a capital", () => {
    const kind = `enum K { one, two } impl Deserializable for K { fn read_from<R>(r: &mut R) -> Result<Self, E> {
      match r.read_u8()? { 0 => Ok(Self::one), 1 => Ok(Self::two), _ => Err(bad()) } } }`;
    expect(
      read(
        "use K::*; match K::read_from(r)? { one => Ok(Self::Y(r.read()?)), two => Ok(Self::X) }",
        `${ENUM} ${kind}`,
      ),
    ).toBe('enumeration("A", { Y: u32, X: unit })');
  });

  test("is refused where it is read, and not where its type is named", () => {
    const kind = `enum K { P, Q } impl From<u8> for K { fn from(n: u8) -> K { unsafe { transmute(n) } } }`;
    expect(
      read(
        "match K::from(r.read_u8()?) { K::P => Ok(Self::X), K::Q => Ok(Self::Y(r.read()?)) }",
        `${ENUM} ${kind}`,
      ),
    ).toMatch(/^«(r\.read_u8|transmute)»/);
  });
});

test.each([
  "match r.read_u8()? { 0 => Ok(Self::Ok(Kind::P)), 1 => Ok(Self::Err(r.read_u8()?)), _ => Err(bad()) }",
  "Ok(status(r))",
])("an enum's own `Ok` and `Err` are no outcomes: %s", (body) => {
  const items = `enum Kind { P } enum A { Ok(Kind), Err(u8) } fn status<R>(r: &mut R) -> A {
    match r.read_u8().unwrap() { 0 => A::Ok(Kind::P), 1 => A::Err(r.read_u8().unwrap()), _ => panic!() } }`;
  expect(read(body, items)).toBe('enumeration("A", { Ok: unit, Err: u8 })');
});

describe("a copy of a slice reads without moving it on", () => {
  const items = `${STRUCT} fn first(mut bytes: &[u8]) -> Result<u8> { u8::deserialize(&mut bytes) }`;
  test.each([
    "let mut copy = *r; let a = u8::deserialize(&mut copy)?;",
    "let mut copy: &[u8] = r; let a = u8::deserialize(&mut copy)?;",
    "let a = u8::deserialize(&mut &**r)?;",
    "let a = first(r)?;",
  ])("%s", (start) =>
    expect(readSlice(`${start} make(a, u32::deserialize(r)?)`, items)).toContain(
      "cannot be followed into a copy of it",
    ),
  );

  test("but a borrow of it does", () => {
    expect(readSlice("let a = u8::deserialize(&mut *r)?; make(a)")).toBe('struct("A", { a: u8 })');
  });
});

describe("what goes through `Deref` is another value", () => {
  const deref = (type, target, field) =>
    `impl Deref for ${type} { type Target = ${target}; fn deref(&self) -> &${target} { &self.${field} } }`;
  test.each([
    [
      "self.0.serialize(s)",
      `struct A(K); #[derive(Deserialize)] struct K { x: u8, y: u32 } ${deref("K", "u32", "y")}`,
      "«self.0.serialize» it cannot be followed into `serialize`",
    ],
    [
      "(*self.0).serialize(s)",
      "struct A(K); #[derive(Serialize, derive_more::Deref)] struct K { x: u8, #[deref] y: u32 }",
      `«*self.0).serialize» ${UNTYPED}`,
    ],
    [
      "check(&self.0); let inner: &K = self; inner.0.serialize(s)",
      `struct A(K); ${SERDE} struct K(u8, u32); ${deref("A", "K", "0")}`,
      "u8",
    ],
  ])("%s", (body, items, expected) => expect(serialize(body, items)).toBe(expected));
});

test.each(["self.b.to_bytes()", "&self.key[..]"])("%s is not the field itself", (value) => {
  const key =
    "struct K([u8; 4]); impl Serializable for K { fn write_into<W>(&self, w: &mut W) { w.write_bytes(&self.0) } }";
  expect(write(`w.write(${value})`, `struct A { b: u32, key: K } ${key}`)).toBe(`«w.write» ${UNTYPED}`);
});

test.each([
  [
    "Self::new(b, a)",
    "struct A { a: u8, b: u8 } impl A { fn new(a: u8, b: u8) -> Self { make(a, b) } }",
    'struct("A", { b: u8, a: u8 })',
  ],
  ["Self(b, a)", "struct A(u8, u8);", 'struct("A", { a: u8, b: u8 })'],
  ["Self(a, b)", "struct A(u8, u8);", "tuple(u8, u8)"],
])("a part is not taken for a field that it does not go to: %s", (made, items, expected) => {
  expect(read(`let a = r.read_u8()?; let b = r.read_u8()?; Ok(${made})`, items)).toBe(expected);
});

test.each([
  ["early returns", `${"if odd() { return make(); }".repeat(2000)} make()`],
  [
    "iterators",
    `let it = 0..4; ${"let it = it.enumerate();".repeat(8000)} for _ in it { r.read_u8()?; } make()`,
  ],
  ["conversions", `let a = r.read_u8()?; ${"let a: u8 = a.into();".repeat(8000)} ${many("a as usize")}`],
])("a long chain of %s is refused", (_, body) => expect(read(body)).toMatch(/nest more than 128 deep/));

test("a variable that is read into again names the later part", () => {
  const body =
    "let mut x = r.read_u8()?; let b = widen(x); x = r.read_u8()?; Ok(A { a: x, b, items: vec![] })";
  expect(read(body)).toBe('struct("A", { x: u8, a: u8 })');
});

test("bytes cannot be two integers", () => {
  const body = "let x = r.read_array()?; check(u32::from_be_bytes(x)); make(u32::from_le_bytes(x))";
  expect(read(body)).toBe("«u32::from_le_bytes» these bytes have already been made into another integer");
});

describe("a function that decodes a tag", () => {
  const UNTAGGED = "this decides which bytes follow, and is not a tag that has been read";
  test.each([
    [
      "match kind(t) { Some(_) => make(r.read_u8()?), None => make() }",
      "fn kind(t: u8) -> Option<u8> { Some(t.checked_sub(1)?) }",
    ],
    [
      "if kind(t) == Err(Bad::P) { r.read_u8()?; } make()",
      "enum Bad { P, Q } fn kind(t: u8) -> Result<u8, Bad> { match t { 0 => Err(Bad::P), 1 => Err(Bad::Q), _ => panic!() } }",
    ],
  ])("keeps its ways to fail: %s", (body, items) =>
    expect(read(`let t = r.read_u8()?; ${body}`, `${STRUCT} ${items}`)).toContain(UNTAGGED),
  );

  test("is not taken for a widening while the type of the tag is unknown", () => {
    const kind = `fn keep(k: K) {} enum K { P, Q } impl Deserializable for K { fn read_from<R>(r: &mut R) -> Result<Self, E> {
      match r.read_u8()? { 0 => Ok(Self::P), 1 => Ok(Self::Q), _ => Err(bad()) } } }`;
    const body =
      "let k = r.read()?; let a = match u8::from(k) { 5 => Self::X, 6 => Self::Y(r.read()?), _ => panic!() }; keep(k); Ok(a)";
    expect(read(body, `${ENUM} ${kind}`)).toContain(UNTAGGED);
  });
});

test("a block's function hides a variable", () => {
  const body =
    "let get = |r: &mut R| r.read_u8(); make({ fn get<R>(r: &mut R) -> Result<u32, E> { r.read_u32() } get(r)? })";
  expect(read(body)).toContain("`get` hides a variable");
});

describe("an array that is coerced to a slice has a length", () => {
  const items = "struct A([u8; 4], bool, Vec<u8>);";
  test.each([
    ["let c: &[u8] = if self.1 { &self.0 } else { &self.0 }; c.serialize(s)", "bytes"],
    ["let c: &[u8] = if self.1 { &self.0 } else { &self.2 }; c.serialize(s)", "bytes"],
    ["let (c, _): (&[u8], u8) = (&self.0, 1); c.serialize(s)", "bytes"],
    ["let c: Option<&[u8]> = Some(&self.0); c.unwrap().serialize(s)", "bytes"],
    ["let pick = || -> &[u8] { if self.1 { &self.0 } else { &self.0 } }; pick().serialize(s)", "bytes"],
    ["Some::<&[u8]>(&self.0).serialize(s)", "option(bytes)"],
    ["let mut t = s.serialize_tuple(1)?; t.serialize_element::<[u8]>(&self.0)?; t.end()", "bytes"],
    ["let mut q = s.serialize_seq(Some(1))?; q.serialize_element::<[u8]>(&self.0)?; q.end()", "vec(bytes)"],
  ])("%s", (body, expected) => expect(serialize(body, items)).toBe(expected));

  test("in Winterfell too", () => expect(write("w.write::<&[u8]>(&self.0)", items)).toBe("bytes"));
});

test("a Borsh impl that reads lists of its type in a way of its own", () => {
  const body =
    "Ok(A(u8::deserialize(r)?)) } fn vec_from_reader<R>(n: u32, r: &mut R) -> Result<Option<Vec<Self>>> { packed(n, r)";
  expect(readSlice(body, "struct A(u8);")).toContain("this may give its lists a layout of their own");
});
