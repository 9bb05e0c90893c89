import { WORKLOADS } from "../workloads.js";
import { mapValues, SCHEMALESS } from "./forms.js";

/** JSON has no bytes. It gets them already in hex, and is not asked to turn them back. */
const forms = { ...SCHEMALESS, blob: (bytes) => Buffer.from(bytes).toString("hex") };

export function setUp() {
  const codecs = mapValues(WORKLOADS, () => ({
    encode: (value) => Buffer.from(JSON.stringify(value)),
    decode: (bytes) => JSON.parse(bytes.toString()),
  }));
  return { forms, codecs };
}
