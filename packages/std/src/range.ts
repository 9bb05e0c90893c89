import { type Codec, type CodecLike, enumeration, perFormat, struct, unit } from "@bytetrail/core";
import { inSerdeAndBorsh } from "./families.js";

/** The value of `range`. */
export interface Range<T> {
  start: T;
  end: T;
}

/** The value of `bound`. */
export type Bound<T> =
  { tag: "Unbounded"; value: null } | { tag: "Included"; value: T } | { tag: "Excluded"; value: T };

/** Rust's `Range<T>`, and `RangeInclusive<T>`, which has the same bytes. As in Rust, `start` may exceed `end`. */
export function range<T>(limit: CodecLike<T>): Codec<Range<T>> {
  return inSerdeAndBorsh("Range", struct("Range", { start: limit, end: limit }) as Codec<Range<T>>);
}

/** Rust's `Bound<T>`. serde writes `Unbounded` as the first variant, though Rust declares it last. */
export function bound<T>(limit: CodecLike<T>): Codec<Bound<T>> {
  const variants = { Unbounded: unit, Included: limit, Excluded: limit };
  return perFormat("Bound", { serde: enumeration("Bound", variants) as Codec<Bound<T>> });
}
