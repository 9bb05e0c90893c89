// Runs a bundle with none of Node's globals, as a page or an app has it: node bare.js <whole|partial|none> <bundle>
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";

/** As React Native's polyfills: no `encodeInto`, and a decoder that ignores `fatal` and drops a leading U+FEFF. */
const partial = {
  TextEncoder: class {
    encode = (text) => new TextEncoder().encode(text);
  },
  TextDecoder: class {
    decode = (bytes) => new TextDecoder().decode(bytes);
  },
};

const TEXT_CLASSES = { whole: { TextEncoder, TextDecoder }, partial, none: {} };

const [, , textClasses, bundle] = process.argv;
const globals = { console, setTimeout, clearTimeout, performance, ...TEXT_CLASSES[textClasses] };
runInNewContext(readFileSync(bundle, "utf8"), globals, { filename: bundle });
