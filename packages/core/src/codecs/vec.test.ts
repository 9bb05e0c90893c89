import { expect, test } from "vitest";
import { errorOf, expectWire, refusalOf, toHex } from "../../test/support.js";
import {
  bincode1,
  borsh,
  enumeration,
  f32,
  i16,
  lazy,
  ok,
  perFormat,
  SliceReader,
  set,
  sized,
  string,
  transform,
  tuple,
  u8,
  u16,
  u64,
  unit,
  unitEnum,
  usize,
  vec,
} from "../index.js";

test("a length, then the elements", () => {
  expectWire(vec(u16), [1, 2], "05 0100 0200");
  expectWire(vec(vec(string)), [[], ["a"]], "05 01 03 03 61");
  expect(refusalOf(vec(u8), "ab").message).toBe(
    'failed to serialize vec → invalid type: string "ab", expected an array',
  );
});

test("a long list of integers is exact to its last element, and names a bad one", () => {
  const values = Array.from({ length: 35 }, (_, index) => -index - 1);
  expectWire(vec(i16), values, `47 ${toHex(new Uint8Array(Int16Array.from(values).buffer))}`);
  for (const index of [0, 17, 34]) expect(refusalOf(vec(i16), values.with(index, 0.5)).path).toEqual([index]);
  expect(refusalOf(vec(u8), new Array(40)).path).toEqual([0]);
});

test("a claimed count reserves nothing", () => {
  expect(errorOf(vec(u64), "ffffffff", { format: borsh })).toMatchObject({ kind: "UnexpectedEof", path: [] });
  expect(errorOf(vec(u64), "ff".repeat(8), { format: bincode1 }).kind).toBe("UnexpectedEof");
});

test("empty elements share one allowance per decode", () => {
  const counts = (...list) => Uint8Array.from(list.flatMap((count) => [...usize.toBytes(count)]));
  expectWire(vec(unit), [null, null, null], "07");
  expect(vec(unit).fromBytes(counts(65_536)).value).toHaveLength(65_536);
  expect(errorOf(vec(unit), counts(65_537)).message).toBe(
    "failed to deserialize vec → invalid length 65537, expected at most 65536 elements that take no bytes, in all",
  );
  expect(errorOf(vec(vec(unit)), counts(2, 40_000, 40_000)).path).toEqual([1]);
  expect(errorOf(vec(sized(vec(unit))), counts(2, 3, 40_000, 3, 40_000)).path).toEqual([1]);
  const reader = new SliceReader(counts(40_000, 40_000));
  expect([reader.read(vec(unit)).isOk(), reader.read(vec(unit)).isOk()]).toEqual([true, true]);
});

test("borsh has no collections of zero-sized types", () => {
  expect(errorOf(vec(unit), "00000000", { format: borsh }).message).toBe(
    "failed to deserialize vec → the borsh format does not support collections of zero-sized types",
  );
});

test("to borsh an enum of one variant is zero-sized, unless it has a repr", () => {
  const options = { format: borsh };
  expectWire(vec(unitEnum("e", ["A"], { tag: u8 })), ["A"], "01000000 00", options);
  const withRepr = enumeration("e", { A: unit }, { tag: u8, tags: { A: 5 } });
  expectWire(set(tuple(withRepr)), new Set([[{ tag: "A", value: null }]]), "01000000 05", options);
  expectWire(vec(unitEnum("e", ["A"], { tags: { A: [1, 2] } })), ["A"], "01000000 0102", options);
  expect(errorOf(vec(unitEnum("e", ["A"])), "01000000 00", options).rootCause().message).toBe(
    "the borsh format does not support collections of zero-sized types; if the enum has a #[repr], give it { tag: u8 }",
  );
});

test("what is zero-sized is asked of the layout that borsh has", () => {
  const padding = transform(u8, { from: () => ok(null), into: () => 0 });
  expectWire(vec(perFormat("p", { winter: unit, borsh: padding })), [null], "01000000 00", { format: borsh });
  expect(errorOf(vec(perFormat("p", { winter: padding, borsh: unit })), "00000000", borsh).kind).toBe(
    "InvalidType",
  );
});

test("a list in borsh may hold the type that it is in", () => {
  const tree = tuple(vec(lazy(() => tree)));
  expectWire(tree, [[[[]]]], "01000000 00000000", { format: borsh });
});

test("a class is an element, and only its instances are written", () => {
  class Flag {
    static readFrom = (source) => source.readBool().map(() => new Flag());
    writeInto(target) {
      target.writeBool(true);
    }
  }
  expectWire(vec(Flag), [new Flag()], "03 01");
  expect(refusalOf(vec(Flag), [{ writeInto() {} }]).message).toBe(
    "failed to serialize vec[0] → invalid type: an object, expected an instance of Flag",
  );
});

test("takes a typed array, and names a refused value by its class", () => {
  expect(toHex(vec(f32).toBytes(Float32Array.of(1)))).toBe("030000803f");
  expect(
    [new Set(), new ArrayBuffer(1), Object.create(null)].map(
      (value) => refusalOf(vec(u8), value).rootCause().message,
    ),
  ).toEqual(
    ["a Set", "an ArrayBuffer", "an object"].map((found) => `invalid type: ${found}, expected an array`),
  );
});
