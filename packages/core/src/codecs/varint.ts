import { type Numeric, U16 } from "../bytes/numeric.js";
import { leb128 } from "../formats/leb128.js";
import { integerWire, numericOf } from "../parts/numbers/number-of.js";
import { type Codec, typed } from "../schema/codec.js";
import { extras } from "../schema/extras.js";
import { define } from "../schema/schema.js";

function inLeb128<T extends number | bigint>(type: Numeric<T>, padding: boolean): Codec<T> {
  const encoding = leb128(8 * type.size, { padding });
  return define<T>({
    shape: { kind: "integer", numeric: type },
    wire: () => integerWire(type, encoding),
  });
}

/** An integer in LEB128, after zigzag if it is signed, whatever the format. */
export function varint<T extends number | bigint>(type: Codec<T>): Codec<T> {
  const known = extras.reuse?.(varint, type);
  if (known) return typed(known);
  return inLeb128(numericOf(type, "varint", "integer"), true);
}

/** Solana's `short_vec` length: a u16 in LEB128, in its shortest form only. Use it with `prefixed`. */
export const compactU16: Codec<number> = /* @__PURE__ */ inLeb128(U16, false);
