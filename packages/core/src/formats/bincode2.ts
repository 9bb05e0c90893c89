import type { Format, Rules } from "./format.js";
import { marked } from "./marked-varint.js";

export function varintRules(bigEndian: boolean): Rules {
  const [varint16, varint32, varint64, varint128] = [16, 32, 64, 128].map((bits) => marked(bits, bigEndian));
  return {
    varints: { 2: varint16, 4: varint32, 8: varint64, 16: varint128 },
    usize: varint64,
    length: varint64,
    tag: varint32,
    floats: "all",
    char: "utf8",
    mapOrder: "value",
    zeroSizedElements: true,
  };
}

/** bincode with varints and zigzag, as `config::standard()` of version 2 and `DefaultOptions` of version 1 write it. */
export const bincode2: Format = { name: "bincode2", rules: /* @__PURE__ */ varintRules(false) };
