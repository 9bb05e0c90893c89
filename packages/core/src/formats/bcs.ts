import type { Format } from "./format.js";
import { leb128 } from "./leb128.js";
import { fixed } from "./uint.js";

/** BCS, as used by Sui and Aptos. It has no floats and no `char`, and sorts maps by their keys' bytes. */
export const bcs: Format = {
  name: "bcs",
  rules: {
    usize: /* @__PURE__ */ fixed(8),
    length: /* @__PURE__ */ leb128(32, { padding: false, max: 0x7fffffff }),
    tag: /* @__PURE__ */ leb128(32, { padding: false }),
    floats: "none",
    char: "none",
    mapOrder: "bytes",
    zeroSizedElements: true,
    maxDepth: 500,
  },
};
