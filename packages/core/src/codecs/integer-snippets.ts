import type { Numeric } from "../io/numeric.js";
import type { Code } from "./inline.js";

/** Snippets for one fixed-width type: `load` and `accepts` are expressions, and `store` is statements. */
export interface Snippets {
  load(code: Code): string;
  accepts(value: string): string;
  store(code: Code, value: string): string;
}

/** Plain shifts, for up to 32 bits. */
export function inline32({ size, signed }: Numeric): Snippets {
  const offsets = Array.from({ length: size }, (_, index) => index);
  const narrowed = (value: string) => `(${value})<<${32 - 8 * size}${signed ? ">>" : ">>>"}${32 - 8 * size}`;
  return {
    load: () => narrowed(offsets.map((index) => `b[p+${index}]<<${8 * index}`).join("|")),
    accepts: (value) => `typeof ${value}==="number"&&${narrowed(value)}===${value}`,
    store: (_, value) => offsets.map((index) => `b[p+${index}]=${value}>>${8 * index};`).join(""),
  };
}

// Engines move a bigint in and out of a BigUint64Array without a call; through a DataView they do not.
const wide = /* @__PURE__ */ new BigUint64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(wide.buffer))();
const LOW = /* @__PURE__ */ (() => new Int32Array(BigUint64Array.of(1n).buffer).indexOf(1))();

function load64(bytes: Uint8Array, at: number): bigint {
  halves[LOW] = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  halves[1 - LOW] = bytes[at + 4] | (bytes[at + 5] << 8) | (bytes[at + 6] << 16) | (bytes[at + 7] << 24);
  return wide[0];
}

function store64(bytes: Uint8Array, at: number, value: bigint): void {
  wide[0] = value;
  store32(bytes, at, halves[LOW]);
  store32(bytes, at + 4, halves[1 - LOW]);
}

function store32(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = value;
  bytes[at + 1] = value >> 8;
  bytes[at + 2] = value >> 16;
  bytes[at + 3] = value >> 24;
}

/** For 64 and 128 bits. */
export function inlineWide({ size, signed, load, store }: Numeric): Snippets {
  const narrowed = (value: string) => `BigInt.as${signed ? "Int" : "Uint"}N(${8 * size},${value})`;
  return {
    load: (code) => (size > 8 ? `${code.constant(load)}(b,p)` : narrowed(`${code.constant(load64)}(b,p)`)),
    accepts: (value) => `typeof ${value}==="bigint"&&${narrowed(value)}===${value}`,
    store: (code, value) => `${code.constant(size > 8 ? store : store64)}(b,p,${value});`,
  };
}
