import { ok } from "neverthrow";
import { wrongType } from "../errors/serialization-error.js";
import { type Codec, define } from "./codec.js";

/** Rust's `()`: no bytes, and the value `null`. `undefined` can be written too. */
export const unit: Codec<null> = /* @__PURE__ */ define<null>({
  shape: { kind: "unit" },
  minSize: () => 0,
  decode: () => ok(null),
  encode(_target, value) {
    if (value !== null && value !== undefined) throw wrongType(value, "null");
  },
  inlineRead: (_, out) => ["true", `${out}=null;`],
  inlineWrite: (_, value) => [`${value}==null`, ""],
});
