import { wrongType } from "../errors/serialization-error.js";
import { js } from "../schema/code.js";
import type { Codec } from "../schema/codec.js";
import { define } from "../schema/schema.js";

/** Rust's `()`: no bytes, and the value `null`. `undefined` can be written too. */
export const unit: Codec<null, null | undefined> = /* @__PURE__ */ define<null>({
  shape: { kind: "unit" },
  nullable: true,
  wire: () => ({
    minSize: 0,
    reader: () => () => null,
    writer: () => (_output, value) => {
      if (value !== null && value !== undefined) throw wrongType(value, "null");
    },
    inlineRead: (_code, out) => `${out} = null;`,
    inlineWrite: (code, value) => js`
      if (${value} !== null && ${value} !== undefined) {
        ${code.interpret()}
      }`,
  }),
});
