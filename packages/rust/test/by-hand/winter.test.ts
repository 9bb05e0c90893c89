import { codecFor } from "@bytetrail/rust";
import { describe, expect, test } from "vitest";
import { expectBytes, generated, refusal } from "../support.js";
import { outcomeOf } from "./support.js";

const STRUCT = "struct A { a: u8, b: u32, items: Vec<u16> }";
const ENUM = "enum A { X, Y(u32), Z { to: u16 } }";

const reading = (body, items = STRUCT) => `${items}
impl Deserializable for A { fn read_from<R: ByteReader>(r: &mut R) -> Result<Self, Error> { ${body} } }`;
const writing = (body, items = STRUCT) => `${items}
impl Serializable for A { fn write_into<W: ByteWriter>(&self, w: &mut W) { ${body} } }`;

const read = (body, items) => outcomeOf(reading(body, items), "winter");
const both = (reader, writer, items = STRUCT) => outcomeOf(writing(writer, reading(reader, items)), "winter");

const AB = 'struct("A", { a: u8, b: u32 })';
const UNCOUNTED = "the number of these is neither a constant nor a plain count from the wire";
const UNTAGGED = "this decides which bytes follow, and is not a tag that has been read";
const RECOVERS = "it may go on after this has failed";
const UNTYPED = "the type of this is not stated, nor follows from how it is used";
const DIFFERS = "«impl» it reads another layout than it writes";

describe("reads in turn", () => {
  test.each([
    ["let a = r.read_u8()?; let b = u32::read_from(r)?; Ok(make(a, b))", AB],
    ["let x = r.read()?; let y = r.read()?; Ok(Self { b: y, a: x, items: vec![] })", AB],
    [
      "let a: u8 = Deserializable::read_from(r)?; let b = <u32 as Deserializable>::read_from(r)?; make(a, b)",
      AB,
    ],
    ["Ok(Self { b: r.read()?, a: r.read()?, items: vec![] })", 'struct("A", { b: u32, a: u8 })'],
    ["Ok(Self { b: r.read_u8()? as u32, ..Self::default() })", 'struct("A", { b: u8 })'],
    ["r.read_u8().and_then(|a| r.read_u32().map(|b| make(a, b)))", AB],
    [
      "let mut next = || r.read_u8(); let a = next()?; let b = next()?; make(a, b)",
      'struct("A", { a: u8, b: u8 })',
    ],
    ["let a = [r.read_u16()?, r.read_u16()?]; make(a)", 'struct("A", { a: array(u16, 2) })'],
    ["let a; a = r.read_u8()?; make(a)", 'struct("A", { a: u8 })'],
    ["let a = r.read_u8()?; #[cfg(test)] let b = r.read_u8()?; make(a)", 'struct("A", { a: u8 })'],
    [
      "let a = r.read_u8()?; if a > 3 { return Err(bad(a)); } debug_assert!(a < 4); make(a)",
      'struct("A", { a: u8 })',
    ],
    [
      "let a = r.read_u8()?; if !r.has_more_bytes() { return Err(Eof); } let b = r.read_u32()?; make(a, b)",
      AB,
    ],
    ["let a = r.read_u8()?; let b = r.read_u32()?; if odd(a) { return Ok(other(b)); } make(a, b)", AB],
  ])("%s", (body, expected) => expect(read(body)).toBe(expected));

  test.each([
    ["let a = r.read_u8()?; let b = Id::checked(r.read_u32()?, &a)?; make(a, b)", AB],
    [
      "assert_eq!(r.read_u8()?, 1); let b = ByteReader::read_u32(r)?; make(b)",
      'magic([0x01], struct("A", { b: u32 }))',
    ],
    ["let a = R::read_u8(r)?; check(a).map_err(|r| bad(r))?; make(a)", 'struct("A", { a: u8 })'],
    [
      "let n = r.read_usize()?; let a = core::str::from_utf8(r.read_slice(n)?).map_err(bad)?; make(a)",
      'struct("A", { a: string })',
    ],
  ])("%s", (body, expected) => expect(read(body)).toBe(expected));

  test("an error's fields name nothing", () => {
    const items = `${STRUCT} enum ReadError { Large { actual: u8 } }`;
    expect(
      read("let n = r.read_u8()?; check(n).ok_or(ReadError::Large { actual: n })?; make(n)", items),
    ).toBe('struct("A", { n: u8 })');
  });
});

