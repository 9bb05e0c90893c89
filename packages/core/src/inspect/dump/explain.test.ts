import { expect, test } from "vitest";
import { hex } from "../../../test/support.js";
import {
  bincode1,
  bool,
  borsh,
  byteArray,
  enumeration,
  lazy,
  map,
  option,
  padded,
  postcard,
  refine,
  sized,
  string,
  struct,
  u8,
  u16,
  u32,
  unit,
  vec,
  winter,
} from "../../index.js";
import { explain, inspect } from "../index.js";

const user = struct("user", { id: u32, username: string, active: bool, preferences: option(u16) });
const lines = (...parts) => parts.join("\n");
const outline = ({ path, label, start, end, children }) => [
  `${path.join(".")} ${label} ${start}..${end}`,
  ...children.flatMap(outline),
];

test("inspect gives the tree of reads, up to the failure", () => {
  const message = enumeration("message", { Ping: unit, Say: sized(map(u8, bool)) });
  const { root, error } = inspect(message, hex("01 07 03 09 02"));
  expect(outline(root)).toEqual([
    " message 0..5",
    " tag 0..1",
    "Say sized 1..5",
    "Say length 1..2",
    "Say map 2..5",
    "Say length 2..3",
    "Say.0.key u8 3..4",
    "Say.0.value bool 4..5",
  ]);
  expect([root.ok, root.children[0].value, error.path]).toEqual([false, "Say", ["Say", 0, "value"]]);
});

test("a hand-written type shows as far as its reads go", () => {
  class Packet {
    static readFrom = (source) => source.readU8().andThen((count) => source.readMany(u16, count));
    writeInto() {}
  }
  expect(outline(inspect(Packet, hex("02 0100 02")).root)).toEqual([
    " Packet 0..3",
    " u8 0..1",
    " list 1..3",
    "0 u16 1..3",
    "1 u16 3..3",
  ]);
});

test("a cut string shows what its length claims", () => {
  expect(explain(user, hex("7b0000000b616c"))).toBe(
    lines(
      "offset  bytes           field     value",
      "     0  7b 00 00 00     id        123",
      "     4  0b              username  length 5",
      "     5  61 6c ·· ·· ··  username",
      "        ^^^^^^^^^^^^^^ the length claims 5 bytes, but 2 are left",
      "",
      "failed to deserialize user → username → unexpected EOF",
    ),
  );
});

test("a fault inside a field is marked in place, or on a row of its own if that is further in", () => {
  expect(explain(string, hex("07 61 ff 62"))).toContain(
    lines("     1  61 ff 62  (string)", "           ^^ invalid UTF-8"),
  );
  expect(explain(string, hex(`15 ${"61".repeat(9)} ff`))).toMatch(/ {4}10 {2}ff *\n {8}\^\^ invalid UTF-8/);
});

test("the wrong format is suggested", () => {
  const input = user.toBytes(
    { id: 1, username: "alice", active: true, preferences: null },
    { format: borsh },
  );
  expect(explain(user, input)).toMatch(
    /\nhint: these bytes decode whole as borsh; is winter the right format\?$/,
  );
});

test("a large input is folded to a window around the fault, within 80 columns", () => {
  const users = Array.from({ length: 5000 }, (_, id) => ({
    id,
    username: `\x1b[2J${"long ".repeat(20)}`,
    active: true,
    preferences: null,
  }));
  const input = vec(user).toBytes(users);
  input[input.length - 2] = 7;
  const table = explain(vec(user), input).split("\n\n")[0].split("\n");
  expect(table).toHaveLength(27);
  expect(table[9]).toContain("24976 rows folded");
  expect(table.at(-2)).toMatch(/07 +\[4999\]\.active$/);
  expect(table.filter((line) => line.length > 80 || line.includes("\x1b"))).toEqual([]);
});

test("with many, the bytes are records", () => {
  expect(explain(bool, hex("01 02"), { many: true })).toMatch(
    /\[1\]\n.*\n\nfailed to deserialize record\[1\]/,
  );
});

test("a value that a check refuses is marked as a whole, and a long reason is wrapped", () => {
  const type = struct("s", { name: refine(string, () => false, "word ".repeat(20).trim()) });
  expect(explain(type, hex("05 6869")).split("\n").slice(3, 7)).toEqual([
    "     0  05 68 69  name   all 3 bytes of it",
    "        ^^^^^^^^",
    `        ${"word ".repeat(14).trim()}`,
    `        ${"word ".repeat(6).trim()}`,
  ]);
});

test("input as deep as maxDepth allows is read", () => {
  const list = struct("list", { next: option(lazy(() => list)) });
  expect(explain(list, hex(`${"01".repeat(511)}00`))).toMatch(/read 512 bytes in the winter format$/);
});

test("a claim is given exactly, and in elements where it counts those", () => {
  expect(explain(vec(u8), hex("0b 01 02"))).toMatch(/claims 5 elements, at least 5 bytes, but 2 are left/);
  expect(explain(sized(u8), hex("0b 01 02"))).toMatch(/claims 5 bytes, but 2 are left/);
  for (const [format, literal] of [
    [winter, "00 0100000000000080"],
    [bincode1, "0100000000000080"],
    [postcard, "81808080808080808001"],
  ]) {
    const dump = explain(string, hex(literal), format);
    expect(dump).toContain("length 9223372036854775809");
    expect(dump).toContain("claims 9223372036854775809 bytes");
  }
  expect(explain(vec(u16), hex("80 01000000000020"))).toContain(
    "claims 9007199254740993 elements, at least 2^53 bytes",
  );
});

test("a frame that is whole is not blamed for what is cut off inside it", () => {
  for (const inner of [u32, byteArray(4), padded(u8, 4)])
    expect(explain(sized(inner), hex("03 01"))).toContain("^ expected 4 bytes, but 1 is left");
  expect(explain(sized(u32), hex("09 01"))).toContain("^ the length claims 4 bytes, but 1 is left");
  expect(explain(sized(vec(u8)), hex("05 09 01"))).toContain("the length claims 4 elements");
});
