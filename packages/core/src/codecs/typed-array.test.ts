import { expect, test } from "vitest";
import { errorOf, expectWire, hex, refusalOf, toHex } from "../../test/support.js";
import {
  array,
  borsh,
  f32,
  f64,
  formats,
  i8,
  i16,
  i32,
  i64,
  typedArray,
  u8,
  u16,
  u32,
  u64,
  vec,
} from "../index.js";
import { fromJson, toJson } from "../inspect/index.js";

const KINDS = [
  [Uint8Array, u8],
  [Int8Array, i8],
  [Uint16Array, u16],
  [Int16Array, i16],
  [Uint32Array, u32],
  [Int32Array, i32],
  [BigUint64Array, u64],
  [BigInt64Array, i64],
  [Float32Array, f32],
  [Float64Array, f64],
];

test.each(KINDS)("%o has the bytes of vec and array in every format", (Class, element) => {
  const numbers = Class.from({ length: 41 }, (_, index) =>
    (Class.name.startsWith("Big") ? BigInt : Number)(37 * index - 300),
  );
  for (const format of Object.values(formats).filter((each) => element.tryToBytes(numbers[0], each).isOk())) {
    expectWire(typedArray(Class), numbers, toHex(vec(element).toBytes([...numbers], format)), { format });
    expectWire(
      typedArray(Class, 2),
      numbers.subarray(3, 5),
      toHex(array(element, 2).toBytes([...numbers.subarray(3, 5)], format)),
      { format },
    );
  }
});

test("is a copy, and takes any list whose elements fit", () => {
  const input = hex("05 0100 0200");
  const read = typedArray(Uint16Array).fromBytes(input).value;
  input.fill(0);
  expect(read).toEqual(Uint16Array.of(1, 2));
  expect(toHex(typedArray(Uint16Array).toBytes([1]))).toBe("030100");
  expect(refusalOf(typedArray(Uint16Array), Int16Array.of(1, -1)).path).toEqual([1]);
  expect(refusalOf(typedArray(Uint16Array, 1), new Uint16Array(2)).kind).toBe("InvalidLength");
});

test("treats NaN as vec does", () => {
  const odd = new Float32Array(Uint32Array.of(0, 0xffc00001).buffer);
  expect(toHex(typedArray(Float32Array, 2).toBytes(odd))).toBe("000000000000c07f");
  expect(refusalOf(typedArray(Float32Array), odd, borsh).path).toEqual([1]);
  for (const options of [borsh, { canonical: true }])
    expect(errorOf(typedArray(Float32Array, 2), "00000000 0100c0ff", options)).toMatchObject({
      path: [1],
      offset: 4,
    });
});

test("a NaN is found anywhere in a long one, and infinities are kept", () => {
  for (let index = 0; index < 23; index++) {
    const bits = new Uint32Array(23).fill(0xffc00001, index, index + 1);
    const floats = new Float32Array(bits.buffer);
    expect(typedArray(Float32Array).toBytes(floats)).toEqual(vec(f32).toBytes([...floats]));
    expect(errorOf(typedArray(Float32Array, 23), new Uint8Array(bits.buffer), borsh).path).toEqual([index]);
  }
  const extremes = Float32Array.from({ length: 23 }, (_, index) => (index % 2 ? Infinity : -Infinity));
  expectWire(typedArray(Float32Array), extremes, toHex(vec(f32).toBytes([...extremes], borsh)), {
    format: borsh,
  });
});

test("is an array in JSON", () => {
  expect(toJson(typedArray(Int8Array), Int8Array.of(-1))).toBe("[-1]");
  expect(fromJson(typedArray(Int8Array), "[-1]").value).toEqual(Int8Array.of(-1));
  expect(fromJson(typedArray(Int8Array), "[128]").error.path).toEqual([0]);
});

test("is refused for a class that Rust has no numbers for", () => {
  for (const Class of [Uint8ClampedArray, Array, u8])
    expect(() => typedArray(Class)).toThrow("typedArray takes the class");
});
