import type { Format } from "./format.js";
import { fixed } from "./uint.js";
import { vint64 } from "./vint64.js";

/** `winter`. It lives here, below the other formats, because every reader and writer falls back on it. */
export const defaultFormat: Format = {
  name: "winter",
  rules: {
    usize: vint64,
    length: vint64,
    tag: /* @__PURE__ */ fixed(1),
    floats: "all",
    char: "u32",
    mapOrder: "value",
    zeroSizedElements: true,
  },
};
