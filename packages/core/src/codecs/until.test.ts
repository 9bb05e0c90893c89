import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { decoded, errorOf, expectWire, hex, MinimalReader, refusalOf, toHex } from "../../test/support.js";
import {
  BudgetedReader,
  ByteWriter,
  borsh,
  bounded,
  bytes,
  checksummed,
  custom,
  formats,
  lazy,
  nativeFormat,
  padded,
  postcard,
  prefixed,
  readAll,
  readStream,
  rest,
  SliceReader,
  SliceWriter,
  set,
  string,
  struct,
  tuple,
  u8,
  u16,
  u32,
  unit,
  until,
  VecWriter,
} from "../index.js";
import { explain, fromJson, toJson } from "../inspect/index.js";
import { FileReader, FileWriter } from "../node/index.js";

const cString = until(Uint8Array.of(0), u8);
const wide = until(Uint8Array.of(0, 0), u16);

const folder = mkdtempSync(join(tmpdir(), "bytetrail-until-"));
const file = join(folder, "list");
afterAll(() => rmSync(folder, { recursive: true }));

class MinimalWriter extends ByteWriter {
  written = [];

  get position() {
    return this.written.length;
  }

  writeBytes(more) {
    this.written.push(...more);
  }
}

/** Gives each slice in the same memory, as a reader of a device may. */
class ReusingReader extends MinimalReader {
  #memory = new Uint8Array(16);

  readSlice(length) {
    return super.readSlice(length).map((slice) => {
      this.#memory.fill(0xee).set(slice);
      return this.#memory.subarray(0, length);
    });
  }
}

const outcome = (result) => (result.isOk() ? result.value : result.error.toJSON());

/** Every list of up to `length` of `items`. */
function listsOf(items, length) {
  if (length === 0) return [[]];
  return [[], ...listsOf(items, length - 1).flatMap((list) => items.map((item) => [item, ...list]))];
}

test("ends at the sentinel, which is consumed and written", () => {
  expectWire(cString, [0x68, 0x69], "6869 00");
  expectWire(cString, [], "00");
  expectWire(tuple(wide, u8), [[1, 2], 0], "0100 0200 0000 00");
  expectWire(until([0xff], string), ["a", ""], "0161 00 ff", postcard);
  expect(toHex(cString.toBytes(Uint8Array.of(1, 2)))).toBe("010200");
});

test("looks for it only between elements", () => {
  expectWire(wide, [0x0001, 0x0100], "0100 0001 0000");
  expectWire(until([0], cString), [[1], [2, 3]], "0100 020300 00");
});

test("reads Token-2022's extensions up to a type of zero", () => {
  const extension = struct("extension", { type: u16, value: prefixed(u16, bytes) });
  const account = nativeFormat(borsh, padded(struct("account", { extensions: until([0, 0], extension) })));
  const extensions = [
    { type: 7, value: hex("") },
    { type: 8, value: hex("01") },
  ];
  expect(decoded(account, "0700 0000 0800 0100 01 0000 000000")).toEqual({ extensions });
  expect(errorOf(account, "0700 0000 0800 0100 01 0900 0200 01").message).toBe(
    "failed to deserialize account → extensions[2] → value → unexpected EOF",
  );
  expect(refusalOf(account, { extensions: [...extensions, { type: 0, value: hex("") }] }).message).toBe(
    "failed to serialize account → extensions[2] → this element starts with the sentinel 00 00, so the list would end here",
  );
});

test("input that ends before a whole sentinel is an EOF of the list", () => {
  for (const [input, needed] of [
    ["0100", 2],
    ["0100 00", 1],
    ["0100 07", 1],
  ]) {
    expect(errorOf(wide, input).toJSON()).toMatchObject({
      message: "failed to deserialize vec → unexpected EOF",
      offset: 2,
      needed,
    });
  }
});

test.each([
  ["with the next element", [1, 2], [5, 1, 2], 1],
  ["with several", [1, 2, 3], [1, 1, 2, 3, 7], 1],
  ["with the sentinel itself", [0, 0], [5, 0], 1],
  ["with an element and the sentinel", [1, 2, 1], [1, 2], 0],
])("every writer refuses an element that spells the sentinel %s", (_, sentinel, value, index) => {
  const list = until(sentinel, u8);
  const spelled = sentinel.map((byte) => `0${byte}`).join(" ");
  const message = `failed to serialize vec[${index}] → this element and the bytes after it spell the sentinel ${spelled}, so the list would end here`;
  expect(refusalOf(list, value).toJSON()).toMatchObject({ message, kind: "InvalidValue" });
  expect(() => list.serializedSize(value)).toThrow(message);
  for (const writer of [new VecWriter(), new SliceWriter(new Uint8Array(16)), new MinimalWriter()]) {
    expect(() => writer.write(list, value)).toThrow(message);
    expect(writer.position).toBe(0);
  }
});

