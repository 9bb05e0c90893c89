// With this in every subpath, the build makes one chunk of core, which compresses better than several.
import "../index.js";

export { arbitraryOf } from "./arbitrary/arbitrary-of.js";
export { verify } from "./verify/verify.js";