describe("a type that is not spelled", () => {
  const items = (signature) => `${STRUCT} impl A { fn new${signature} -> Self { todo!() } }`;
  test.each([
    ["(a: u64)", "let a = r.read()?; Ok(Self::new(a))", "u64"],
    ["(a: u64)", "r.read().map(Self::new)", "u64"],
    ["(a: std::sync::Arc<u16>)", "let a = std::sync::Arc::new(r.read()?); Ok(Self::new(a))", "u16"],
    ["(a: String)", "let a = r.read()?; Ok(Self::new(String::from_utf8(a).map_err(bad)?))", "string"],
    ["(a: impl IntoIterator<Item = u32>)", "let a = Vec::read_from(r)?; Ok(Self::new(a))", "vec(u32)"],
    [
      "(a: impl IntoIterator<Item = u32>)",
      "let a = Vec::read_from(r)?; Ok(Self::new(a.into_iter()))",
      "vec(u32)",
    ],
    ["(a: [u8; 3])", "Ok(Self::new(r.read_array()?))", "byteArray(3)"],
  ])("comes from the signature %s, not from the field of that name", (signature, body, layout) => {
    expect(read(body, items(signature))).toBe(`struct("A", { a: ${layout} })`);
  });

  test.each([
    ["(a: &[u16])", "let a = r.read()?; known(a); Ok(Self::new(&a))"],
    ["(a: impl Into<u64>)", "let a = r.read()?; Ok(Self::new(a))"],
    ["<T>(a: T)", "let a = r.read()?; Ok(Self::new(a))"],
    ["(a: u64)", "let a = r.read()?; Ok(Self::new(a.into()))"],
  ])("is not guessed from %s", (signature, body) =>
    expect(read(body, items(signature))).toBe(`«r.read» ${UNTYPED}`),
  );

  test("may come from the writer", () => {
    expect(both("let b = r.read()?; make(b)", "w.write_u64(self.b as u64)")).toBe('struct("A", { b: u64 })');
  });
});

