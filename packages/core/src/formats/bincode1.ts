import type { Format } from "./format.js";
import { fixed } from "./uint.js";

/** bincode with fixed-width integers, as `bincode::serialize` of version 1 writes it. */
export const bincode1: Format = {
  name: "bincode1",
  rules: {
    usize: /* @__PURE__ */ fixed(8),
    length: /* @__PURE__ */ fixed(8),
    tag: /* @__PURE__ */ fixed(4),
    floats: "all",
    char: "utf8",
    mapOrder: "value",
    zeroSizedElements: true,
  },
};
