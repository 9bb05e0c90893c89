import { Readable } from "node:stream";
import { expect, test, vi } from "vitest";
import { hex } from "../../test/support.js";
import {
  bool,
  bytes,
  readAll,
  readBatches,
  readStream,
  string,
  struct,
  u8,
  u64,
  unit,
  usize,
  vec,
} from "../index.js";

const record = struct("record", { id: u8, name: string });
const WHOLE = hex("01 0361  02 056263  03 01");
const RECORDS = [
  { id: 1, name: "a" },
  { id: 2, name: "bc" },
  { id: 3, name: "" },
];

async function collect(results) {
  const all = [];
  for await (const result of results) all.push(result.isOk() ? result.value : result.error.toJSON());
  return all;
}

function* cut(whole, size) {
  for (let at = 0; at < whole.length; at += size) yield whole.subarray(at, at + size);
}

/** Yields `chunks`, then neither ends nor yields again. */
async function* stalling(chunks) {
  yield* chunks;
  await new Promise(() => {});
}

test("a clean end is no error, and a cut record is one, with its index and offset", async () => {
  expect(await collect(readAll(record, WHOLE))).toEqual(RECORDS);
  expect(await collect(readStream(record, []))).toEqual([]);
  expect(await collect(readStream(record, [WHOLE.subarray(0, 6)]))).toMatchObject([
    RECORDS[0],
    {
      kind: "UnexpectedEof",
      path: [1, "name"],
      offset: 5,
      message: "failed to deserialize record[1] → name → unexpected EOF",
    },
  ]);
});

test.each([
  ["a derived type", record],
  [
    "a type that looks for more",
    { readFrom: (source) => source.readU8().map((byte) => [byte, source.hasMoreBytes()]) },
  ],
  ["a type that forgives an EOF", { readFrom: (source) => source.readU32().orElse(() => source.readU8()) }],
])("no chunking changes the result for %s", async (_, type) => {
  for (const input of [WHOLE, WHOLE.subarray(0, 6), hex("01 0361 02 03ff 03 01")]) {
    const expected = await collect(readAll(type, input));
    for (let at = 0; at <= input.length; at++) {
      expect(await collect(readStream(type, [input.subarray(0, at), hex(""), input.subarray(at)]))).toEqual(
        expected,
      );
    }
    const reused = new Uint8Array(1);
    const reusing = (function* () {
      for (const byte of input) yield reused.fill(byte);
    })();
    expect(await collect(readStream(type, reusing))).toEqual(expected);
  }
});

test("a failing source is Io, after the whole records, with the cause kept", async () => {
  const cause = new Error("connection reset");
  const results = [];
  const source = (async function* () {
    yield WHOLE.subarray(0, 4);
    throw cause;
  })();
  for await (const result of readStream(record, source)) results.push(result);
  expect(results.map((result) => result.value)).toEqual([RECORDS[0], undefined]);
  expect(results[1].error).toMatchObject({ kind: "Io", path: [1], offset: 4 });
  expect(results[1].error.rootCause()).toBe(cause);
});

test("text where bytes belong is refused by name", async () => {
  expect((await collect(readStream(u8, ["a"])))[0].message).toContain(
    'expected a Uint8Array, an ArrayBuffer or a view of one, got string "a"',
  );
  expect(() => readStream(u8, WHOLE)).toThrow("use readAll");
});

test("the source is read only as records are asked for", async () => {
  let pulls = 0;
  const source = (function* () {
    for (const chunk of cut(WHOLE, 1)) {
      pulls++;
      yield chunk;
    }
  })();
  const records = readStream(record, source);
  expect([(await records.next()).value.value, pulls]).toEqual([RECORDS[0], 3]);
  expect([(await records.next()).value.value, pulls]).toEqual([RECORDS[1], 7]);
});

test("leaving the loop, or a fault, releases the source", async () => {
  const cancel = vi.fn();
  const web = new ReadableStream({ pull: (controller) => controller.enqueue(WHOLE), cancel });
  for await (const _ of readStream(record, web)) break;
  expect([cancel.mock.calls.length, web.locked]).toEqual([1, false]);

  const file = Readable.from([hex("07"), hex("01")]);
  await collect(readStream(bool, file));
  expect(file.destroyed).toBe(true);
});

test("the budget is per record, and a false length is refused instead of awaited", async () => {
  expect(await collect(readStream(record, [WHOLE], { budget: 4 }))).toEqual(RECORDS);
  for (const type of [bytes, vec(u64)]) {
    const [error] = await collect(readStream(type, stalling([usize.toBytes(2 ** 26)])));
    expect(error.message).toBe(
      "failed to deserialize record[0] → input exceeds the budget of 67108864 bytes",
    );
  }
});

test("records that take no bytes do not loop", async () => {
  expect(await collect(readAll(unit, hex("")))).toEqual([]);
  expect(await collect(readStream(unit, [hex("00")]))).toMatchObject([
    { kind: "UnconsumedBytes", path: [0] },
  ]);
});

test("a huge record is read in linear work, and delivered though the source stalls", async () => {
  const count = 1_000_000;
  let reads = 0;
  // It reads to a terminator, so that nothing tells its length in advance.
  const terminated = {
    readFrom(source) {
      for (let length = 0; ; length++, reads++) {
        const byte = source.readU8();
        if (byte.isErr() || byte.value === 0) return byte.map(() => length);
      }
    },
  };
  const input = new Uint8Array(count + 1).fill(1, 0, count);
  for await (const result of readStream(terminated, stalling(cut(input, 1024)))) {
    expect(result.value).toBe(count);
    break;
  }
  expect(reads).toBeLessThan(3 * count);
});

test("readBatches gives the records that are ready, then the error", async () => {
  expect(await collect(readBatches(bool, [hex("00 01"), hex("01 07 00")]))).toMatchObject([
    [false, true],
    [true],
    { path: [3], offset: 3 },
  ]);
});

const silentSources = {
  "a web stream": (closed) => new ReadableStream({ cancel: closed }),
  "a Node stream": (closed) => new Readable({ read() {} }).on("close", closed).on("error", () => {}),
  "an iterator": (closed) => ({
    [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: closed }),
  }),
};

test.each(Object.keys(silentSources))(
  "return() closes %s before, and during, the first read",
  async (name) => {
    for (const read of [readStream, readBatches]) {
      for (const isReading of [false, true]) {
        const closed = vi.fn();
        const records = read(u8, silentSources[name](closed));
        const pending = isReading ? records.next() : undefined;
        await new Promise((resolve) => setTimeout(resolve));
        expect((await records.return()).done).toBe(true);
        expect((await (pending ?? records.next())).done).toBe(true);
        await vi.waitFor(() => expect(closed).toHaveBeenCalledOnce());
      }
    }
  },
);
