import { err, ok } from "neverthrow";
import { fault } from "../errors/deserialization-error.js";
import { nonCanonical } from "../errors/faults.js";
import { refusal } from "../errors/serialization-error.js";
import { unsupported } from "../errors/wording.js";
import { firstDifference, viewOf } from "../io/bytes.js";
import { F32, F64, type Numeric } from "../io/numeric.js";
import { type Codec, define } from "./codec.js";
import { cannotRead, cannotWrite } from "./unsupported.js";

function float(type: Numeric<number>): Codec<number> {
  const writtenNaN = new Uint8Array(type.size);
  type.store(writtenNaN, 0, Number.NaN);

  /** The number, or `undefined` for a NaN other than the one that we write. */
  const load = (bytes: Uint8Array, at: number): number | undefined => {
    const value = type.load(bytes, at);
    return Number.isNaN(value) && firstDifference(viewOf(bytes, at, type.size), writtenNaN) >= 0
      ? undefined
      : value;
  };

  return define<number>({
    shape: { kind: "float", numeric: type },
    minSize: () => type.size,
    decode(source) {
      const { format, position } = source;
      if (format.rules.floats === "none") return err(cannotRead(source, type.name));
      return source.readWith(type.size, load).andThen((loaded) => {
        const value = loaded ?? Number.NaN;
        if (Number.isNaN(value) && format.rules.floats === "no-nan") {
          return err(fault("InvalidValue", unsupported(format.name, "NaN"), position));
        }
        const loses = loaded === undefined && source.canonical;
        return loses ? err(nonCanonical("a NaN with a sign or payload", position)) : ok(value);
      });
    },
    encode(target, value) {
      const { name, rules } = target.format;
      if (rules.floats === "none") throw cannotWrite(target, type.name);
      if (rules.floats === "no-nan" && Number.isNaN(value))
        throw refusal("InvalidValue", unsupported(name, "NaN"));
      target.writeNumeric(type, value);
    },

    // NaN, and on writing anything that is not finite in the type, is left to the interpreter.
    inlineRead(code, out) {
      if (code.format.rules.floats === "none") return undefined;
      return [`p+${type.size}<=end&&(${out}=${code.constant(type.load)}(b,p))===${out}`, `p+=${type.size};`];
    },
    inlineWrite(code, value) {
      if (code.format.rules.floats === "none") return undefined;
      const finite = `Number.isFinite(${type.size === 4 ? `Math.fround(${value})` : value})`;
      return [
        `typeof ${value}==="number"&&${finite}&&p+${type.size}<=end`,
        `${code.constant(type.store)}(b,p,${value});p+=${type.size};`,
      ];
    },
  });
}

/** Rust's `f32`. Writing rounds to the nearest f32, but refuses a finite number that would become infinite. */
export const f32: Codec<number> = /* @__PURE__ */ float(F32);
/** Rust's `f64`. */
export const f64: Codec<number> = /* @__PURE__ */ float(F64);
