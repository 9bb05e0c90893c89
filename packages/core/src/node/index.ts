export { FileReader } from "./file-reader.js";
export { FileWriter } from "./file-writer.js";
