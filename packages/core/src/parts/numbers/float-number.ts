import { firstDifference } from "../../bytes/bytes.js";
import type { Numeric } from "../../bytes/numeric.js";
import { fault } from "../../errors/deserialization-error.js";
import { nonCanonical } from "../../errors/faults.js";
import { refusal } from "../../errors/serialization-error.js";
import * as wording from "../../errors/wording.js";
import type { Format } from "../../formats/format.js";
import { fail, positionOf, settle } from "../../reading/input.js";
import { js } from "../../schema/code.js";
import type { Wire } from "../../schema/definition.js";
import type { Input } from "../../traits/derived.js";
import { fixedWire, floatSnippets } from "./fixed-number.js";

/** A float at its full width. A NaN takes the slow path, which refuses it where `format` has none. */
export function floatWire(type: Numeric<number>, format?: Format): Wire<number> {
  const { size, load } = type;
  const snippets = floatSnippets(type);
  const fixed = fixedWire(type, snippets);
  const noNaN = format?.rules.floats === "no-nan" && wording.unsupported(format.name, "NaN");
  const writtenNaN = new Uint8Array(size);
  type.store(writtenNaN, 0, Number.NaN);

  function readSlowly(input: Input): number {
    const start = positionOf(input);
    const bytes = settle(input, input.reader.readSlice(size));
    const value = input.failure ? 0 : load(bytes, 0);
    if (!Number.isNaN(value)) return value;
    if (noNaN) return fail(input, fault("InvalidValue", noNaN, start));
    const loses = input.walkState.canonical && firstDifference(bytes, writtenNaN) >= 0;
    return loses ? fail(input, nonCanonical("a NaN with a sign or payload", start)) : Number.NaN;
  }

  return {
    ...fixed,
    reader: () => (input) => {
      const { at } = input;
      const value = at + size <= input.end ? load(input.bytes, at) : Number.NaN;
      if (Number.isNaN(value)) return readSlowly(input);
      input.at = at + size;
      return value;
    },
    writer(link) {
      const write = fixed.writer(link);
      if (!noNaN) return write;
      return (output, value) => {
        if (Number.isNaN(value)) throw refusal("InvalidValue", noNaN);
        write(output, value);
      };
    },
    inlineRead: (code, out) => js`
      if (at + ${size} <= end && !Number.isNaN((${out} = ${snippets.load(code)}))) {
        at += ${size};
      } else {
        ${code.interpret()}
      }`,
  };
}