describe("a count, then items", () => {
  const list = (body) => read(body).replace(/^struct\("A", \{ items: (.*) \}\)$/, "$1");
  const many = (count) => `let items = r.read_many::<u16>(${count})?; make(items)`;

  test.each([
    [`let n = r.read_usize()?; ${many("n")}`, "vec(u16)"],
    [`let n = r.read_u8()?; ${many("n as usize")}`, "prefixed(u8, vec(u16))"],
    [`let n = r.read_u16()?; ${many("n.into()")}`, "prefixed(u16, vec(u16))"],
    [`let n = usize::try_from(r.read_u64()?).map_err(bad)?; ${many("n")}`, "prefixed(u64, vec(u16))"],
    [`let n = r.read_u8()? as usize + 1; ${many("n")}`, "prefixed(lessOne(u8), vec(u16))"],
    [many("2 * 3"), "array(u16, 6)"],
    [
      "let n = r.read_u8()?; let mut items = vec![]; for _ in 0..n { items.push(r.read_u16()?); } make(items)",
      "prefixed(u8, vec(u16))",
    ],
    [
      "let n = r.read_u8()?; let mut items = vec![]; for _ in 0..=n { items.push(r.read_u16()?); } make(items)",
      "prefixed(lessOne(u8), vec(u16))",
    ],
    [
      "let n = r.read_u8()?; let items: Vec<u16> = (1..=n).map(|_| r.read()).collect::<Result<_, _>>()?; make(items)",
      "prefixed(u8, vec(u16))",
    ],
    [
      "let n = r.read_usize()?; let items = r.read_many_iter(n)?.collect::<Result<_, _>>()?; Ok(Self { items, a: 0, b: 0 })",
      "vec(u16)",
    ],
    [
      "let n = r.read_u8()?; let items = if n != 0 { r.read_vec(n as usize)? } else { vec![] }; make(items)",
      "prefixed(u8, bytes)",
    ],
    ["let n = r.read_u8()?; let items = r.read_string(n as usize)?; make(items)", "prefixed(u8, string)"],
    [
      "let mut items = [0; 3]; for item in &mut items { *item = r.read_u16()?; } make(items)",
      "array(u16, 3)",
    ],
    [
      "let n = r.read_usize()?; let mut items = [0; 3]; for x in items.iter_mut().take(n) { *x = r.read_u16()?; } make(items)",
      "bounded(3, vec(u16))",
    ],
  ])("%s", (body, expected) => expect(list(body)).toBe(expected));

  test.each([
    "let n = (r.read_u8()? + 1) as usize;",
    "let n = r.read_u8()? as usize + 2;",
    "let n = r.read_u8()? as usize - 1;",
    "let n = r.read_u8()? as usize * 2;",
    "let n = r.read_u32()? as u8 as usize;",
    "let n = r.read_u8()? as i8 as usize;",
    "let n = r.read_usize()?.min(9);",
    "let mut n = r.read_usize()?; n += 1;",
    "let mut n = r.read_usize()?; grow(&mut n);",
    "let mut m = r.read_usize()?; let p = &mut m; *p += 1; let n = *p;",
    "let mut n = r.read_usize()?; let mut grow = || n += 1; grow();",
    "let n = r.read_usize()?; let n = half(n);",
    "let n = r.read::<Vec<u8>>()?.len();",
    "let n = r.peek_u8()? as usize;",
  ])("is no plain count after %s", (start) => {
    expect(list(`${start} ${many("n")}`)).toBe(`«r.read_many::<u16>» ${UNCOUNTED}`);
  });

  test("a count that stands apart stays in the value", () => {
    const source = reading(`let n = r.read_u8()?; let b = r.read_u16()?; ${many("n as usize")}`);
    expectBytes(source, "A", "02 0700 0100 0200", { n: 2, b: 7, items: [1, 2] }, { format: "winter" });
  });

  test("entries keep the order of the wire, and get their types from the map", () => {
    const body = `let mut map = std::collections::BTreeMap::new();
      for _ in 0..r.read_u8()? { let key = r.read()?; let value = r.read()?; map.insert(key, value); } Ok(Self(map))`;
    const value = [
      { key: 2, value: true },
      { key: 1, value: false },
    ];
    expectBytes(
      reading(body, "struct A(std::collections::BTreeMap<u8, bool>);"),
      "A",
      "02 0201 0100",
      value,
      { format: "winter" },
    );
  });
});

