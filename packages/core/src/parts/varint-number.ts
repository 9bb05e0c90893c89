import type { Numeric } from "../bytes/numeric.js";
import { MAX_UINT_SIZE, type Varint } from "../formats/uint.js";
import { settle } from "../reading/input.js";
import { js } from "../schema/code.js";
import type { Wire } from "../schema/definition.js";
import { inlinePeek } from "./count.js";
import type { NumberSnippets } from "./fixed-number.js";

/** An integer as a varint. Values of up to 32 bits, after zigzag, take the fast path. */
export function varintWire<T extends number | bigint>(
  type: Numeric<T>,
  encoding: Varint,
  snippets: NumberSnippets,
): Wire<T> {
  const { size, signed, accepts } = type;
  const { peek, sizeOf, put, max } = encoding;
  const zigzag = (value: number): number => (signed ? (value < 0 ? -2 * value - 1 : 2 * value) : value);
  return {
    minSize: 1,
    reader: () => (input) => {
      const raw = peek(input.bytes, input.at, input.end);
      if (raw < 0) return settle(input, encoding.readInteger(input.reader, type));
      input.at += sizeOf(raw);
      const value = signed ? (raw >>> 1) ^ -(raw & 1) : raw;
      return (size > 4 ? BigInt(value) : value) as T;
    },
    writer: () => (output, value) => {
      const { bytes, at } = output;
      // A bigint that is rounded on the way is past `max`.
      const raw = accepts(value) ? zigzag(Number(value)) : Infinity;
      if (raw <= max && at + MAX_UINT_SIZE <= bytes.length) output.at = put(bytes, at, raw);
      else encoding.writeInteger(output.writer, type, value);
    },
    inlineRead(code, out) {
      const value = signed ? `(${out} >>> 1) ^ -(${out} & 1)` : out;
      return inlinePeek(code, encoding, out, `${out} = ${size > 4 ? `BigInt(${value})` : value};`);
    },
    inlineWrite(code, value) {
      const raw = code.local("raw");
      return js`
        const ${raw} = ${snippets.accepts(value)} ? ${code.constant(zigzag)}(Number(${value})) : Infinity;
        if (${raw} <= ${max} && at + ${MAX_UINT_SIZE} <= end) {
          at = ${code.constant(put)}(bytes, at, ${raw});
        } else {
          ${code.interpret()}
        }`;
    },
  };
}
