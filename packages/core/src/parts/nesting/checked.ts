import type { Format } from "../../formats/format.js";
import { positionOf, settle } from "../../reading/input.js";
import { js } from "../../schema/code.js";
import type { Wire } from "../../schema/definition.js";
import type { Schema } from "../../schema/schema.js";
import type { Accept } from "../../schema/shape.js";

/** The reading side of refine and transform: the value of `inner`, passed through a user's code. */
export function checkedWire<T>(inner: Schema, accept: Accept, format: Format): Omit<Wire<T>, "writer"> {
  return {
    minSize: inner.minSerializedSize(format),
    reader(link) {
      const read = link(inner);
      return (input) => {
        const start = positionOf(input);
        const value = read(input);
        return (input.failure ? value : settle(input, accept(value, start))) as T;
      };
    },
    inlineRead(code, out) {
      const [start, result] = ["start", "result"].map(code.local);
      return js`
        const ${start} = input.base + at;
        ${code.part(inner, out)}
        const ${result} = ${code.constant(accept)}(${out}, ${start});
        if (!${result}.isOk()) {
          ${code.fail(`${result}.error`)}
        }
        ${out} = ${result}.value;`;
    },
  };
}
