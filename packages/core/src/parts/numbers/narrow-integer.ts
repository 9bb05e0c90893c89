import type { Numeric } from "../../bytes/numeric.js";
import { MAX_UINT_SIZE, type Varint } from "../../formats/uint.js";
import { settle } from "../../reading/input.js";
import { js } from "../../schema/code.js";
import type { Wire } from "../../schema/definition.js";
import { inlinePeek } from "./count.js";
import { fixedWire, narrowSnippets } from "./fixed-number.js";

/** An integer of up to 32 bits: as the varint `encoding` if there is one, and otherwise at its full width. */
export function narrowWire(type: Numeric<number>, encoding?: Varint): Wire<number> {
  const snippets = narrowSnippets(type);
  if (!encoding) return fixedWire(type, snippets);
  const { signed, accepts } = type;
  const { peek, sizeOf, put } = encoding;
  return {
    minSize: 1,
    reader: () => (input) => {
      const raw = peek(input.bytes, input.at, input.end);
      if (raw < 0) return settle(input, encoding.readInteger(input.reader, type));
      input.at += sizeOf(raw);
      return signed ? (raw >>> 1) ^ -(raw & 1) : raw;
    },
    writer: () => (output, value) => {
      const { bytes, at } = output;
      if (!accepts(value) || at + MAX_UINT_SIZE > output.end)
        return encoding.writeInteger(output.writer, type, value);
      output.at = put(bytes, at, signed ? ((value << 1) ^ (value >> 31)) >>> 0 : value);
    },
    inlineRead: (code, out) =>
      inlinePeek(code, encoding, out, signed ? `${out} = (${out} >>> 1) ^ -(${out} & 1);` : ""),
    inlineWrite: (code, value) => js`
      if (${snippets.accepts(value)} && at + ${MAX_UINT_SIZE} <= end) {
        at = ${code.constant(put)}(bytes, at, (${signed ? `(${value} << 1) ^ (${value} >> 31)` : value}) >>> 0);
      } else {
        ${code.interpret()}
      }`,
  };
}