describe("a tag, then a branch", () => {
  const XYZ = 'enumeration("A", { X: unit, Y: u32, Z: { to: u16 } }';
  const arms = (x, y, z) =>
    `${x} => Ok(Self::X), ${y} => Ok(Self::Y(r.read()?)), ${z} => Ok(A::Z { to: r.read()? })`;
  const KIND = `${ENUM} enum Kind { X, Y, Z } impl TryFrom<u8> for Kind { type Error = (); fn try_from(n: u8) -> Result<Self, ()> {
    Ok(match n { 4 => Self::X, 5 => Self::Y, 6 => Self::Z, _ => return Err(()) }) } }`;
  const kinds = arms("Kind::X", "Kind::Y", "Kind::Z");

  test.each([
    [`match r.read_u8()? { ${arms(0, 1, 2)}, n => Err(bad(n)) }`, ENUM, `${XYZ})`],
    [`match r.read_u16()? { ${arms(0, 1, 2)}, _ => unreachable!() }`, ENUM, `${XYZ}, { tag: u16 })`],
    [
      `match r.read_u8()? { ${arms("X", "Self::WHY", "0x10")}, _ => Err(bad()) }`,
      `${ENUM} const X: u8 = 9; impl A { const WHY: u8 = 3; }`,
      'enumeration("A", { Y: u32, X: unit, Z: { to: u16 } }, { tags: { Y: 3, X: 9, Z: 16 } })',
    ],
    [`match Kind::try_from(r.read_u8()?).map_err(bad)? { ${kinds} }`, KIND, `${XYZ}, { tags: { X: 4 } })`],
    [
      `let kind = r.read_u8()?.try_into().map_err(bad)?; match kind { ${kinds} }`,
      KIND,
      `${XYZ}, { tags: { X: 4 } })`,
    ],
    [
      "if r.read_bool()? { return Ok(Self::Y(r.read()?)); } Ok(Self::X)",
      ENUM,
      'enumeration("A", { X: unit, Y: u32 })',
    ],
    [
      "let n = r.read_u8()?; if n == 0 { Ok(Self::X) } else if 1 == n { Ok(Self::Y(r.read()?)) } else { Err(bad()) }",
      ENUM,
      'enumeration("A", { X: unit, Y: u32 })',
    ],
    [
      "let b = if r.read_bool()? { Some(r.read_u32()?) } else { None }; make(b)",
      STRUCT,
      'struct("A", { b: option(u32) })',
    ],
    [
      "let b = r.read_bool()?.then(|| r.read_u32()).transpose()?; make(b)",
      STRUCT,
      'struct("A", { b: option(u32) })',
    ],
    ["let n = r.read_u8()?; Ok(match n { 0 => Self::X, _ => Self::Y(n as u32) })", ENUM, "u8"],
  ])("%s", (body, items, expected) => expect(read(body, items)).toBe(expected));

  test("what stands between a tag and its branch is in each variant", () => {
    const body =
      "let tag = r.read_u8()?; let id = r.read_u8()?; match tag { 0 => Ok(Self::X), 1 => { let n = r.read_u8()?; Ok(Self::Y(n.into())) } _ => Err(bad()) }";
    expectBytes(
      reading(body, ENUM),
      "A",
      "01 07 08",
      { tag: "Y", value: { id: 7, n: 8 } },
      { format: "winter" },
    );
  });

  test("a tag that is an enum has that enum's numbers", () => {
    const kind =
      "enum Kind { X, Y, Z } impl Deserializable for Kind { fn read_from<R>(r: &mut R) -> Result<Self, E> { match r.read_u8()? { 9 => Ok(Self::X), 8 => Ok(Self::Y), 7 => Ok(Self::Z), _ => Err(bad()) } } }";
    expectBytes(
      reading(`match r.read()? { ${kinds} }`, `${ENUM} ${kind}`),
      "A",
      "07 0100",
      { tag: "Z", value: { to: 1 } },
      { format: "winter" },
    );
  });

  test.each([
    [
      "if r.read_u8()? != 1 { return Err(bad()); } let b = r.read_u32()?; make(b)",
      'magic([0x01], struct("A", { b: u32 }))',
    ],
    [
      "let a = r.read_u8()?; let 0x0102 = r.read_u16()? else { return Err(bad()) }; let b = r.read_u32()?; make(a, b)",
      'struct("A", { a: u8, b: magic([0x02, 0x01], u32) })',
    ],
    [
      "let (x, y) = (r.read_u8()?, 1); let z = r.read_u8()?; if x != 1 || z != 2 { Err(bad())? } let b = r.read_u32()?; make(b)",
      'magic([0x01, 0x02], struct("A", { b: u32 }))',
    ],
    [
      "let a = r.read_usize()?; if a != 0 { return Err(bad()); } make(a)",
      'struct("A", { a: constant(0, usize) })',
    ],
    ["let a = r.read_u8()?; if strict() && a != 1 { return Err(bad()); } make(a)", 'struct("A", { a: u8 })'],
  ])("a checked number is a constant: %s", (body, expected) => expect(read(body)).toBe(expected));
});