test("a list is refused exactly if its bytes would not read back", () => {
  for (const sentinel of listsOf([0, 1], 4).slice(1)) {
    const list = until(sentinel, u8);
    for (const value of listsOf([0, 1], 5)) {
      const spelled = Uint8Array.of(...value, ...sentinel);
      const expected = list.fromBytes(spelled).isOk() ? spelled : "InvalidValue";
      expect(
        list.tryToBytes(value).match(
          (written) => written,
          ({ kind }) => kind,
        ),
      ).toEqual(expected);
    }
  }
});

test("errors of an element have it in their path", () => {
  expect(refusalOf(cString, [1, 256]).message).toBe(
    "failed to serialize vec[1] → invalid value: 256, expected u8 (0 to 255)",
  );
  expect(refusalOf(cString, null).message).toBe(
    "failed to serialize vec → invalid type: null, expected an array",
  );
  expect(errorOf(until([0xff], u32), "01 8100 ff", { format: postcard, canonical: true }).message).toBe(
    "failed to deserialize vec[1] → non-canonical encoding: 1 has a shorter varint",
  );
});

test("an element of no bytes is an error in both directions", () => {
  const list = until([0], unit);
  expectWire(list, [], "00");
  expect(errorOf(list, "01 00").message).toBe(
    "failed to deserialize vec[0] → this element took no bytes, so the list would never end",
  );
  const message = "failed to serialize vec[0] → this element takes no bytes, so it would not be read back";
  expect(refusalOf(list, [null]).message).toBe(message);
  expect(() => list.serializedSize([null])).toThrow(message);
});

test("a hand-written element sees the true position on every writer", () => {
  const here = custom("here", {
    read: (source) => source.readU8(),
    write: (target) => target.writeU8(target.position),
  });
  const record = tuple(u16, until([0], here));
  const own = new MinimalWriter();
  own.write(record, [9, [0, 0]]);
  const writer = new FileWriter(file);
  writer.write(record, [9, [0, 0]]);
  writer.close();
  for (const written of [record.toBytes([9, [0, 0]]), own.written, readFileSync(file)])
    expect(toHex(written)).toBe("0900020300");
});

test.each([
  ["shorter", until([0, 0, 1], u8)],
  ["longer", until([0, 0], u32)],
  ["lists themselves", until([0, 0, 1], until([0, 1], u8))],
  [
    "checksummed",
    until(
      [0, 0, 1],
      checksummed(u8, u8, ([byte]) => byte),
    ),
  ],
])("a reader of the user's agrees with ours, under any budget, where elements are %s", (_, list) => {
  const record = tuple(list, u8);
  for (const input of listsOf([0, 1], 7).map((each) => Uint8Array.from(each))) {
    expect(outcome(new ReusingReader(input).read(record))).toEqual(
      outcome(new SliceReader(input).read(record)),
    );
    for (let budget = 0; budget < input.length; budget++) {
      expect(outcome(new BudgetedReader(new ReusingReader(input), budget).read(record))).toEqual(
        outcome(new SliceReader(input, { budget }).read(record)),
      );
    }
  }
});

test("a hand-written element is not shown that a reader has looked ahead", () => {
  const seen = [];
  const watching = custom("watching", {
    read(source) {
      seen.push([
        source.position,
        source.peekU8().value,
        source.maxAlloc(2),
        source.checkEor(5).error.needed,
      ]);
      return source.readU8();
    },
    write() {},
  });
  const reader = new BudgetedReader(new MinimalReader(hex("00 00 00 01")), 4);
  expect(reader.read(until([0, 0, 1], watching)).value).toEqual([0]);
  expect(seen).toEqual([[0, 0, 2, 1]]);
});

test("the sentinel counts against a budget", () => {
  expect(decoded(wide, "0100 0000", { budget: 4 })).toEqual([1]);
  expect(errorOf(wide, "0100 0000", { budget: 3 })).toMatchObject({ kind: "BudgetExceeded", offset: 2 });
});

test.each([1, 2, 3, 4, 5, 6, 7])("a file's buffer may end %i bytes into it", (inside) => {
  const skipped = 2 ** 16 - inside;
  writeFileSync(file, Buffer.concat([new Uint8Array(skipped), hex("01 02 04 01 010203 09")]));
  const reader = new FileReader(file);
  reader.readSlice(skipped);
  expect(reader.read(tuple(until([1, 2, 3], u8), u8)).value).toEqual([[1, 2, 4, 1], 9]);
  reader.close();
});

