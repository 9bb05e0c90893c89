// With this in every subpath, the build makes one chunk of core, which compresses better than several.
import "../index.js";

export { type Change, type Comparison, compareTypes } from "./compare/compare-types.js";
export { explain } from "./dump/explain.js";
export { fromJson } from "./json/from-json.js";
export { toJson } from "./json/to-json.js";
export { offsetOf } from "./offset-of.js";
export { parseBytes } from "./spellings/parse-bytes.js";
export { inspect } from "./trace/inspect.js";
export type { Span } from "./trace/span.js";
export type { InspectOptions } from "./trace/trace.js";
