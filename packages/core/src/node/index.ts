// With this in every subpath, the build makes one chunk of core, which compresses better than several.
import "../index.js";

export { FileReader } from "./file-reader.js";
export { FileWriter } from "./file-writer.js";
