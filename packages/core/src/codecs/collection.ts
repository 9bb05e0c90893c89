import { err } from "neverthrow";
import { SerializationError, wrongType } from "../errors/serialization-error.js";
import { countOf } from "../errors/text.js";
import type { ByteReader } from "../io/byte-reader.js";
import type { ByteWriter } from "../io/byte-writer.js";
import type { Format } from "../io/format.js";
import type { ReadResult } from "../io/traits.js";
import type { Schema } from "./codec.js";
import { cannotRead, cannotWrite } from "./unsupported.js";

// What vec, array, tuple, map and set have in common.

const ZERO_SIZED = "collections of zero-sized types";

/** Whether Rust gives the type a size of zero, in memory or on the wire. */
function isZeroSized({ shape, children }: Schema): boolean {
  if ("length" in shape && shape.length === 0) return true;
  if (shape.kind === "lazy") return isZeroSized(shape.resolve());
  const isProduct =
    shape.kind === "enum"
      ? children.length === 1
      : ["unit", "array", "tuple", "struct", "refine", "transform"].includes(shape.kind);
  return isProduct && children.every(isZeroSized);
}

export function forbidsElement(format: Format, element: Schema): boolean {
  return !format.rules.zeroSizedElements && isZeroSized(element);
}

/** Reads the length of a collection of `element`, which for a map is the key. */
export function readCollectionLength(source: ByteReader, element: Schema): ReadResult<number> {
  return forbidsElement(source.format, element) ? err(cannotRead(source, ZERO_SIZED)) : source.readLength();
}

export function writeCollectionLength(target: ByteWriter, element: Schema, length: number): void {
  if (forbidsElement(target.format, element)) throw cannotWrite(target, ZERO_SIZED);
  target.writeLength(length);
}

export function checkArray(value: unknown, length?: number): asserts value is unknown[] {
  if (!Array.isArray(value)) throw wrongType(value, "an array");
  if (length !== undefined && value.length !== length) {
    throw SerializationError.invalidLength(value.length, countOf(length, "element"));
  }
}
