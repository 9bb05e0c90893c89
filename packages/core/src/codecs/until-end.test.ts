import { expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, MinimalReader, refusalOf, toHex } from "../../test/support.js";
import {
  BudgetedReader,
  bool,
  borsh,
  bounded,
  bytes,
  checksummed,
  cobs,
  custom,
  f32,
  lazy,
  nativeFormat,
  ok,
  padded,
  postcard,
  prefixed,
  readAll,
  rest,
  SliceReader,
  set,
  sized,
  string,
  struct,
  trailing,
  tuple,
  u8,
  u16,
  u32,
  unit,
  untilEnd,
  vec,
} from "../index.js";
import { explain, fromJson, toJson } from "../inspect/index.js";

const REMEDY = "give it an end of its own with sized, cobs or padded(type, size)";

const extension = struct("extension", { type: u16, value: prefixed(u16, bytes) });
const account = nativeFormat(borsh, struct("account", { kind: u8, extensions: untilEnd(extension) }));
/** What follows the base of a Token-2022 account: ImmutableOwner, and MemoTransfer switched on. */
const STORED = "02 0700 0000 0800 0100 01";
const EXTENSIONS = [
  { type: 7, value: hex("") },
  { type: 8, value: hex("01") },
];

const byHand = (inner) =>
  custom("by hand", {
    read: (source) => source.read(inner),
    write: (target, value) => target.write(inner, value),
  });

test("runs to the end of the input", () => {
  const value = { kind: 2, extensions: EXTENSIONS };
  expect(toHex(account.toBytes(value))).toBe(toHex(hex(STORED)));
  expect(account.serializedSize(value)).toBe(10);
  expect(decoded(account, STORED, { canonical: true })).toEqual(value);
  expect(new MinimalReader(hex(STORED)).read(account).value).toEqual(value);
  expect(decoded(account, "02")).toEqual({ kind: 2, extensions: [] });
});

test("runs to the end of a frame", () => {
  const framed = tuple(sized(untilEnd(u16)), cobs(untilEnd(string)), sized(untilEnd(u8)), u8);
  expectWire(framed, [[1, 300], ["a", "b"], [], 9], "03 01ac02 05 01610162 00 00 09", postcard);
});

test("moves a long list of numbers, and finds the one at fault", () => {
  const numbers = Array.from({ length: 101 }, (_, index) => index);
  const literal = numbers.map((number) => `${toHex([number])}00`).join("");
  expect(toHex(untilEnd(u16).toBytes(Uint16Array.from(numbers)))).toBe(literal);
  expect(toHex(untilEnd(u16).toBytes(numbers))).toBe(literal);
  expect(decoded(untilEnd(u16), literal)).toEqual(numbers);
  expect(errorOf(untilEnd(u16), `${literal}00`).toJSON()).toMatchObject({
    message: "failed to deserialize vec[101] → unexpected EOF",
    offset: 202,
    needed: 1,
  });
  expect(refusalOf(untilEnd(u16), numbers.with(70, -1)).path).toEqual([70]);
  expect(errorOf(untilEnd(f32), `${"00000000".repeat(70)}0000c07f`, borsh).path).toEqual([70]);
});

test("errors have the element in their path", () => {
  expect(errorOf(account, `${STORED} 0900 0200 01`).message).toBe(
    "failed to deserialize account → extensions[2] → value → unexpected EOF",
  );
  expect(errorOf(untilEnd(bool), "01 02").message).toBe(
    "failed to deserialize vec[1] → invalid value: 2, expected a boolean (0 or 1)",
  );
  expect(refusalOf(account, { kind: 2, extensions: [...EXTENSIONS, { type: -1 }] }).message).toBe(
    "failed to serialize account → extensions[2] → type → invalid value: -1, expected u16 (0 to 65535)",
  );
  expect(refusalOf(untilEnd(u8), "ab").message).toBe(
    'failed to serialize vec → invalid type: string "ab", expected an array',
  );
});

test.each([
  ["unit", unit],
  [
    "a type with a false minSerializedSize",
    custom("nothing", { read: () => ok(null), write() {}, minSerializedSize: () => 1 }),
  ],
])("an element of no bytes is an error in both directions: %s", (_, empty) => {
  const list = struct("s", { kind: u8, list: untilEnd(empty) });
  expect(decoded(list, "07")).toEqual({ kind: 7, list: [] });
  expect(errorOf(list, "07 01").toJSON()).toMatchObject({
    message: "failed to deserialize s → list[0] → this element took no bytes, so the list would never end",
    kind: "InvalidType",
    offset: 1,
  });
  const message =
    "failed to serialize s → list[0] → this element takes no bytes, so it would not be read back";
  expect(refusalOf(list, { kind: 7, list: [null] }).message).toBe(message);
  expect(() => list.serializedSize({ kind: 7, list: [null] })).toThrow(message);
});

