import { F32, F64, type Numeric } from "../bytes/numeric.js";
import { unsupportedWire } from "../parts/layout/unsupported.js";
import { floatWire } from "../parts/numbers/float-number.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";

function float(type: Numeric<number>): Codec<number> {
  return define<number>({
    shape: { kind: "float", numeric: type },
    wire: (format) =>
      format.rules.floats === "none"
        ? unsupportedWire(format, type.name, type.size)
        : floatWire(format.rules.reorder?.(type) ?? type, format),
  });
}

/** Rust's `f32`. Writing rounds to the nearest f32, but refuses a finite number that would become infinite. */
export const f32: Codec<number> = /* @__PURE__ */ float(F32);
/** Rust's `f64`. */
export const f64: Codec<number> = /* @__PURE__ */ float(F64);
