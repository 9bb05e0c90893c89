// The parsers behind `parseBytes`, for input that comes in chunks. They are no public API, so the command
// bundles them from their source.
export { MAX_BASE58_BYTES } from "../../core/src/inspect/spellings/base58.js";
export { Base64Parser } from "../../core/src/inspect/spellings/base64.js";
export { HexParser } from "../../core/src/inspect/spellings/hex.js";
export { allowingQuotes, type Emit, type Parser } from "../../core/src/inspect/spellings/parser.js";
export { MAX_TEXT_LENGTH, Misspelling } from "../../core/src/inspect/spellings/reading.js";
