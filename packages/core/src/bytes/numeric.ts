import { SerializationError, wrongType } from "../errors/serialization-error.js";
import {
  loadF32,
  loadF64,
  loadI64,
  loadU64,
  loadWord,
  store64,
  storeF32,
  storeF64,
  storeWord,
} from "./words.js";

/** A fixed-width number, and how it lies in bytes. */
export interface Numeric<T extends number | bigint = number | bigint> {
  readonly name: string;
  readonly size: number;
  readonly signed: boolean;
  /** Absent means little-endian. */
  readonly bigEndian?: boolean;
  /** Whether `value` can be written as it is: nothing is ever wrapped or rounded to an integer. */
  accepts(value: unknown): boolean;
  /** Throws unless it `accepts` the value. */
  check(value: unknown): void;
  load(bytes: Uint8Array, at: number): T;
  store(bytes: Uint8Array, at: number, value: T): void;
}

function numeric<T extends number | bigint>(
  letter: "u" | "i" | "f",
  bits: number,
  { accepts, load, store }: Pick<Numeric<T>, "accepts" | "load" | "store">,
): Numeric<T> {
  const name = letter + bits;
  const signed = letter === "i";
  function check(value: unknown): void {
    if (accepts(value)) return;
    const type = bits > 32 && letter !== "f" ? "bigint" : "number";
    if (typeof value !== type) throw wrongType(value, `${name} (a ${type})`);
    const limit = 1n << BigInt(signed ? bits - 1 : bits);
    const range = letter === "f" ? "" : ` (${signed ? -limit : 0} to ${limit - 1n})`;
    throw SerializationError.invalidValue(value as T, name + range);
  }
  return { name, size: bits / 8, signed, accepts, check, load, store };
}

/** An integer of up to 32 bits, as a number. */
export function narrow(letter: "u" | "i", bits: number): Numeric<number> {
  const size = bits / 8;
  const spare = 32 - bits;
  const signed = letter === "i";
  const wrap = (word: number): number => (signed ? (word << spare) >> spare : (word << spare) >>> spare);
  return numeric<number>(letter, bits, {
    accepts: (value) => typeof value === "number" && wrap(value) === value,
    load: (bytes, at) => wrap(loadWord(bytes, at, size)),
    store: (bytes, at, value) => storeWord(bytes, at, size, value),
  });
}

/** An integer of 64 bits or a multiple of that, as a bigint. */
export function wide(letter: "u" | "i", bits: number): Numeric<bigint> {
  const top = bits / 8 - 8;
  const limit = 1n << BigInt(letter === "i" ? bits - 1 : bits);
  const min = letter === "i" ? -limit : 0n;
  const loadTop = letter === "i" ? loadI64 : loadU64;

  function loadAll(bytes: Uint8Array, at: number): bigint {
    let value = loadTop(bytes, at + top);
    for (let offset = top - 8; offset >= 0; offset -= 8) value = (value << 64n) | loadU64(bytes, at + offset);
    return value;
  }

  function storeAll(bytes: Uint8Array, at: number, value: bigint): void {
    let rest = value;
    for (let offset = 0; offset < top; offset += 8, rest >>= 64n) store64(bytes, at + offset, rest);
    store64(bytes, at + top, rest);
  }

  return numeric(letter, bits, {
    accepts: (value) => typeof value === "bigint" && value >= min && value < limit,
    load: top === 0 ? loadTop : loadAll,
    store: top === 0 ? store64 : storeAll,
  });
}

export const U8: Numeric<number> = narrow("u", 8);
export const I8: Numeric<number> = narrow("i", 8);
export const U16: Numeric<number> = narrow("u", 16);
export const I16: Numeric<number> = narrow("i", 16);
export const U32: Numeric<number> = narrow("u", 32);
export const I32: Numeric<number> = narrow("i", 32);
export const U64: Numeric<bigint> = wide("u", 64);
export const I64: Numeric<bigint> = wide("i", 64);
export const U128: Numeric<bigint> = wide("u", 128);
export const I128: Numeric<bigint> = wide("i", 128);

export const F32: Numeric<number> = numeric("f", 32, {
  accepts: (value) =>
    typeof value === "number" && Number.isFinite(Math.fround(value)) === Number.isFinite(value),
  load: loadF32,
  store: storeF32,
});
export const F64: Numeric<number> = numeric("f", 64, {
  accepts: (value) => typeof value === "number",
  load: loadF64,
  store: storeF64,
});
