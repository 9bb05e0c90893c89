import { expect, test } from "vitest";
import { BudgetedReader, readAll, refine, SliceReader, SliceWriter, tuple, u8, u32, vec } from "../index.js";

const LOST = "buffer was detached or shrunk, as when Wasm memory grows";

function inMemory(...values) {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const bytes = new Uint8Array(memory.buffer, 0, 4 * values.length);
  new SliceWriter(bytes).writeMany(u32, values);
  return { bytes, grow: () => memory.grow(1) };
}

test.each([
  (reader) => reader.read(u32),
  (reader) => reader.readU32(),
  (reader) => reader.readLength(),
  (reader) => reader.peekU8(),
  (reader) => reader.readSlice(1),
  (reader) => reader.checkEor(1),
  (reader) => reader.readMany(u8, 2),
  (reader) => new BudgetedReader(reader, 8).read(u32),
])("%s of detached input is an error", (read) => {
  const { bytes, grow } = inMemory(1, 2);
  const reader = new SliceReader(bytes);
  grow();
  expect(reader.hasMoreBytes()).toBe(true);
  expect(read(reader).error).toMatchObject({ kind: "Io", message: `the input's ${LOST}` });
});

test("records do not end cleanly where the memory grew", () => {
  const { bytes, grow } = inMemory(1, 2, 3);
  const seen = [];
  for (const record of readAll(u32, bytes)) {
    seen.push(record.match(String, String));
    grow();
  }
  expect(seen).toEqual(["1", `failed to deserialize record[1] → the input's ${LOST}`]);
  expect([...readAll(u32, bytes)].map((record) => record.error.kind)).toEqual(["Io"]);
});

test("memory that grows in the middle of a value fails it, in both directions", () => {
  const input = inMemory(1, 2);
  const growing = ({ grow }) => tuple(refine(u32, grow, "unused"), u32);
  expect(growing(input).fromBytes(input.bytes).error.kind).toBe("Io");
  const output = inMemory(0, 0);
  expect(() => new SliceWriter(output.bytes).write(growing(output), [1, 2])).toThrow(`the output's ${LOST}`);
});

test("so does a buffer that is resized", () => {
  const buffer = new ArrayBuffer(4, { maxByteLength: 4 });
  const reader = new SliceReader(buffer);
  buffer.resize(1);
  expect(reader.read(vec(u8)).error.kind).toBe("Io");
});