test("a stream may be cut anywhere, and may end inside a sentinel", async () => {
  const list = until([1, 2, 3], u8);
  const input = hex("01 02 010203  010203  07 0102");
  const expected = [
    [1, 2],
    [],
    expect.objectContaining({
      message: "failed to deserialize record[2] → unexpected EOF",
      offset: 9,
      needed: 1,
    }),
  ];
  expect([...readAll(list, input)].map(outcome)).toEqual(expected);
  const cuts = Array.from(input, (_, at) => [input.subarray(0, at), input.subarray(at)]);
  for (const chunks of [...cuts, Array.from(input, (byte) => Uint8Array.of(byte))]) {
    const records = [];
    for await (const record of readStream(list, chunks)) records.push(outcome(record));
    expect(records).toEqual(expected);
  }
});

test("answers to the depth limit", () => {
  const nested = until(
    [0, 0],
    tuple(
      u8,
      lazy(() => nested),
    ),
  );
  expectWire(nested, [[1, [[2, []]]]], "01 02 0000 0000 0000");
  const deep = new Uint8Array(100_000).fill(1);
  expect(errorOf(nested, deep).kind).toBe("DepthExceeded");
  expect(new MinimalReader(deep).read(nested).error.kind).toBe("DepthExceeded");
  const cyclic = [];
  cyclic.push([1, cyclic]);
  expect(refusalOf(nested, cyclic).kind).toBe("DepthExceeded");
});

test("a hidden tail, which would take the sentinel, is refused", () => {
  const list = until(
    [0],
    lazy(() => rest),
  );
  const reason = "rest looks for the end of the input, but more is written after it";
  expect(refusalOf(list, [hex("01")]).message).toContain(reason);
  expect(() => list.serializedSize([hex("01")])).toThrow(reason);
});

test("keeps a copy of the sentinel", () => {
  const sentinel = Buffer.of(0);
  const list = until(sentinel, u8);
  sentinel[0] = 1;
  expectWire(list, [1], "01 00");
});

test.each([
  [() => until(new Uint8Array(0), u8), "the first argument of until must be one or more bytes"],
  [() => until([256], u8), "the first argument of until must be one or more bytes"],
  [() => until([0], undefined), "the second argument of until must be a codec"],
  [() => until([0], rest), "rest looks for the end of the input, so it cannot be in a collection"],
  [
    () => prefixed(u8, cString),
    "prefixed takes a codec that starts with a length, and until and untilEnd write",
  ],
  [() => bounded(2, cString), "until and untilEnd write none: use vec, or put sized around the list"],
])("%s is refused when built", (build, reason) => {
  expect(build).toThrow(reason);
});

test("takes the native format of its element", () => {
  expectWire(tuple(until([0], nativeFormat(postcard, u32)), u32), [[300], 1], "ac02 00 01");
});

test("has the key order and the JSON of a vec", () => {
  expectWire(set(until([9], u8)), new Set([[1], [1, 5], [2]]), "03 0109 010509 0209", postcard);
  expect(toHex(set(until([9], u8)).toBytes(new Set([[1, 5], [1]]), postcard))).toBe("020109010509");
  expect(toJson(wide, [1, 2])).toBe("[1,2]");
  expect(fromJson(wide, "[1,2]").value).toEqual([1, 2]);
});

test("the sentinel is a row of the dump", () => {
  const record = struct("s", { name: wide, last: u8 });
  expect(explain(record, hex("0001 0000 07")).split("\n")).toEqual([
    "offset  bytes  field    value",
    "     0  00 01  name[0]  256",
    "     2  00 00  name     sentinel",
    "     4  07     last     7",
    "",
    "read 5 bytes in the winter format",
  ]);
  expect(explain(record, hex("0001 00")).split("\n").slice(0, 4)).toEqual([
    "offset  bytes  field    value",
    "     0  00 01  name[0]  256",
    "     2  00 ··  name",
    "        ^^^^^ expected 2 bytes, but 1 is left",
  ]);
});

test("a value that only a big-endian format can write has JSON", () => {
  const list = until([1], u16);
  const writers = Object.values(formats).filter((format) => list.tryToBytes([1], format).isOk());
  expect(writers.map(({ name }) => name)).toEqual(["bincode1-be"]);
  expect(toJson(list, [1])).toBe("[1]");
});
