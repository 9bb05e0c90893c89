import { bigEndianOf } from "../bytes/big-endian.js";
import { isFloat } from "../bytes/bulk.js";
import type { Numeric } from "../bytes/numeric.js";
import { floatWire } from "../parts/numbers/float-number.js";
import { integerWire, numericOf } from "../parts/numbers/number-of.js";
import { type Codec, typed } from "../schema/codec.js";
import type { Wire } from "../schema/definition.js";
import { extras } from "../schema/extras.js";
import { define } from "../schema/schema.js";

function fullWidth<T extends number | bigint>(layout: Numeric<T>): Codec<T> {
  const float = isFloat(layout);
  return define<T>({
    shape: { kind: float ? "float" : "integer", numeric: layout },
    wire: () =>
      float
        ? (floatWire(layout as Numeric as Numeric<number>) as Wire<unknown> as Wire<T>)
        : integerWire(layout),
  });
}

/** An integer or float at its full width, least significant byte first, whatever the format. postcard's `fixint::le`. */
export function littleEndian<T extends number | bigint>(type: Codec<T>): Codec<T> {
  const known = extras.reuse?.(littleEndian, type);
  if (known) return typed(known);
  return fullWidth(numericOf(type, "littleEndian", "integer or float"));
}

/** An integer or float at its full width, most significant byte first, whatever the format. postcard's `fixint::be`. */
export function bigEndian<T extends number | bigint>(type: Codec<T>): Codec<T> {
  const known = extras.reuse?.(bigEndian, type);
  if (known) return typed(known);
  return fullWidth(bigEndianOf(numericOf(type, "bigEndian", "integer or float")));
}
