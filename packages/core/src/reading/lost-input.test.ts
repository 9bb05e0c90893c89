import { describe, expect, test } from "vitest";
import {
  array,
  BudgetedReader,
  borrowedBytes,
  byteArray,
  bytes as byteString,
  DecoderStream,
  readAll,
  refine,
  rest,
  SliceReader,
  SliceWriter,
  tuple,
  typedArray,
  u8,
  u32,
  vec,
} from "../index.js";
import { explain, toJson } from "../inspect/index.js";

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

function detached(Class) {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const array = new Class(memory.buffer, 0, 100);
  memory.grow(1);
  return array;
}

function shrunk(Class) {
  const buffer = new ArrayBuffer(800, { maxByteLength: 800 });
  const array = new Class(buffer, 0, 100);
  buffer.resize(1);
  return array;
}

describe.each([detached, shrunk].map((lose) => [lose.name, lose]))("a typed array that was %s", (_, lose) => {
  test.each([
    [vec(u32), Uint32Array],
    [array(u32, 0), Uint32Array],
    [typedArray(Float32Array), Float32Array],
    [byteString, Uint8Array],
    [borrowedBytes, Uint8Array],
    [byteArray(0), Uint8Array],
    [rest, Uint8Array],
  ])("%#: is not written as an empty one", (type, Class) => {
    const [codec, value] = [tuple(u8, type), [1, lose(Class)]];
    const message = `failed to serialize tuple[1] → the value's ${LOST}`;
    expect(() => codec.toBytes(value)).toThrow(message);
    expect(() => codec.serializedSize(value)).toThrow(message);
    expect(() => toJson(codec, value)).toThrow(message);
    expect(codec.toBytes([1, new Class(0)])[0]).toBe(1);
  });

  test.each([Uint8Array, Uint32Array])("%#: is not read as an empty one", async (Class) => {
    expect(rest.fromBytes(lose(Class)).error.message).toBe(`the input's ${LOST}`);
    expect(explain(rest, lose(Class))).toBe(`the input's ${LOST}`);
    const decoder = new DecoderStream(u8);
    const written = decoder.writable.getWriter().write(lose(Class));
    const [first] = await Promise.all([
      decoder.readable.getReader().read(),
      expect(written).rejects.toThrow(),
    ]);
    expect(first.value.error.kind).toBe("Io");
  });
});
