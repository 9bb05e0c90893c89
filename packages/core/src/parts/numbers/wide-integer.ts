import { fromWords, intoWords, isHostLittleEndian, words } from "../../bytes/limbs.js";
import type { Numeric } from "../../bytes/numeric.js";
import type { Varint } from "../../formats/uint.js";
import { settle } from "../../reading/input.js";
import { js } from "../../schema/code.js";
import type { Wire } from "../../schema/definition.js";
import type { Read, Write } from "../../traits/derived.js";
import { calledSnippets, fixedWire } from "./fixed-number.js";

/** An integer of 64 bits or more: as the varint `encoding` if there is one, and otherwise at its full width. */
export function wideWire(type: Numeric<bigint>, encoding?: Varint): Wire<bigint> {
  const snippets = calledSnippets(type);
  if (!encoding) return fixedWire(type, snippets);
  const { signed, accepts } = type;
  const { peekWords, putWords } = encoding;
  const readSlowly: Read<bigint> = (input) => settle(input, encoding.readInteger(input.reader, type));
  const writeSlowly: Write<bigint> = (output, value) => encoding.writeInteger(output.writer, type, value);
  if (!peekWords || !putWords || !isHostLittleEndian()) {
    return { minSize: 1, reader: () => readSlowly, writer: () => writeSlowly };
  }

  const count = type.size / 4;
  const room = 5 * count;
  return {
    minSize: 1,
    reader: () => (input) => {
      const next = peekWords(input.bytes, input.at, input.end, words, count);
      if (next < 0) return readSlowly(input);
      input.at = next;
      return fromWords(count, signed);
    },
    writer: () => (output, value) => {
      const { bytes, at } = output;
      if (!accepts(value) || at + room > output.end) return writeSlowly(output, value);
      intoWords(value, count, signed);
      output.at = putWords(bytes, at, words, count);
    },
    inlineRead(code, out) {
      const next = code.local("next");
      return js`
        const ${next} = ${code.constant(peekWords)}(bytes, at, end, ${code.constant(words, "words")}, ${count});
        if (${next} >= 0) {
          ${out} = ${code.constant(fromWords)}(${count}, ${signed});
          at = ${next};
        } else {
          ${code.interpret()}
        }`;
    },
    inlineWrite: (code, value) => js`
      if (${snippets.accepts(value)} && at + ${room} <= end) {
        ${code.constant(intoWords)}(${value}, ${count}, ${signed});
        at = ${code.constant(putWords)}(bytes, at, ${code.constant(words, "words")}, ${count});
      } else {
        ${code.interpret()}
      }`,
  };
}
