import type { Format } from "./format.js";
import { fixed, oneByte } from "./uint.js";

/** Borsh, as used by Solana and NEAR. It has no `char`, no NaN and no collections of zero-sized types. */
export const borsh: Format = {
  name: "borsh",
  rules: {
    usize: /* @__PURE__ */ fixed(8),
    length: /* @__PURE__ */ fixed(4),
    tag: oneByte,
    floats: "no-nan",
    char: "none",
    mapOrder: "value",
    zeroSizedElements: false,
  },
};
