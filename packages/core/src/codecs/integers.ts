import * as numeric from "../io/numeric.js";
import { type Codec, define } from "./codec.js";
import { peekUint, putUint } from "./inline.js";
import { inline32, inlineWide, type Snippets } from "./integer-snippets.js";

function integer<T extends number | bigint>(
  type: numeric.Numeric<T>,
  snippetsOf: (type: numeric.Numeric) => Snippets,
): Codec<T> {
  const { size, signed } = type;
  const { load, accepts, store } = snippetsOf(type);
  return define<T>({
    shape: { kind: "integer", numeric: type },
    minSize: ({ rules }) => rules.varints?.[size]?.minSize ?? size,
    decode: (source) =>
      source.format.rules.varints?.[size]?.readInteger(source, type) ?? source.readNumeric(type),
    encode(target, value) {
      const varint = target.format.rules.varints?.[size];
      if (varint) varint.writeInteger(target, type, value);
      else target.writeNumeric(type, value);
    },

    inlineRead(code, out) {
      const varint = code.format.rules.varints?.[size];
      if (!varint) return [`p+${size}<=end`, `${out}=${load(code)};p+=${size};`];
      return [
        peekUint(code, varint),
        `${out}=${size > 4 ? "BigInt" : ""}(${signed ? "n>>>1^-(n&1)" : "n"});p=q;`,
      ];
    },
    inlineWrite(code, value) {
      const varint = code.format.rules.varints?.[size];
      if (!varint) return [`${accepts(value)}&&p+${size}<=end`, `${store(code, value)}p+=${size};`];
      // A bigint that is rounded on the way to `n` is past what `put` takes, and so fails the guard.
      const [fits, put] = putUint(code, varint, "n");
      return [`${accepts(value)}&&(n=Number(${value}),${signed ? "n=n<0?-2*n-1:2*n," : ""}${fits})`, put];
    },
  });
}

/** Rust's `u8`, as a number. */
export const u8: Codec<number> = /* @__PURE__ */ integer(numeric.U8, inline32);
/** Rust's `u16`, as a number. */
export const u16: Codec<number> = /* @__PURE__ */ integer(numeric.U16, inline32);
/** Rust's `u32`, as a number. */
export const u32: Codec<number> = /* @__PURE__ */ integer(numeric.U32, inline32);
/** Rust's `u64`, as a bigint. */
export const u64: Codec<bigint> = /* @__PURE__ */ integer(numeric.U64, inlineWide);
/** Rust's `u128`, as a bigint. */
export const u128: Codec<bigint> = /* @__PURE__ */ integer(numeric.U128, inlineWide);
/** Rust's `i8`, as a number. */
export const i8: Codec<number> = /* @__PURE__ */ integer(numeric.I8, inline32);
/** Rust's `i16`, as a number. */
export const i16: Codec<number> = /* @__PURE__ */ integer(numeric.I16, inline32);
/** Rust's `i32`, as a number. */
export const i32: Codec<number> = /* @__PURE__ */ integer(numeric.I32, inline32);
/** Rust's `i64`, as a bigint. */
export const i64: Codec<bigint> = /* @__PURE__ */ integer(numeric.I64, inlineWide);
/** Rust's `i128`, as a bigint. */
export const i128: Codec<bigint> = /* @__PURE__ */ integer(numeric.I128, inlineWide);

/** Rust's `usize`, as a number. A value past 2^53-1 is an error, never rounded. */
export const usize: Codec<number> = /* @__PURE__ */ define<number>({
  shape: { kind: "usize" },
  minSize: ({ rules }) => rules.usize.minSize,
  decode: (source) => source.readUsize(),
  encode: (target, value) => target.writeUsize(value),
  inlineRead: (code, out) => [peekUint(code, code.format.rules.usize), `${out}=n;p=q;`],
  inlineWrite(code, value) {
    const [fits, put] = putUint(code, code.format.rules.usize, value);
    return [`Number.isInteger(${value})&&${value}>=0&&${fits}`, put];
  },
});
