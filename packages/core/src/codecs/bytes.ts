import { copyOf } from "../bytes/bytes.js";
import { SerializationError } from "../errors/serialization-error.js";
import { countOf } from "../errors/text.js";
import { formatLength } from "../parts/count.js";
import { failed, settle } from "../reading/input.js";
import { js } from "../schema/code.js";
import type { Codec } from "../schema/codec.js";
import { define, type Schema } from "../schema/schema.js";
import { checkLength } from "../schema/schema-of.js";
import type { Input } from "../traits/derived.js";
import { checkBytes, putRange } from "../writing/output.js";

function readCopy(input: Input, length: number): Uint8Array {
  const { at } = input;
  if (length > input.end - at) return settle(input, input.reader.readBytes(length));
  input.at = at + length;
  return copyOf(input.bytes, at, length);
}

function bytesAfter(prefix: Schema<number>): Schema<Uint8Array> {
  return define<Uint8Array>({
    shape: { kind: "bytes" },
    wire: (format) => ({
      minSize: prefix.minSerializedSize(format),
      reader(link) {
        const readLength = link(prefix);
        return (input) => {
          const length = readLength(input);
          return input.failure ? failed() : readCopy(input, length);
        };
      },
      writer(link) {
        const writeLength = link(prefix);
        return (output, value) => {
          checkBytes(value);
          writeLength(output, value.length);
          putRange(output, value, 0, value.length);
        };
      },
      inlineRead(code, out) {
        const length = code.local("length");
        return js`
          let ${length};
          ${code.part(prefix, length)}
          ${code.outside(`${out} = ${code.constant(readCopy)}(input, ${length});`)}`;
      },
      inlineWrite: (code, value) => js`
        if (${value} instanceof Uint8Array) {
          ${code.part(prefix, `${value}.length`)}
          ${code.outside(`${code.constant(putRange)}(output, ${value}, 0, ${value}.length);`)}
        } else {
          ${code.interpret()}
        }`,
    }),
  });
}

/** Rust's `Vec<u8>`: a length, then the bytes. What is read is a copy. */
export const bytes: Codec<Uint8Array> = /* @__PURE__ */ bytesAfter(formatLength);

/** Generated code copies arrays up to this length, such as keys and hashes, without a loop. */
const UNROLLED = 32;

/** Rust's `[u8; N]`: exactly `length` bytes, with no prefix. What is read is a copy. */
export function byteArray(length: number): Codec<Uint8Array> {
  checkLength("byteArray", length);
  const eachByte = (copy: (index: number) => string): string[] =>
    Array.from({ length }, (_, index) => copy(index));
  return define<Uint8Array>({
    shape: { kind: "bytes", length },
    wire: () => ({
      minSize: length,
      reader: () => (input) => readCopy(input, length),
      writer: () => (output, value) => {
        checkBytes(value);
        if (value.length !== length)
          throw SerializationError.invalidLength(value.length, countOf(length, "byte"));
        putRange(output, value, 0, length);
      },
      inlineRead(code, out) {
        if (length > UNROLLED) return undefined;
        return js`
          if (at + ${length} <= end) {
            ${out} = new Uint8Array(${length});
            ${eachByte((index) => `${out}[${index}] = bytes[at + ${index}];`)}
            at += ${length};
          } else {
            ${code.interpret()}
          }`;
      },
      inlineWrite: (code, value) => js`
        if (${value} instanceof Uint8Array && ${value}.length === ${length} && at + ${length} <= end) {
          ${length > UNROLLED ? `bytes.set(${value}, at);` : eachByte((index) => `bytes[at + ${index}] = ${value}[${index}];`)}
          at += ${length};
        } else {
          ${code.interpret()}
        }`,
    }),
  });
}
