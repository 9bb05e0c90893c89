export { readCrate } from "./read-crate.js";