describe("helpers", () => {
  test.each([
    [
      "fn pair<R>(r: &mut R) -> Result<A, E> { let a = r.read_u8()?; let b = r.read_u32()?; make(a, b) }",
      "pair(r)",
      AB,
    ],
    [
      "mod m { pub fn get<T, R>(r: &mut R) -> Result<T, E> { r.read() } }",
      "let a = m::get::<u8, _>(r)?; let b: u32 = m::get(&mut *r)?; make(a, b)",
      AB,
    ],
    [
      "impl A { fn rest<R>(r: &mut R, all: bool) -> Result<u32, E> { if all { r.read() } else { Ok(0) } } }",
      "let a = r.read_u8()?; let b = Self::rest(r, true)?; Self::rest(r, false)?; make(a, b)",
      AB,
    ],
    [
      "macro_rules! get { ($r:expr, $t:ty) => { <$t>::read_from($r)? } }",
      "let a = get!(r, u8); let b = get!(r, u32); make(a, b)",
      AB,
    ],
    [
      "struct B; impl B { fn read_from<R>(r: &mut R) -> Result<u32, E> { r.read() } }",
      "let a = r.read_u8()?; let b = B::read_from(r)?; make(a, b)",
      AB,
    ],
  ])("%s is followed", (helper, body, expected) => expect(read(body, `${STRUCT} ${helper}`)).toBe(expected));

  test("a generic impl is a function, and one for the default arguments is taken with them", () => {
    const impl = (head, type) => `struct A<T = u16>(Vec<T>); impl${head} Deserializable for ${type} {
      fn read_from<R>(r: &mut R) -> Result<Self, E> { let n = r.read_u8()?; Ok(Self(r.read_many(n.into())?)) } }`;
    expect(generated(impl("<U>", "A<U>"), { format: "winter" }).code).toContain(
      "return define(() => prefixed(u8, vec(t)));",
    );
    expect(generated(impl("", "A"), { format: "winter" }).types.map(({ name }) => name)).toEqual([
      "AOfU16",
      "A",
    ]);
    expectBytes(impl("", "A"), "A", "01 0200", [2], { format: "winter" });
    expect(refusal(impl("", "A"), "A<u8>", { format: "winter" })).toContain("by hand, but not for `A<u8>`");
  });
});

describe("what is not understood is refused where it stands", () => {
  test.each([
    ["let a = elsewhere(r)?; make(a)", "«elsewhere» it cannot be followed into `elsewhere`"],
    ["let a = r.read_varint()?; make(a)", "«r.read_varint» it cannot be followed into `read_varint`"],
    ["let a = Wrapper::new(r).get()?; make(a)", "«Wrapper::new» cannot find `Wrapper`"],
    ["let a = unknown!(r); make(a)", "«unknown!» it cannot be followed into `unknown!`"],
    ["let a = retry(|| r.read_u8())?; make(a)", "«retry» it cannot be followed into `retry`"],
    [
      "let a = r.read_many_iter::<u8>(4)?.take(2).collect(); make(a)",
      "«r.read_many_iter::<u8>» it cannot be followed into `take`",
    ],
    ["let a = r.read_u8().unwrap_or(0); make(a)", `«r.read_u8» ${RECOVERS}`],
    ["let a = match r.read_u8() { Ok(a) => a, Err(_) => 0 }; make(a)", `«r.read_u8» ${RECOVERS}`],
    ["if let Ok(a) = r.read_u8() { return make(a); } make(0)", `«r.read_u8» ${RECOVERS}`],
    [
      "let a = r.read_u8()?; if !r.has_more_bytes() { return make(a, 0); } make(a, r.read_u32()?)",
      `«r.has_more_bytes» ${UNTAGGED}`,
    ],
    ["if r.peek_u8()? == 0 { make(r.read_u8()?) } else { make(r.read_u32()?) }", `«r.peek_u8» ${UNTAGGED}`],
    ["let a = r.read_u8()?; if a > 3 { r.read_u32()?; } make(a)", `«a» ${UNTAGGED}`],
    ["let a = r.read_u8()?; if a & 1 == 1 { r.read_u32()?; } make(a)", `«a» ${UNTAGGED}`],
    ["let a = r.read_u8()?; leave_if!(a); make(a, r.read_u32()?)", `«leave_if!» ${UNTAGGED}`],
    [
      "let a = r.read_u8()?; for x in all() { if x == a { return make(a); } } make(r.read_u32()?)",
      `«return» ${UNTAGGED}`,
    ],
    [
      "let a = r.read_u8()?; if a == 0 { return make(a); } make(r.read_u32()?)",
      "«r.read_u8» what follows depends on this, and every number that is not named is taken for one more case",
    ],
    [
      "for _ in 0..4 { if r.read_u8()? == 0 { break; } } make()",
      "«break» this ends a loop over the bytes, and is no count",
    ],
    [
      "for i in 0..4 { if odd(i) { continue; } r.read_u8()?; } make()",
      "«continue» this ends a loop over the bytes, and is no count",
    ],
    [
      "while r.has_more_bytes() { r.read_u8()?; } make()",
      "«while» this ends a loop over the bytes, and is no count",
    ],
    ["'a: { if odd() { break 'a; } r.read_u8()?; } make()", "«break» this jumps to a label"],
    [
      "#[cfg(unix)] let a = r.read_u8()?; make()",
      "«let» this code depends on `cfg(unix)`, which the source does not settle",
    ],
    ["let a = r.read_u8()? make(a)", "«make» expected `;`, found `make`"],
    ["todo!()", "«impl» it never reads a value"],
  ])("%s", (body, expected) => expect(read(body)).toBe(expected));

  test("a helper that calls itself", () => {
    const helper = "fn more<R>(r: &mut R) -> Result<u8, E> { if r.read_bool()? { more(r) } else { Ok(0) } }";
    expect(read("make(more(r)?)", `${STRUCT} ${helper}`)).toBe("«more» `more` calls itself");
  });

  test("a macro whose own variable has the name of its caller's", () => {
    const macro = "macro_rules! many { ($r:expr, $count:expr) => {{ let n = 2; $r.read_vec($count)? }} }";
    expect(read("let n = r.read_usize()?; make(many!(r, n))", `${STRUCT} ${macro}`)).toBe(
      "«many!» it cannot be followed into `many!`",
    );
  });

  test("with the fields on the way", () => {
    expect(
      refusal(reading("let a = r.read_u8()?; let b = Missing::read_from(r)?; make(a, b)"), "A", {
        format: "winter",
      }),
    ).toMatch(
      /^cannot generate A → b: input.rs:2:\d+: cannot find `Missing`; give it a codec with --override Missing=/,
    );
  });

  test.each([
    [
      "branches that double",
      `${Array.from({ length: 20 }, (_, n) => `fn f${n}<R>(r: &mut R) { f${n + 1}(r); f${n + 1}(r); }`).join(" ")} fn f20<R>(r: &mut R) {}`,
      "f0(r); make()",
      /more than 200000 steps/,
    ],
    ["a long chain", "", `make(1${" + 1".repeat(5000)})`, /nest more than 128 deep/],
    ["deep closures", "", `make(${"|| ".repeat(5000)}1)`, /nest more than 128 deep/],
  ])("%s", (_, helpers, body, reason) => expect(read(body, `${STRUCT} ${helpers}`)).toMatch(reason));
});

