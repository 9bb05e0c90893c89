import { type Codec, define } from "./codec.js";

/** Rust's `bool`: one byte, 0 or 1. */
export const bool: Codec<boolean> = /* @__PURE__ */ define<boolean>({
  shape: { kind: "bool" },
  minSize: () => 1,
  decode: (source) => source.readBool(),
  encode: (target, value) => target.writeBool(value),
  inlineRead: (_, out) => ["p<end&&b[p]<=1", `${out}=b[p++]===1;`],
  inlineWrite: (_, value) => [`typeof ${value}==="boolean"&&p<end`, `b[p++]=${value}?1:0;`],
});
