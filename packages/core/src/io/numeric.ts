import { SerializationError, wrongType } from "../errors/serialization-error.js";

/** A fixed-width little-endian number. */
export interface Numeric<T extends number | bigint = number | bigint> {
  readonly name: string;
  readonly size: number;
  readonly signed: boolean;
  /** Throws unless `value` can be written as it is: nothing is ever wrapped or rounded to an integer. */
  check(value: unknown): void;
  load(bytes: Uint8Array, at: number): T;
  store(bytes: Uint8Array, at: number, value: T): void;
}

// Copying through shared memory is several times cheaper than making a DataView for each value.
const scratch = new Uint8Array(16);
const view = new DataView(scratch.buffer);

/**
 * `set` puts a value into the scratch memory and `get` takes it out. An integer is in range exactly
 * when it comes out as it went in.
 */
function numeric<T extends number | bigint>(name: string, get: () => T, set: (value: T) => void): Numeric<T> {
  const bits = Number(name.slice(1));
  const size = bits / 8;
  const isFloat = name[0] === "f";
  const signed = name[0] === "i";
  const type = bits > 32 && !isFloat ? "bigint" : "number";
  return {
    name,
    size,
    signed,
    check(value) {
      if (typeof value !== type) throw wrongType(value, `${name} (a ${type})`);
      set(value as T);
      if (isFloat ? Number.isFinite(get()) === Number.isFinite(value) : get() === value) return;
      const limit = 1n << BigInt(signed ? bits - 1 : bits);
      throw SerializationError.invalidValue(
        value as T,
        isFloat ? name : `${name} (${signed ? -limit : 0} to ${limit - 1n})`,
      );
    },
    load(bytes, at) {
      for (let index = 0; index < size; index++) scratch[index] = bytes[at + index];
      return get();
    },
    store(bytes, at, value) {
      set(value);
      for (let index = 0; index < size; index++) bytes[at + index] = scratch[index];
    },
  };
}

const set32 = (value: number): void => view.setUint32(0, value, true);
const set64 = (value: bigint): void => view.setBigUint64(0, value, true);
const get64 = (): bigint => view.getBigUint64(0, true);

function set128(value: bigint): void {
  set64(value);
  view.setBigUint64(8, value >> 64n, true);
}

export const U8: Numeric<number> = numeric("u8", () => view.getUint8(0), set32);
export const I8: Numeric<number> = numeric("i8", () => view.getInt8(0), set32);
export const U16: Numeric<number> = numeric("u16", () => view.getUint16(0, true), set32);
export const I16: Numeric<number> = numeric("i16", () => view.getInt16(0, true), set32);
export const U32: Numeric<number> = numeric("u32", () => view.getUint32(0, true), set32);
export const I32: Numeric<number> = numeric("i32", () => view.getInt32(0, true), set32);
export const U64: Numeric<bigint> = numeric("u64", get64, set64);
export const I64: Numeric<bigint> = numeric("i64", () => view.getBigInt64(0, true), set64);
export const U128: Numeric<bigint> = numeric(
  "u128",
  () => get64() | (view.getBigUint64(8, true) << 64n),
  set128,
);
export const I128: Numeric<bigint> = numeric(
  "i128",
  () => get64() | (view.getBigInt64(8, true) << 64n),
  set128,
);

// JavaScript may or may not keep a NaN's sign and payload, so every NaN is written as Rust's `NAN`.
export const F32: Numeric<number> = numeric(
  "f32",
  () => view.getFloat32(0, true),
  (value) => (Number.isNaN(value) ? set32(0x7fc00000) : view.setFloat32(0, value, true)),
);
export const F64: Numeric<number> = numeric(
  "f64",
  () => view.getFloat64(0, true),
  (value) => (Number.isNaN(value) ? set64(0x7ff8n << 48n) : view.setFloat64(0, value, true)),
);
