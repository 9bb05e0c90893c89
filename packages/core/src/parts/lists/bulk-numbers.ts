import { fitsBulk, loadNumbers, MIN_BULK, storeNumbers } from "../../bytes/bulk.js";
import type { Numeric } from "../../bytes/numeric.js";
import type { Format } from "../../formats/format.js";
import { MAX_RESERVED } from "../../reading/elements.js";
import type { Schema } from "../../schema/schema.js";
import type { Input, Output } from "../../traits/derived.js";
import { hasRoom } from "../../writing/output.js";

// Long lists of fixed-width numbers, outside generated code.

/** The layout of `element`, if a list of it can be moved in bulk. */
export function bulkTypeOf(element: Schema, format: Format): Numeric | undefined {
  const type = element.plain ? element.wire(format).numeric : undefined;
  return type && fitsBulk(type) ? type : undefined;
}

export function takeNumbers(input: Input, type: Numeric, count: number): number[] | undefined {
  if (count < MIN_BULK || count > MAX_RESERVED || count * type.size > input.end - input.at) return undefined;
  const list = loadNumbers(type, input.bytes, input.at, count);
  if (list) input.at += count * type.size;
  return list;
}

/** Returns how many it wrote. It stops before a bad element, which the general loop then reports. */
export function putNumbers(output: Output, type: Numeric, list: unknown[]): number {
  if (list.length < MIN_BULK || !hasRoom(output, list.length * type.size)) return 0;
  const count = storeNumbers(type, output.bytes, output.at, list);
  output.at += count * type.size;
  return count;
}
