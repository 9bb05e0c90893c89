import { copyOf, ON_HEAP, tagOf } from "../bytes/bytes.js";
import { isHostLittleEndian } from "../bytes/limbs.js";
import type { Numeric } from "../bytes/numeric.js";
import { enclosed } from "../errors/serialization-error.js";
import { describe, nameOf } from "../errors/text.js";
import type { Format } from "../formats/format.js";
import { listWire } from "../parts/lists/list.js";
import { formatLength } from "../parts/numbers/count.js";
import { readCopy } from "../parts/strings/byte-string.js";
import { MAX_RESERVED, readElements } from "../reading/elements.js";
import { failIn } from "../reading/input.js";
import { type Codec, typed } from "../schema/codec.js";
import type { Prefix, Wire } from "../schema/definition.js";
import { extras } from "../schema/extras.js";
import { define, type Schema } from "../schema/schema.js";
import { checkLength } from "../schema/schema-of.js";
import type { Input, Write } from "../traits/derived.js";
import { f32, f64 } from "./floats.js";
import { i8, i16, i32, i64, u8, u16, u32, u64 } from "./integers.js";

type TypedArray =
  | Uint8Array
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array
  | BigUint64Array
  | BigInt64Array
  | Float32Array
  | Float64Array;

/** The class of a typed array, such as `Float32Array`. */
interface TypedArrayClass<T, Decoded> {
  readonly name: string;
  readonly prototype: T;
  new (length: number): Decoded;
}

interface AnyClass {
  readonly name: string;
  new (source: ArrayBuffer | unknown[] | number): TypedArray;
}

function elementOf(name: string): Codec<number> | Codec<bigint> | undefined {
  return {
    Uint8Array: u8,
    Int8Array: i8,
    Uint16Array: u16,
    Int16Array: i16,
    Uint32Array: u32,
    Int32Array: i32,
    BigUint64Array: u64,
    BigInt64Array: i64,
    Float32Array: f32,
    Float64Array: f64,
  }[name];
}

/** Whether a typed array on this machine holds `type` in the very bytes of the wire. */
function isNative(type: Numeric): boolean {
  return type.size === 1 || !type.bigEndian === isHostLittleEndian();
}

/**
 * True if there is a NaN, and also for infinities that cancel, which only costs those the slow path.
 * Summing four at a time takes a third as long as testing each.
 */
function mayHaveNaN(floats: ArrayLike<number>): boolean {
  let sum = 0;
  let index = 0;
  for (; index + 4 <= floats.length; index += 4)
    sum += floats[index] + floats[index + 1] + (floats[index + 2] + floats[index + 3]);
  for (; index < floats.length; index++) sum += floats[index];
  return Number.isNaN(sum);
}

/** The wire of a vec or array, with one copy in place of its loop wherever that gives the same. */
function typedWire(
  Class: AnyClass,
  element: Schema,
  label: string,
  length: Prefix | number,
  format: Format,
): Wire<TypedArray> {
  const list = listWire(label, element, length, format);
  const { numeric } = element.wire(format);
  const type = numeric && isNative(numeric) ? numeric : undefined;
  const prefix = typeof length === "number" ? undefined : length;
  const isFloating = element.shape.kind === "float";

  /** Floats among them keep their bits only by a copy, so a NaN makes one. */
  function loadEach(layout: Numeric, { bytes, at }: Input, count: number): TypedArray {
    const numbers = new Class(count);
    for (let index = 0; index < count; index++) {
      const value = layout.load(bytes, at + index * layout.size);
      if (Number.isNaN(value)) return new Class(copyOf(bytes, at, count * layout.size).buffer);
      numbers[index] = value;
    }
    return numbers;
  }

  /** A NaN that the format or `canonical` may refuse is left to the element's codec. */
  function copyIn(input: Input, count: number): TypedArray | undefined {
    if (!type) return undefined;
    const size = count * type.size;
    const minds = isFloating && (input.walkState.canonical || format.rules.floats !== "all");
    if (size > input.end - input.at) {
      // The inspector shows each element, and an error names the one that is cut off.
      const { reader } = input;
      if (minds || reader.openFrame || reader.checkEor(size).isErr()) return undefined;
      const bytes = readCopy(input, size);
      return input.failure ? undefined : new Class(bytes.buffer);
    }
    const numbers =
      size > ON_HEAP ? new Class(copyOf(input.bytes, input.at, size).buffer) : loadEach(type, input, count);
    if (minds && mayHaveNaN(numbers as Float64Array)) return undefined;
    input.at += size;
    return numbers;
  }

  return {
    minSize: list.minSize,
    reader(link) {
      const readLength = prefix && link(prefix);
      const read = link(element);
      const minSize = element.minSerializedSize(format);
      return (input) => {
        const count = readLength ? readLength(input) : (length as number);
        if (input.failure) return failIn(input, label);
        const copy = copyIn(input, count);
        if (copy || input.failure) return copy ?? failIn(input, label);
        const elements = readElements(input, read, count, minSize, MAX_RESERVED);
        return input.failure ? failIn(input, label) : new Class(elements);
      };
    },
    writer(link) {
      const writeEach = list.writer(link) as Write;
      if (!type) return writeEach;
      const writeLength = prefix && link(prefix);
      return (output, numbers) => {
        const isCopy =
          numbers?.byteLength > ON_HEAP &&
          tagOf(numbers) === Class.name &&
          (prefix !== undefined || numbers.length === length) &&
          !(isFloating && mayHaveNaN(numbers as Float64Array));
        if (!isCopy) return writeEach(output, numbers);
        try {
          writeLength?.(output, numbers.length);
          output.writer.writeBytes(new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength));
        } catch (thrown) {
          throw enclosed(thrown, label);
        }
      };
    },
  };
}

function typedList(Class: AnyClass, element: Schema, length: Prefix | number): Schema<TypedArray> {
  const collect = (elements: unknown[]): TypedArray => new Class(elements);
  const isArray = typeof length === "number";
  const label = isArray ? "array" : "vec";
  return define<TypedArray>({
    shape: isArray ? { kind: "array", element, length, collect } : { kind: "vec", element, collect },
    children: [element],
    label,
    ...(!isArray && { length: { prefix: length, replace: (other) => typedList(Class, element, other) } }),
    wire: (format) => typedWire(Class, element, label, length, format),
  });
}

/**
 * A `Vec` of numbers as a typed array, or with `length` a `[T; N]`: `typedArray(Float32Array)`. It has
 * the bytes of `vec` or `array`, and is one copy where the format writes the numbers at full width.
 */
export function typedArray<T extends TypedArray, Decoded extends T = T>(
  type: TypedArrayClass<T, Decoded>,
  length?: number,
): Codec<T, T | readonly T[number][], Decoded> {
  const known = extras.reuse?.(typedArray, type, length);
  if (known) return typed(known);
  const element = typeof type === "function" ? elementOf(type.name) : undefined;
  if (!element?.readFrom) {
    throw new TypeError(
      `typedArray takes the class of a typed array that Rust has numbers for, such as Float32Array, got ${nameOf(type) || describe(type)}`,
    );
  }
  if (length !== undefined) checkLength("typedArray", length);
  return typed(typedList(type as unknown as AnyClass, element as Schema, length ?? formatLength));
}
