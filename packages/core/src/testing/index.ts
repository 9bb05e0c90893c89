export { arbitraryOf } from "./arbitrary/arbitrary-of.js";
export { verify } from "./verify/verify.js";
