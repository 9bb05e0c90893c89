import { err } from "neverthrow";
import type { Uint } from "../io/uint.js";
import { decodeUtf8, type FromUnits, SHORT_TEXT } from "../io/utf8-decode.js";
import { encodeUtf8, utf8Length } from "../io/utf8-encode.js";
import { type Codec, define } from "./codec.js";
import { peekUint, putUint } from "./inline.js";

/** Rust's `String`: a length in bytes, then UTF-8. Bad UTF-8 and lone surrogates are errors, never patched. */
export const string: Codec<string> = /* @__PURE__ */ define<string>({
  shape: { kind: "string" },
  minSize: ({ rules }) => rules.length.minSize,
  decode(source) {
    const length = source.readLength();
    return length.isOk() ? source.readString(length.value) : err(length.error);
  },
  encode(target, value) {
    const size = utf8Length(value);
    target.writeLength(size);
    target.writeWith(size, encodeUtf8, value);
  },

  inlineRead(code, out) {
    unrolled ??= [unroll(0x80), unroll(0x10000)];
    const [fromAscii, fromUnits] = unrolled.map(code.constant);
    const text = `(${out}=${fromAscii}(b,q,n)??${code.constant(decodeUtf8)}(b,q,q+n,${fromUnits}))!==undefined`;
    return [`${peekUint(code, code.format.rules.length)}&&q+n<=end&&${text}`, "p=q+n;"];
  },
  inlineWrite(code, value) {
    const { length } = code.format.rules;
    const [fits] = putUint(code, length, `3*${value}.length`, `3*${value}.length`);
    const end = `${code.constant(putString)}(${code.constant(length)},b,p,${value})`;
    return [`typeof ${value}==="string"&&${fits}&&(q=${end})>=0`, "p=q;"];
  },
});

/** Guesses the prefix's size from the text's length, and moves the text in the rare case that it was too small. */
function putString(length: Uint, bytes: Uint8Array, at: number, text: string): number {
  const start = at + length.sizeOf(text.length);
  const end = encodeUtf8(bytes, start, text);
  if (end < 0) return end;
  const size = end - start;
  const trueStart = at + length.sizeOf(size);
  if (trueStart !== start) bytes.copyWithin(trueStart, start, end);
  return length.put(bytes, at, size) + size;
}

let unrolled: FromUnits[] | undefined;

/**
 * `fromCharCode` is twice as fast with its arguments written out, so this generates a call for each
 * short length. It gives `undefined` for longer text, and for a unit that is not below `limit`.
 */
function unroll(limit: number): FromUnits {
  let cases = "";
  for (let length = 1; length <= SHORT_TEXT; length++) {
    const names = Array.from({ length }, (_, index) => `u${index}`);
    const loads = names.map((name, index) => `${name}=b[p+${index}]`);
    cases += `case ${length}:{let ${loads};if((${names.join("|")})<${limit})return String.fromCharCode(${names});break}`;
  }
  return new Function("b,p,n", `switch(n){case 0:return"";${cases}}`) as FromUnits;
}
