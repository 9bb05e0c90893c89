import { fitsBulk, loadNumbers, MIN_BULK, storeNumbers } from "../../bytes/bulk.js";
import type { Numeric } from "../../bytes/numeric.js";
import { enclosed } from "../../errors/serialization-error.js";
import type { Format } from "../../formats/format.js";
import { MAX_RESERVED, readElements, reservationFor } from "../../reading/elements.js";
import { failIn } from "../../reading/input.js";
import type { Wire } from "../../schema/definition.js";
import type { Schema } from "../../schema/schema.js";
import type { Input, Output } from "../../traits/derived.js";
import { hasRoom } from "../../writing/output.js";
import { checkArray } from "./collection.js";
import { inlineReadList, inlineWriteList } from "./list-snippets.js";

/** The wire of vec and array. `length` is the prefix of the one, and the constant of the other. */
export function listWire<T>(
  label: string,
  element: Schema<T>,
  length: Schema<number> | number,
  format: Format,
): Wire<T[]> {
  const [prefix, exact] = typeof length === "number" ? [undefined, length] : [length, undefined];
  // Not asked for until the wire is used, since a list may be part of its own element.
  const bulkType = (): Numeric | undefined => {
    const type = element.plain ? element.wire(format).numeric : undefined;
    return type && fitsBulk(type) ? type : undefined;
  };

  return {
    minSize: prefix?.minSerializedSize(format) ?? (exact as number) * element.minSerializedSize(format),

    reader(link) {
      const readLength = prefix && link(prefix);
      const read = link(element);
      const minSize = element.minSerializedSize(format);
      const reserved = reservationFor(element);
      const bulk = bulkType();
      return (input) => {
        const count = readLength ? readLength(input) : (exact as number);
        if (input.failure) return failIn(input, label);
        const list =
          (bulk && takeNumbers(input, bulk, count)) ?? readElements(input, read, count, minSize, reserved);
        return input.failure ? failIn(input, label) : (list as T[]);
      };
    },

    writer(link) {
      const writeLength = prefix && link(prefix);
      const write = link(element);
      const bulk = bulkType();
      return (output, list) => {
        let index: number | undefined;
        try {
          checkArray(list, exact);
          const count = list.length;
          writeLength?.(output, count);
          for (index = bulk ? putNumbers(output, bulk, list) : 0; index < count; index++)
            write(output, list[index]);
        } catch (thrown) {
          throw enclosed(thrown, label, index);
        }
      };
    },

    inlineRead: (code, out) => inlineReadList(code, out, { element, length, bulk: bulkType() }, format),
    inlineWrite: (code, value) => inlineWriteList(code, value, { element, length, bulk: bulkType() }),
  };
}

function takeNumbers(input: Input, type: Numeric, count: number): number[] | undefined {
  if (count < MIN_BULK || count > MAX_RESERVED || count * type.size > input.end - input.at) return undefined;
  const list = loadNumbers(type, input.bytes, input.at, count);
  if (list) input.at += count * type.size;
  return list;
}

/** Returns how many it wrote. It stops before a bad element, which the general loop then reports. */
function putNumbers(output: Output, type: Numeric, list: unknown[]): number {
  if (list.length < MIN_BULK || !hasRoom(output, list.length * type.size)) return 0;
  const count = storeNumbers(type, output.bytes, output.at, list);
  output.at += count * type.size;
  return count;
}
