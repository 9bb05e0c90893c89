import { MAX_UINT_SIZE, type Uint } from "../../formats/uint.js";
import { settle } from "../../reading/input.js";
import { type Code, js } from "../../schema/code.js";
import { define, type Schema } from "../../schema/schema.js";
import type { Shape } from "../../schema/shape.js";
import type { Read } from "../../traits/derived.js";
import { isCount } from "../../traits/options.js";
import type { ByteWriter } from "../../writing/byte-writer.js";

// Lengths, tags and `usize`: the counts whose encoding the format decides.

/** The statements that leave the next count in `out` and step past it, or else interpret. */
export function inlinePeek(code: Code, { peek, sizeOf }: Uint, out: string, convert = ""): string {
  return js`
    ${out} = ${code.constant(peek)}(bytes, at, end);
    if (${out} >= 0) {
      at += ${code.constant(sizeOf)}(${out});
      ${convert}
    } else {
      ${code.interpret()}
    }`;
}

export function count(
  rule: "usize" | "length" | "tag",
  shape: Shape,
  readSlowly: Read<number>,
  writeSlowly: (writer: ByteWriter, value: number) => void,
): Schema<number> {
  return define<number>({
    shape,
    wire({ rules }) {
      const { minSize, max, peek, sizeOf, put } = rules[rule];
      return {
        minSize,
        fixed: sizeOf(max) === minSize,
        reader: () => (input) => {
          const value = peek(input.bytes, input.at, input.end);
          if (value < 0) return readSlowly(input);
          input.at += sizeOf(value);
          return value;
        },
        writer: () => (output, value) => {
          const { bytes, at } = output;
          if (isCount(value) && value <= max && at + MAX_UINT_SIZE <= output.end)
            output.at = put(bytes, at, value);
          else writeSlowly(output.writer, value);
        },
        inlineRead: (code, out) => inlinePeek(code, rules[rule], out),
        inlineWrite: (code, value) => js`
          if (Number.isInteger(${value}) && ${value} >= 0 && ${value} <= ${max} && at + ${MAX_UINT_SIZE} <= end) {
            at = ${code.constant(put)}(bytes, at, ${value});
          } else {
            ${code.interpret()}
          }`,
      };
    },
  });
}

/** The prefix of strings, bytes and collections. */
export const formatLength: Schema<number> = /* @__PURE__ */ count(
  "length",
  { kind: "marker", name: "length" },
  (input) => settle(input, input.reader.readLength()),
  (writer, length) => writer.writeLength(length),
);
