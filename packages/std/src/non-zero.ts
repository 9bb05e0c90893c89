import { type Codec, refine } from "@bytetrail/core";
import { inSerdeAndBorsh } from "./families.js";
import { named } from "./rules.js";

/** Rust's `NonZeroU32` and its kin, as `nonZero(u32)`: the integer, with zero refused in both directions. */
export function nonZero<T extends number | bigint>(integer: Codec<T>): Codec<T> {
  const holdsZero = [0, 0n].some((zero) => integer?.tryToBytes?.(zero as T).isOk());
  if (!holdsZero)
    throw new TypeError("nonZero takes an integer codec, such as u32; for another type, use refine");
  return inSerdeAndBorsh(
    "NonZero",
    refine(
      integer,
      named("NonZero", (value: T) => Number(value) !== 0),
      "must not be zero",
    ),
  );
}
