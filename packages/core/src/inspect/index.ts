export { explain } from "./explain.js";
export { fromJson } from "./from-json.js";
export { inspect } from "./inspect.js";
export { toJson } from "./to-json.js";
export type { InspectOptions, Span } from "./trace.js";
