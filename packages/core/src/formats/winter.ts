import { defaultFormat } from "../io/default-format.js";
import type { Format } from "../io/format.js";

/**
 * The default: the format of Winterfell and Miden, with little-endian integers and vint64 lengths.
 * Rust has no rule there for signed integers, floats, `char` and enums; ours are an extension.
 */
export const winter: Format = defaultFormat;
