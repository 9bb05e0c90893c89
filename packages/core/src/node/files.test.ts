import { mkdtempSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { errorOf, toHex } from "../../test/support.js";
import {
  array,
  BudgetedReader,
  bcs,
  map,
  readStream,
  SliceReader,
  string,
  struct,
  tuple,
  u8,
  u32,
  vec,
} from "../index.js";
import { FileReader, FileWriter } from "./index.js";

const folder = mkdtempSync(join(tmpdir(), "bytetrail-files-"));
const file = join(folder, "data");
afterAll(() => rmSync(folder, { recursive: true }));

test("records and huge values cross the buffer's end", () => {
  const record = tuple(u32, string, map(string, u8));
  const records = Array.from({ length: 9000 }, (_, id) => [
    id,
    "é".repeat(id === 77 ? 1e5 : id % 9),
    new Map([
      ["a", 1],
      ["bb", 2],
    ]),
  ]);
  const writer = new FileWriter(file, { format: bcs });
  writer.writeMany(record, records);
  writer.close();
  expect(readFileSync(file).equals(array(record, 9000).toBytes(records, { format: bcs }))).toBe(true);

  const reader = new FileReader(file, { format: bcs });
  expect(reader.readMany(record, 9000).value).toEqual(records);
  expect([reader.hasMoreBytes(), reader.position]).toEqual([false, writer.position]);
  reader.close();
});

test("one budget gives one error by bytes, reader, file and stream", async () => {
  const triple = struct("triple", { a: u32, b: u32, c: u32 });
  const input = new Uint8Array(12);
  writeFileSync(file, input);
  const reader = new FileReader(file, { budget: 4 });
  const expected = {
    kind: "BudgetExceeded",
    path: ["b"],
    offset: 4,
    message: "failed to deserialize triple → b → input exceeds the budget of 4 bytes",
  };
  expect(errorOf(triple, input, { budget: 4 })).toMatchObject(expected);
  expect(new BudgetedReader(new SliceReader(input), 4).read(triple).error).toMatchObject(expected);
  expect(reader.read(triple).error).toMatchObject(expected);
  const streamed = (await readStream(triple, [input], { budget: 4 }).next()).value.error;
  expect(streamed).toMatchObject({
    ...expected,
    path: [0, "b"],
    message: expected.message.replace("triple", "record[0]"),
  });
  reader.close();
});

test("a refused value leaves nothing in the file, even if part was flushed", () => {
  const writer = new FileWriter(file);
  writer.writeU8(1);
  expect(() => writer.write(vec(u32), [...new Array(50_000).fill(7), -1])).toThrow("vec[50000]");
  writer.writeU8(2);
  writer.close();
  expect(toHex(readFileSync(file))).toBe("0102");
  expect(() => writer.writeU8(3)).toThrow("the file is closed");
});

test("a file that shrinks, is closed or is no file gives a clear error", () => {
  writeFileSync(file, new Uint8Array(8));
  const reader = new FileReader(file);
  truncateSync(file, 2);
  expect(reader.readU64().error).toMatchObject({ kind: "UnexpectedEof", needed: 6 });
  reader.close();
  expect(reader.readU8().error.message).toBe("I/O error → the file is closed");
  expect(() => new FileReader(folder)).toThrow("is not a regular file");
  expect(() => new FileReader(join(folder, "missing"))).toThrow("ENOENT");
});

test("sizes past 4 GiB are exact", () => {
  writeFileSync(file, "");
  truncateSync(file, 2 ** 32 + 2);
  const reader = new FileReader(file);
  expect(reader.maxAlloc(1)).toBe(2 ** 32 + 2);
  expect(reader.checkEor(2 ** 32 + 3).error.needed).toBe(1);
  reader.close();
});
