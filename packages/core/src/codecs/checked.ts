import { err } from "neverthrow";
import type { ReadResult } from "../io/traits.js";
import type { Definition, Schema } from "./codec.js";
import type { Accept } from "./shape.js";

/** The reading side of refine and transform: the value of `inner`, passed through a user's code. */
export function checked<T>(inner: Schema, accept: Accept): Omit<Definition<T>, "shape" | "encode"> {
  return {
    children: [inner],
    opaque: true,
    minSize: (format) => inner.minSerializedSize(format),
    decode(source) {
      const start = source.position;
      const result = source.read(inner);
      return result.isOk() ? (accept(result.value, start) as ReadResult<T>) : err(result.error);
    },
    inlineRead(code, out) {
      const start = code.local();
      const check = `r=${code.constant(accept)}(${out},${start});if(!r.isOk())${code.fail("r.error")}`;
      return ["true", `let ${start}=s.base+p;${code.part(inner, out)}${check}${out}=r.value;`];
    },
  };
}
