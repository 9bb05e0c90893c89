import { DeserializationError } from "../errors/deserialization-error.js";
import { SerializationError, wrongType } from "../errors/serialization-error.js";
import { fail, positionOf } from "../reading/input.js";
import { js } from "../schema/code.js";
import type { Codec } from "../schema/codec.js";
import { define, type Schema } from "../schema/schema.js";
import { i64 } from "./integers.js";

const EXPECTED = "an isize that a number can hold";

function tooWide(value: bigint, offset: number): DeserializationError {
  return DeserializationError.invalidValue(value, EXPECTED).at(offset);
}

function widen(value: number): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value);
  throw typeof value === "number"
    ? SerializationError.invalidValue(value, EXPECTED)
    : wrongType(value, "isize (a number)");
}

/** Rust's `isize`, written as the format's `i64`, as a number. A value past ±(2^53-1) is an error, never rounded. */
export const isize: Codec<number> = /* @__PURE__ */ define<number>({
  shape: { kind: "isize" },
  wire(format) {
    const inner = i64 as Schema<bigint>;
    return {
      minSize: inner.minSerializedSize(format),
      fixed: inner.wire(format).numeric !== undefined,
      reader(link) {
        const read = link(inner);
        return (input) => {
          const start = positionOf(input);
          const exact = read(input);
          const value = Number(exact);
          return input.failure || Number.isSafeInteger(value) ? value : fail(input, tooWide(exact, start));
        };
      },
      writer(link) {
        const write = link(inner);
        return (output, value) => write(output, widen(value));
      },
      inlineRead(code, out) {
        const [start, exact] = ["start", "exact"].map(code.local);
        return js`
          const ${start} = input.base + at;
          let ${exact};
          ${code.part(inner, exact)}
          ${out} = Number(${exact});
          if (!Number.isSafeInteger(${out})) {
            ${code.fail(`${code.constant(tooWide)}(${exact}, ${start})`)}
          }`;
      },
      inlineWrite: (code, value) => code.part(inner, `${code.constant(widen)}(${value})`),
    };
  },
});
