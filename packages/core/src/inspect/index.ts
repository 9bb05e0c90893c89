export { explain } from "./explain.js";
export { fromJson } from "./from-json.js";
export { inspect } from "./inspect.js";
export type { Span } from "./span.js";
export { parseBytes } from "./spellings/parse-bytes.js";
export { toJson } from "./to-json.js";
export type { InspectOptions } from "./trace.js";
