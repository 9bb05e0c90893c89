import { bcs } from "./bcs.js";
import { bincode1 } from "./bincode1.js";
import { bincode2 } from "./bincode2.js";
import { borsh } from "./borsh.js";
import type { Format } from "./format.js";
import { postcard } from "./postcard.js";
import { winter } from "./winter.js";

/** Every format that has a name, by that name. */
export const formats: Readonly<Record<string, Format>> = { winter, borsh, bcs, postcard, bincode1, bincode2 };
