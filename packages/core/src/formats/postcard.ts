import type { Format } from "./format.js";
import { leb128 } from "./leb128.js";

const varint32 = /* @__PURE__ */ leb128(32);
const varint64 = /* @__PURE__ */ leb128(64);

/** postcard, as used on embedded devices: LEB128 varints, with zigzag for signed integers. */
export const postcard: Format = {
  name: "postcard",
  rules: {
    varints: { 2: /* @__PURE__ */ leb128(16), 4: varint32, 8: varint64, 16: /* @__PURE__ */ leb128(128) },
    usize: varint64,
    length: varint64,
    tag: varint32,
    floats: "all",
    char: "string",
    mapOrder: "value",
    zeroSizedElements: true,
  },
};
