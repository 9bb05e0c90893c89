import { err } from "neverthrow";
import { SerializationError } from "../errors/serialization-error.js";
import { countOf } from "../errors/text.js";
import { checkBytes } from "../io/buffered-writer.js";
import { copyOf } from "../io/bytes.js";
import { type Codec, define } from "./codec.js";
import { peekUint, putUint } from "./inline.js";
import { checkLength } from "./schema-of.js";

/** Rust's `Vec<u8>`: a length, then the bytes. What is read is a copy. */
export const bytes: Codec<Uint8Array> = /* @__PURE__ */ define<Uint8Array>({
  shape: { kind: "bytes" },
  minSize: ({ rules }) => rules.length.minSize,
  decode(source) {
    const length = source.readLength();
    return length.isOk() ? source.readBytes(length.value) : err(length.error);
  },
  encode(target, value) {
    checkBytes(value);
    target.writeLength(value.length);
    target.writeBytes(value);
  },

  inlineRead: (code, out) => [
    `${peekUint(code, code.format.rules.length)}&&q+n<=end`,
    `${out}=${code.constant(copyOf)}(b,q,n);p=q+n;`,
  ],
  inlineWrite(code, value) {
    const [fits, put] = putUint(code, code.format.rules.length, `${value}.length`, `${value}.length`);
    return [`${value} instanceof Uint8Array&&${fits}`, `${put}b.set(${value},p);p+=${value}.length;`];
  },
});

/** Generated code copies arrays up to this length, such as keys and hashes, without a loop. */
const UNROLLED = 32;

/** Rust's `[u8; N]`: exactly `length` bytes, with no prefix. What is read is a copy. */
export function byteArray(length: number): Codec<Uint8Array> {
  checkLength("byteArray", length);
  const unrolled = (copyByte: (index: number) => string): string =>
    length > UNROLLED ? "" : Array.from({ length }, (_, index) => copyByte(index)).join("");
  return define<Uint8Array>({
    shape: { kind: "bytes", length },
    minSize: () => length,
    decode: (source) => source.readBytes(length),
    encode(target, value) {
      checkBytes(value);
      if (value.length !== length) {
        throw SerializationError.invalidLength(value.length, countOf(length, "byte"));
      }
      target.writeBytes(value);
    },

    inlineRead(code, out) {
      const copy = unrolled((index) => `${out}[${index}]=b[p+${index}];`);
      const read = copy
        ? `${out}=new Uint8Array(${length});${copy}`
        : `${out}=${code.constant(copyOf)}(b,p,${length});`;
      return [`p+${length}<=end`, `${read}p+=${length};`];
    },
    inlineWrite: (_, value) => [
      `${value} instanceof Uint8Array&&${value}.length===${length}&&p+${length}<=end`,
      `${unrolled((index) => `b[p+${index}]=${value}[${index}];`) || `b.set(${value},p);`}p+=${length};`,
    ],
  });
}
