import { bcs } from "./bcs.js";
import { bincode1BigEndian, bincode2BigEndian } from "./bincode.js";
import { bincode1 } from "./bincode1.js";
import { bincode2 } from "./bincode2.js";
import { borsh } from "./borsh.js";
import type { Format } from "./format.js";
import { postcard } from "./postcard.js";
import { winter } from "./winter.js";

/** Every format, by its name. */
export const formats: Readonly<Record<string, Format>> = /* @__PURE__ */ Object.freeze({
  winter,
  borsh,
  bcs,
  postcard,
  bincode1,
  bincode2,
  "bincode1-be": bincode1BigEndian,
  "bincode2-be": bincode2BigEndian,
});
