import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, MinimalReader, toHex } from "../../test/support.js";
import {
  array,
  bcs,
  bincode1,
  bincode2,
  bool,
  borsh,
  bounded,
  bytes,
  checksummed,
  cobs,
  custom,
  EncoderStream,
  enumeration,
  fromBytes,
  inFormat,
  lazy,
  littleEndian,
  magic,
  map,
  nativeFormat,
  ok,
  option,
  perFormat,
  postcard,
  prefixed,
  readAll,
  readStream,
  result,
  SliceReader,
  sized,
  string,
  struct,
  takeFromBytes,
  toBytes,
  trailing,
  tuple,
  u8,
  u16,
  u32,
  unit,
  VecWriter,
  vec,
  versioned,
  winter,
} from "../index.js";
import { explain, fromJson, inspect, toJson } from "../inspect/index.js";

const member = nativeFormat(borsh, struct("member", { name: string }));
const reading = nativeFormat(postcard, u16);
const members = vec(member);
const value = [{ name: "a" }];
const IN_BORSH = "01000000 01000000 61";

test("spreads to what is built around it", () => {
  expectWire(members, value, IN_BORSH);
  expectWire(struct("s", { id: u16, at: option(reading) }), { id: 300, at: 1 }, "ac02 01 01");
  expectWire(sized(reading), 300, "02 ac02");
  expectWire(vec(lazy(() => member)), value, IN_BORSH);
  expectWire(perFormat("p", { serde: members, borsh: members }), value, IN_BORSH);
  expectWire(bounded(1, nativeFormat(borsh, vec(u8))), [7], "01000000 07");
  expectWire(vec(prefixed(u8, nativeFormat(borsh, bytes))), [hex("07")], "01000000 01 07");
  expect(members.minSerializedSize()).toBe(4);
});

test("an old version counts, so that a new one does not change the bytes around it", () => {
  expectWire(vec(versioned("v", { 1: reading, 2: u16 })), [300], "01 02 ac02");
});

test("the options or an inFormat name another, which opens what was stored with winter around it", () => {
  expectWire(members, value, "03 01000000 61", { format: winter });
  expectWire(inFormat(bcs, members), value, "01 01000000 61");
  expectWire(vec(inFormat(borsh, member)), value, "03 01000000 61");
  expectWire(member, value[0], "01000000 61", { format: postcard });
  expectWire(perFormat("p", { winter: vec(u8), borsh: nativeFormat(borsh, vec(u8)) }), [7], "03 07");
});

test("winter by inFormat holds where no format is chosen, for a reader of the user's and in the dump", () => {
  const stored = inFormat(winter, vec(nativeFormat(borsh, u8)));
  expect(new MinimalReader(hex("03 07")).read(stored).value).toEqual([7]);
  expect(inspect(stored, hex("03 07")).root.value).toEqual([7]);
});

test("every entry point follows it", async () => {
  const input = hex(IN_BORSH);
  const limits = { budget: 100, format: undefined };
  const results = [
    fromBytes(members, input, limits),
    takeFromBytes(members, input).map((taken) => taken.value),
    new SliceReader(input).read(members),
    members.readFrom(new MinimalReader(input)),
    new SliceReader(input).readMany(members, 1).map(([first]) => first),
    ...readAll(members, input, limits),
    (await readStream(members, [input]).next()).value,
  ];
  expect(results.map((each) => each.value)).toEqual(results.map(() => value));
  expect(inspect(members, input).root.value).toEqual(value);
  expect(explain(members, input)).toMatch(/read 9 bytes in the borsh format$/);

  const writer = new VecWriter();
  writer.write(members, value);
  writer.writeLength(1);
  expect(writer.toBytes()).toEqual(hex(`${IN_BORSH} 03`));
  const encoder = new EncoderStream(members);
  encoder.writable.getWriter().write(value);
  expect((await encoder.readable.getReader().read()).value).toEqual(input);
  const frames = readAll(sized(nativeFormat(borsh, bool)), hex("01000000 07 01000000 01"), { recover: true });
  expect([...frames].map((frame) => frame.unwrapOr("damaged"))).toEqual(["damaged", true]);
});

test("it holds inside a hand-written type, and does not spread out of one", () => {
  class Team {
    static readFrom = (source) => members.readFrom(source).map((list) => Object.assign(new Team(), { list }));
    writeInto(target) {
      members.writeInto(target, this.list);
    }
  }
  const team = decoded(Team, IN_BORSH, { canonical: true });
  expect([team.list, toBytes(team)]).toEqual([value, hex(IN_BORSH)]);
  expectWire(vec(Team), [team], `03 ${IN_BORSH}`);
  expectWire(vec(nativeFormat(borsh, Team)), [team], `01000000 ${IN_BORSH}`);
  expectWire(inFormat(winter, Team), team, "03 01000000 61");
});

