import { expect } from "vitest";
import { fromBytes, orThrow, SliceReader, SliceWriter } from "../src/index.js";

export { hex, MinimalReader, toHex } from "./minimal.js";

import { hex, toHex } from "./minimal.js";

/** `value` and the literal bytes are each other's, also away from offset 0, and every strict prefix is an EOF. */
export function expectWire(codec, value, literal, options?) {
  const bytes = hex(literal);
  expect(toHex(codec.toBytes(value, options))).toBe(toHex(bytes));
  expect(orThrow(codec.fromBytes(bytes, { ...options, canonical: true }))).toEqual(value);
  expect(codec.serializedSize(value, options)).toBe(bytes.length);
  expect(codec.minSerializedSize(options?.format)).toBeLessThanOrEqual(bytes.length);

  const padded = new Uint8Array(bytes.length + 3);
  const writer = new SliceWriter(padded.subarray(1), options);
  writer.writeU16(0xaaaa);
  writer.write(codec, value);
  expect(padded.subarray(3)).toEqual(bytes);
  const reader = new SliceReader(padded.subarray(1), options);
  reader.readU16();
  expect(orThrow(reader.read(codec))).toEqual(value);

  for (let length = 0; length < Math.min(bytes.length, 300); length++) {
    expect(errorOf(codec, bytes.subarray(0, length), options).kind).toBe("UnexpectedEof");
  }
}

export function errorOf(type, bytes, options?) {
  const input = typeof bytes === "string" ? hex(bytes) : bytes;
  return fromBytes(type, input, options)._unsafeUnwrapErr();
}

export function decoded(type, literal, options?) {
  return orThrow(fromBytes(type, hex(literal), options));
}

export function refusalOf(codec, value, options?) {
  return codec.tryToBytes(value, options)._unsafeUnwrapErr();
}
