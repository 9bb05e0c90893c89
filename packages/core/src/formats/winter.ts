import type { Format } from "./format.js";
import { oneByte } from "./uint.js";
import { vint64 } from "./vint64.js";

/**
 * The default: the format of Winterfell and Miden, with little-endian integers and vint64 lengths.
 * Rust has no rule there for signed integers, floats, `char` and enums; ours are an extension.
 */
export const winter: Format = {
  name: "winter",
  rules: {
    usize: vint64,
    length: vint64,
    tag: oneByte,
    floats: "all",
    char: "u32",
    mapOrder: "value",
    zeroSizedElements: true,
  },
};