test("a hand-written type that has asked for the format is not given another", () => {
  const framing = (body) =>
    custom("framed", {
      read: (source) => source.readU8().andThen(() => source.format && source.read(body)),
      write(target, value) {
        target.writeU8(body.serializedSize(value, target.format));
        target.write(body, value);
      },
    });
  const level = nativeFormat(borsh, u8);
  const framed = framing(vec(level));
  const told = "has said that its format is winter, but this codec's native one is borsh";
  expect(() => framed.toBytes([7])).toThrow(told);
  expect(errorOf(framed, "02 0307").message).toContain(told);
  expect(toHex(framed.toBytes([7], winter))).toBe("020307");
  expect(toHex(nativeFormat(borsh, framed).toBytes([7]))).toBe("050100000007");
  expect(toHex(framing(tuple(level, u8)).toBytes([7, 8]))).toBe("020708");
});

test("hand-written types beside it are told, in JSON too", () => {
  const count = custom("count", {
    read: (source) => source.read(u16),
    write: (target, n) => target.write(u16, n),
  });
  expectWire(tuple(count, reading), [300, 1], "ac02 01");
  expect(toJson(tuple(count, reading), [300, 1])).toBe('["ac02",1]');
  expect(fromJson(tuple(count, reading), '["ac02",1]').value).toEqual([300, 1]);
  const named = { readFrom: (source) => ok(source.format) };
  expect(decoded(named, "")).toBe(winter);
});

const both = tuple(member, reading);
const pair = [{ name: "" }, 1];

test.each([
  [both, pair, "00000000 01"],
  [
    struct("s", { id: u8, both: option(both), crc: littleEndian(u16) }),
    { id: 1, both: null, crc: 2 },
    "01 00 0200",
  ],
  [enumeration("e", { A: member, B: reading }), { tag: "B", value: 300 }, "01 ac02"],
  [cobs(magic([7], array(both, 0))), [], "02 07 00"],
  [prefixed(u8, vec(both)), [], "00"],
  [tuple(u32, member, nativeFormat(bincode1, u8)), [1, { name: "" }, 2], "01000000 00000000 02"],
])(
  "%#: two native formats need no choice where the bytes around them are the same",
  (codec, held, literal) => {
    expectWire(codec, held, literal);
  },
);

test.each([
  vec(both),
  sized(both),
  tuple(u16, both),
  tuple(
    lazy(() => string),
    both,
  ),
  result(member, reading),
  enumeration("e", { A: member, B: reading }, { tags: { B: 200 } }),
  checksummed(both, u32, () => 0),
  tuple(both, { readFrom: () => ok(0) }),
])("%#: and are refused where they are not", (codec) => {
  const message =
    "this codec holds types whose native formats are borsh and postcard, and the bytes around them differ in the two: pass a format, or bind it with nativeFormat";
  const uses = [
    () => codec.tryToBytes(null),
    () => codec.fromBytes(hex(""), { canonical: true }),
    () => readStream(codec, []),
    () => new EncoderStream(codec),
    () => toJson(codec, null),
    () => fromJson(codec, "null"),
    () => explain(codec, hex("")),
  ];
  for (const use of uses) expect(use).toThrow(new TypeError(message));
  expect(errorOf(codec, "", borsh).kind).toBe("UnexpectedEof");
});

test("formats that differ only past a byte's range, or in the order of keys, differ", () => {
  const alike = (other) => tuple(reading, nativeFormat(other, unit));
  expect(() => vec(alike(bincode2)).toBytes([])).toThrow("postcard and bincode2");
  expect(toHex(vec(alike(bcs)).toBytes([]))).toBe("00");
  expect(() => map(u8, alike(bcs)).toBytes(new Map())).toThrow("postcard and bcs");
});

test("is found behind a lazy that is defined later, and in a generic type that holds itself", () => {
  const table = {};
  const list = vec(lazy(() => table.member));
  expect(toHex(list.toBytes([]))).toBe("01");
  table.member = member;
  expect(list.toBytes(value)).toEqual(hex(IN_BORSH));

  const treeOf = (t) =>
    struct("tree", { t, left: option(lazy(() => treeOf(t))), right: vec(lazy(() => treeOf(t))) });
  expectWire(treeOf(u16), { t: 300, left: null, right: [] }, "2c01 00 01");
  expectWire(treeOf(lazy(() => reading)), { t: 300, left: null, right: [] }, "ac02 00 00");
});

test("two of them do not hinder building a codec that is then given a format", () => {
  const appended = trailing(vec(both), []);
  expect(toHex(appended.toBytes([], borsh))).toBe("00000000");
  expect(decoded(appended, "", borsh)).toEqual([]);
});

test("takes a format first", () => {
  expect(() => nativeFormat("borsh", u8)).toThrow(
    "nativeFormat takes an exported format such as borsh first",
  );
});
