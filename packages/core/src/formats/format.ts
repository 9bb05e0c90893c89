import type { Numeric } from "../bytes/numeric.js";
import type { Uint, Varint } from "./uint.js";

/** What a wire format decides. Codecs ask these rules and never know a format by name. */
export interface Rules {
  /** How integers are written, by their width in bytes. Absent means at their full width. */
  readonly varints?: Readonly<Record<number, Varint>>;
  /** The layout of a number at its full width. Absent means little-endian. */
  reorder?<T extends number | bigint>(type: Numeric<T>): Numeric<T>;
  /** Throws, for a codec that is older than `reorder` and would ignore it. */
  refuseReleased?(): never;
  readonly usize: Uint;
  /** The prefix of strings, bytes and collections. */
  readonly length: Uint;
  /** The prefix of an enum's variant. */
  readonly tag: Uint;
  readonly floats: "all" | "no-nan" | "none";
  /** A code point as a u32, bare UTF-8, a length-prefixed string, or not at all. */
  readonly char: "u32" | "utf8" | "string" | "none";
  /** Maps are written by Rust's `Ord` and read in any order, or both by their keys' encoded bytes. */
  readonly mapOrder: "value" | "bytes";
  /** Whether a vec, map or set may hold a type of size zero. */
  readonly zeroSizedElements: boolean;
  /** A limit of the format's own, which `maxDepth` cannot raise. */
  readonly maxDepth?: number;
}

/** A wire format, such as `winter` or `borsh`. */
export interface Format {
  readonly name: string;
  /** Lets a format be given in place of the options: `codec.toBytes(value, borsh)`. */
  readonly format?: undefined;
  /** @internal */
  readonly rules: Rules;
}

/** Whose impls decide how a Rust type is written in the format. */
export function familyOf({ name }: Format): "winter" | "borsh" | "serde" {
  return name === "winter" || name === "borsh" ? name : "serde";
}

/** Runs `make` once for each format. By name, since a second copy of core or a Proxy gives other objects. */
export function memoByFormat<T>(make: (format: Format) => T): (format: Format) => T {
  let made: Map<string, T> | undefined;
  return (format) => {
    made ??= new Map();
    if (!made.has(format.name)) made.set(format.name, make(format));
    return made.get(format.name) as T;
  };
}
