import { describe, expect, test } from "vitest";
import { BORSH, expectBytes } from "../support.js";
import { outcomeOf } from "./support.js";

const reader = (body) =>
  `impl BorshDeserialize for A { fn deserialize_reader<R: Read>(r: &mut R) -> io::Result<Self> { ${body} } }`;
const writer = (body) =>
  `impl BorshSerialize for A { fn serialize<W: Write>(&self, w: &mut W) -> io::Result<()> { ${body} } }`;
const outcome = (...items) => outcomeOf(items.join("\n"), "borsh");

const BYTES = "struct A(Vec<u8>);";
const UNCOUNTED = "«r.read_exact» the number of these is neither a constant nor a plain count from the wire";

describe("a reader", () => {
  test.each([
    ["Ok(Self(BorshDeserialize::deserialize_reader(r)?))", "bytes"],
    ["let mut buf = [0; 4]; r.read_exact(&mut buf)?; Ok(Self(buf.to_vec()))", "byteArray(4)"],
    ["let mut buf = Box::new([0u8; 4]); r.read_exact(buf.as_mut())?; make(buf)", "byteArray(4)"],
    ["let mut buf = [0; 9]; r.read_exact(&mut buf[1..4])?; make(buf)", "byteArray(3)"],
    [
      "let n = u8::deserialize_reader(r)?; let mut buf = vec![0; n as usize]; r.read_exact(&mut buf)?; Ok(Self(buf))",
      "prefixed(u8, bytes)",
    ],
    [
      "let mut n = [0; 2]; r.read_exact(&mut n)?; let mut buf = vec![0; u16::from_be_bytes(n).into()]; r.read_exact(&mut buf)?; make(String::from_utf8(buf))",
      "prefixed(bigEndian(u16), string)",
    ],
    [
      "let n = u8::deserialize_reader(r)?; let mut buf = vec![0; n as usize]; buf.push(0); r.read_exact(&mut buf)?; make(buf)",
      UNCOUNTED,
    ],
    ["let mut buf = fresh(); r.read_exact(&mut buf)?; make(buf)", UNCOUNTED],
    [
      "let mut buf = vec![]; r.read_to_end(&mut buf)?; Ok(Self(buf))",
      "«r.read_to_end» it cannot be followed into `read_to_end`",
    ],
    [
      "let first = u8::deserialize_reader(r)?; Ok(Self(Vec::deserialize_reader(&mut [first].chain(r))?))",
      "«[first].chain» it cannot be followed into `chain`",
    ],
  ])("%s", (body, expected) => expect(outcome(BYTES, reader(body))).toBe(expected));

  test("before Borsh 0.10 is given a slice, which it must not cut itself", () => {
    const old = (body) =>
      `impl BorshDeserialize for A { fn deserialize(buf: &mut &[u8]) -> io::Result<Self> { ${body} } }`;
    expect(outcome(BYTES, old("Vec::deserialize(buf).map(Self)"))).toBe("bytes");
    expect(outcome(BYTES, old("*buf = &buf[1..]; Vec::deserialize(buf).map(Self)"))).toMatch(
      /^«buf\[1..\]» it cannot be followed/,
    );
  });

  test("may check a tag before it leaves the rest to a derived enum", () => {
    const inner = `${BORSH} enum Inner { X(u8), Y } #[derive(BorshSerialize)] struct A(Inner);`;
    const body = (more) =>
      `match u8::deserialize_reader(r)? { n if banned(n) => Err(bad()), n => { ${more} borsh::de::EnumExt::deserialize_variant(r, n).map(Self) } }`;
    expectBytes(`${inner} ${reader(body(""))}`, "A", "00 07", { tag: "X", value: 7 });
    expect(outcome(inner, reader(body("u8::deserialize_reader(r)?;")))).toMatch(
      /is given a tag that does not stand just before it$/,
    );
  });
});

describe("a derive on one side", () => {
  const derives = (trait) => `#[derive(Borsh${trait})] struct A { a: u8, b: u16 }`;

  test("gives the value, where the other side agrees", () => {
    const expected = 'struct("A", { a: u8, b: u16 })';
    expect(
      outcome(
        derives("Serialize"),
        reader("let (x, y): (u8, u16) = BorshDeserialize::deserialize_reader(r)?; check(x, y)"),
      ),
    ).toBe(expected);
    expect(
      outcome(derives("Deserialize"), writer("self.a.serialize(w)?; w.write_all(&self.b.to_le_bytes())")),
    ).toBe(expected);
  });

  test.each([
    ["self.b.serialize(w)?; self.a.serialize(w)", "«impl» it reads another layout than it writes"],
    [
      "self.a.serialize(w)?; w.write_all(&self.b.to_be_bytes())",
      "«impl» it reads another layout than it writes",
    ],
    [
      "self.a.serialize(w)?; text(self.b).serialize(w)",
      "«text» the type of this is not stated, nor follows from how it is used",
    ],
    ["elsewhere(self, w)", "«elsewhere» it cannot be followed into `elsewhere`"],
  ])("does not excuse the writer %s", (body, expected) =>
    expect(outcome(derives("Deserialize"), writer(body))).toBe(expected),
  );
});

test("a writer alone gives an enum its tags", () => {
  const body = `BorshSerialize::serialize(&(self.kind() as u8), w)?; match self { Self::X(n) => n.serialize(w), Self::Y => Ok(()) }`;
  const items =
    "enum A { X(u16), Y } enum Kind { P = 7, Q = 3 } impl A { fn kind(&self) -> Kind { match self { A::X(_) => Kind::P, A::Y => Kind::Q } } }";
  expect(outcome(items, writer(body))).toBe(
    'enumeration("A", { Y: unit, X: u16 }, { tags: { Y: 3, X: 7 } })',
  );
});

test("a field's functions are followed", () => {
  const source = (
    cast,
  ) => `${BORSH} struct A { #[borsh(serialize_with = "put", deserialize_with = "get")] n: u64 }
    fn put<W: Write>(n: &u64, w: &mut W) -> io::Result<()> { (*n as ${cast}).serialize(w) }
    fn get<R: Read>(r: &mut R) -> io::Result<u64> { Ok(u16::deserialize_reader(r)?.into()) }`;
  expect(outcome(source("u16"))).toBe('struct("A", { n: u16 })');
  expect(outcome(source("u32"))).toBe("«deserialize_with» it reads another layout than it writes");
});

test("bincode's own traits are followed too", () => {
  const source = `struct A { a: u8, b: String }
    impl bincode::Encode for A { fn encode<E>(&self, e: &mut E) -> Result<(), EncodeError> { self.b.encode(e)?; bincode::Encode::encode(&self.a, e) } }
    impl<C> bincode::Decode<C> for A { fn decode<D>(d: &mut D) -> Result<Self, DecodeError> { Ok(Self { b: bincode::Decode::decode(d)?, a: u8::decode(d)? }) } }`;
  expect(outcomeOf(source, "bincode2")).toBe('struct("A", { b: string, a: u8 })');
});