describe("the writer", () => {
  const READ = "let a = r.read_u8()?; let b = r.read_u32()?; make(a, b)";
  const LIST = "let n = r.read_u8()?; let items = r.read_many::<u16>(n as usize)?; make(items)";

  test("that writes whole fields in turn gives those, and needs no reader", () => {
    const source = writing("self.items.write_into(w); w.write_u32(self.b)");
    expectBytes(source, "A", "03 0700 01000000", { items: [7], b: 1 }, { format: "winter" });
    const expected = 'struct("A", { a: constant(1, u8), b: u32 })';
    expect(
      both(
        "if r.read_u8()? != 1 { return Err(bad()); } make(r.read_u32()?)",
        "w.write(self.a); w.write(self.b)",
      ),
    ).toBe(expected);
  });

  test("and is then believed over a reader that cannot be followed, with a note", () => {
    const { types, notes } = generated(writing("w.write(self.a)", reading("elsewhere(r)")), {
      format: "winter",
    });
    expect(types).toHaveLength(1);
    expect(notes).toEqual(["`A` is laid out as it is written, since its `read_from` cannot be followed"]);
  });

  test.each([
    ["w.write_u8(self.b as u8)", 'struct("A", { b: u8 })'],
    [
      "w.write_u8(self.items.len() as u8); w.write_many(&self.items)",
      'struct("A", { items: prefixed(u8, vec(u16)) })',
    ],
    ["w.write_many(&self.items)", `«w.write_many» ${UNCOUNTED}`],
    ["w.write(self.b.to_bytes())", `«w.write» ${UNTYPED}`],
    ["w.write(digest(self))", `«w.write» ${UNTYPED}`],
    ["if self.a > 0 { w.write(self.b); }", `«self.a» ${UNTAGGED}`],
  ])("alone: %s", (body, expected) => expect(outcomeOf(writing(body), "winter")).toBe(expected));

  test.each([
    [READ, "w.write_u8(self.a); w.write_bytes(&self.b.to_le_bytes())"],
    [READ, "w.write(first(self)); w.write_u32(self.b + 1)"],
    [READ, "elsewhere(self, w)"],
    [LIST, "w.write_u8(self.count()); for item in &self.items { w.write_u16(*item); }"],
  ])("may say less than the reader: %s, %s", (reader, writer) =>
    expect(both(reader, writer)).toMatch(/^struct/),
  );

  test.each([
    [READ, "w.write(self.b); w.write(self.a)"],
    [READ, "w.write(self.a)"],
    [READ, "w.write(self.a); w.write(self.b); w.write(self.a)"],
    [READ, "w.write(self.a); w.write_u64(self.b as u64)"],
    [READ, "w.write(first(self)); w.write_u16(self.b as u16)"],
    [READ, "w.write(self.a); if self.b > 0 { w.write(self.b); }"],
    ["let b = r.read_u8()?; let a = r.read_u8()?; make(a, b)", "w.write(self.a); w.write_u8(self.b as u8)"],
    [LIST, "w.write(&self.items)"],
    [LIST, "w.write_u8((self.items.len() - 1) as u8); w.write_many(&self.items)"],
    [
      LIST.replace("as usize", "as usize + 1"),
      "w.write_u8(self.items.len() as u8); w.write_many(&self.items)",
    ],
    [
      `if r.read_u8()? != 1 { return Err(bad()); } ${READ}`,
      "w.write_u8(2); w.write(self.a); w.write(self.b)",
    ],
  ])("must not say otherwise: %s, %s", (reader, writer) => expect(both(reader, writer)).toBe(DIFFERS));

  test("may give the tag of the case that a reader takes for all other numbers", () => {
    const reader = "if r.read_u8()? == 0 { Ok(Self::X) } else { Ok(Self::Y(r.read()?)) }";
    const writer = (x, y, type) =>
      `match self { Self::X => w.write_u8(${x}), Self::Y(n) => { w.write_u8(${y}); w.write(*n as ${type}) } }`;
    const items = "enum A { X, Y(u32) }";
    expect(both(reader, writer(0, 5, "u32"), items)).toBe(
      'enumeration("A", { X: unit, Y: u32 }, { tags: { Y: 5 } })',
    );
    expect(both(reader, writer(1, 0, "u32"), items)).toBe(DIFFERS);
    expect(both(reader, writer(0, 1, "u16"), items)).toBe(DIFFERS);
  });

  test("nor give a variant another tag", () => {
    const reader = "match r.read_u8()? { 0 => Ok(Self::X), 1 => Ok(Self::Y(r.read()?)), _ => Err(bad()) }";
    const writer = (x, y) =>
      `w.write_u8(match self { Self::X => ${x}, _ => ${y} }); if let Self::Y(n) = self { w.write(n); }`;
    const items = "enum A { X, Y(u32) }";
    expect(both(reader, writer(0, 1), items)).toBe('enumeration("A", { X: unit, Y: u32 })');
    expect(both(reader, writer(1, 0), items)).toBe(DIFFERS);
  });
});

test("a type with these traits needs no format", () => {
  const source = `${reading("make(r.read_u16()?)")} #[derive(Serialize)] struct B(u8);`;
  expect(codecFor(source, "Vec<A>")._unsafeUnwrap().toBytes([1])).toEqual(Uint8Array.of(3, 1, 0));
  for (const type of ["B", "(A, B)", "u8"])
    expect(codecFor(source, type).error?.remedy).toBe("give --format");
});

test("the module says that the checks of a reader are not run, and renames no derived type", () => {
  const impl =
    "impl Deserializable for Key { fn read_from<R>(r: &mut R) -> Result<Self, E> { Self::new(r.read_u16()?) } }";
  const plain = "impl Serializable for Key { fn write_into<W>(&self, w: &mut W) { w.write(self.0) } }";
  const { code, types } = generated(
    `mod a { struct Key(u8); ${plain} } mod b { /// A key.\n struct Key(u8); ${impl} }`,
    { format: "winter" },
  );
  expect(types.map(({ name }) => name)).toEqual(["Key", "BKey"]);
  expect(code).toMatch(/A key\.\n \*\n \* Laid out from code .* Its checks are not run/);
});