test("does not end in silence at a budget", () => {
  const input = hex("0100 0200");
  for (const reader of [new SliceReader(input), new MinimalReader(input)]) {
    expect(new BudgetedReader(reader, 2).read(untilEnd(u16)).error).toMatchObject({
      kind: "BudgetExceeded",
      path: [1],
      offset: 2,
    });
  }
  expect(decoded(untilEnd(u16), "0100 0200", { budget: 4 })).toEqual([1, 2]);
});

test("answers to the depth limit", () => {
  const nested = untilEnd(
    tuple(
      u8,
      lazy(() => nested),
    ),
  );
  expect(decoded(nested, "01 02")).toEqual([[1, [[2, []]]]]);
  expect(errorOf(nested, new Uint8Array(100_000)).kind).toBe("DepthExceeded");
});

test("is an error in a stream's record, unless that is framed", () => {
  expect([...readAll(account, hex(STORED))].map(({ error }) => error.message)).toEqual([
    `failed to deserialize record[0] → extensions → untilEnd looks for the end of the input, which a record in a stream lacks: ${REMEDY}`,
  ]);
  expect([...readAll(sized(untilEnd(u8)), hex("05 0102 01"))].map(({ value }) => value)).toEqual([
    [1, 2],
    [],
  ]);
});

test.each([
  [() => struct("s", { a: untilEnd(u8), b: u8 }), "untilEnd looks for the end of the input, so nothing can"],
  [() => tuple(untilEnd(u8), trailing(u8, 0)), "so nothing can follow it"],
  [() => vec(untilEnd(u8)), "untilEnd looks for the end of the input, so it cannot be in a collection"],
  [() => untilEnd(rest), "rest looks for the end of the input, so it cannot be in a collection"],
  [() => checksummed(untilEnd(u8), u8, () => 0), "untilEnd would take the checksum for its own"],
  [() => padded(untilEnd(u8), 9), "untilEnd would take the zeros of padded for its own"],
  [() => prefixed(u8, untilEnd(u8)), "until and untilEnd write none: use vec, or put sized around the list"],
  [() => bounded(2, untilEnd(u8)), "bounded takes a codec that starts with a length, and until and untilEnd"],
  [() => untilEnd(undefined), "the element of untilEnd must be a codec"],
])("%s is refused when built", (build, reason) => {
  expect(build).toThrow(reason);
});

test.each([
  ["lazy", (inner) => lazy(() => inner)],
  ["a hand-written type", byHand],
])("behind %s, what follows it is refused when it runs", (_, hide) => {
  const followed = `untilEnd looks for the end of the input, but more is written after it: ${REMEDY}`;
  for (const [element, value] of [
    [u8, 1],
    [string, "a"],
  ]) {
    const hidden = hide(untilEnd(element));
    expect(refusalOf(tuple(hidden, element), [[value], value]).rootCause().message).toBe(followed);
    expect(refusalOf(untilEnd(hidden), [[value], [value]]).rootCause().message).toBe(followed);
    expect(errorOf(tuple(hidden, rest), "03 61").rootCause().message).toBe(
      `untilEnd looks for the end of the input, and has taken the bytes of what follows it: ${REMEDY}`,
    );
  }
  expectWire(tuple(sized(hide(untilEnd(u8))), u8), [[1, 2], 3], "05 0102 03");
  expect(toHex(tuple(u8, hide(untilEnd(u8))).toBytes([1, [2, 3]]))).toBe("010203");
});

test("takes the native format of its element", () => {
  const list = sized(untilEnd(nativeFormat(postcard, u32)));
  expectWire(list, [300], "02 ac02");
});

test("has the key order and the JSON of a vec", () => {
  expect(toHex(set(sized(untilEnd(u8))).toBytes(new Set([[2], [1, 5], [1]]), postcard))).toBe(
    "0301010201050102",
  );
  expect(toJson(untilEnd(u16), [1, 2])).toBe("[1,2]");
  expect(fromJson(untilEnd(u16), "[1,2]").value).toEqual([1, 2]);
});

test("has a row for each element in the dump", () => {
  expect(explain(struct("s", { list: untilEnd(u16) }), hex("0100 0200"))).toBe(
    [
      "offset  bytes  field    value",
      "     0  01 00  list[0]  1",
      "     2  02 00  list[1]  2",
      "",
      "read 4 bytes in the winter format",
    ].join("\n"),
  );
});
