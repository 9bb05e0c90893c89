import { expect, test } from "vitest";
import { hex, toHex } from "../../test/support.js";
import {
  ByteWriter,
  option,
  postcard,
  SerializationError,
  SliceWriter,
  string,
  tuple,
  u8,
  u16,
  u32,
  VecWriter,
} from "../index.js";

class MinimalWriter extends ByteWriter {
  written = [];
  get position() {
    return this.written.length;
  }
  writeBytes(chunk) {
    this.written.push(...chunk);
  }
  toBytes() {
    return Uint8Array.from(this.written);
  }
}

test.each([VecWriter, MinimalWriter])("%o mirrors the reader", (Writer) => {
  const writer = new Writer({ format: postcard });
  const seven = { writeInto: (target) => target.writeU8(7) };
  writer.writeU16(300);
  writer.write(u16, 300);
  writer.writeI64(-2n);
  writer.writeF32(1.5);
  writer.writeBool(true);
  writer.writeString("é");
  writer.writeUsize(128);
  writer.write(seven);
  writer.writeMany([seven, seven]);
  writer.writeMany(option(u8), [undefined, 1]);
  writer.write(option(u8), undefined);
  expect(writer.toBytes()).toEqual(hex("2c01 ac02 feffffffffffffff 0000c03f 01 c3a9 8001 07 0707 000101 00"));
  expect(() => writer.writeU8(256)).toThrow("invalid value: 256, expected u8 (0 to 255)");
  expect(() => writer.writeMany(u8, [1, -1])).toThrow("failed to serialize [1] → invalid value: -1");
});

test("VecWriter grows for one large write", () => {
  const writer = new VecWriter();
  writer.writeBytes(new Uint8Array(2 ** 20).fill(1));
  expect([writer.toBytes().length, writer.toBytes().at(-1)]).toEqual([2 ** 20, 1]);
});

test("a refused value leaves nothing behind", () => {
  const writer = new VecWriter();
  writer.writeU8(9);
  expect(() => writer.write(tuple(u32, u8), [1, -1])).toThrow(SerializationError);
  writer.write(u8, 8);
  expect(toHex(writer.toBytes())).toBe("0908");
});

test("SliceWriter fills its buffer exactly, and touches nothing around it", () => {
  const memory = hex("aa 00 00 00 aa");
  const writer = new SliceWriter(memory.subarray(1, 4));
  expect(() => writer.write(string, "abc")).toThrow("buffer is full: 3 bytes to write, room for 2");
  writer.write(string, "é");
  expect([toHex(memory), writer.position]).toEqual(["aa05c3a9aa", 3]);
});
