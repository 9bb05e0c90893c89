import { SerializationError, wrongType } from "../../errors/serialization-error.js";
import { countOf } from "../../errors/text.js";
import type { Format } from "../../formats/format.js";
import { define, type Schema } from "../../schema/schema.js";
import { unsupportedWire } from "../layout/unsupported.js";

// What vec, array, tuple, map and set have in common.

/** Whether Rust gives the type a size of zero, in memory or on the wire. */
function isZeroSized(schema: Schema): boolean {
  const { shape } = schema;
  if ("length" in shape && shape.length === 0) return true;
  if (shape.kind === "wrapper") return !shape.frames && isZeroSized(shape.inner());
  if (shape.kind === "choice") return shape.variants.length === 1;
  const isProduct =
    shape.kind === "enum"
      ? shape.variants.length === 1
      : ["unit", "array", "tuple", "struct"].includes(shape.kind);
  return isProduct && schema.children.every(isZeroSized);
}

/** `prefix`, unless the format has no collection of `element`, which for a map is the key. */
export function lengthIn(format: Format, prefix: Schema<number>, element: Schema): Schema<number> {
  if (format.rules.zeroSizedElements || !isZeroSized(element)) return prefix;
  const wire = unsupportedWire<number>(
    format,
    "collections of zero-sized types",
    prefix.minSerializedSize(format),
  );
  return define({ shape: prefix.shape, wire: () => wire });
}

/** A typed array will do: each of its elements is checked as any other. */
export function checkArray(value: unknown, length?: number): asserts value is unknown[] {
  const isList = Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
  if (!isList) throw wrongType(value, "an array");
  const found = (value as unknown[]).length;
  if (length !== undefined && found !== length)
    throw SerializationError.invalidLength(found, countOf(length, "element"));
}
