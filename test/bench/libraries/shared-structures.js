// What msgpackr and cbor-x have in common.
import { WORKLOADS } from "../workloads.js";
import { mapValues, NATIVE, SCHEMALESS } from "./forms.js";

/** The keys of an object would become a shared structure and be left out of the message, so a map is a Map. */
const forms = { ...SCHEMALESS, dictionary: NATIVE.dictionary };

export function withSharedStructures(name, { Encoder, isNativeAccelerationEnabled }) {
  if (!isNativeAccelerationEnabled) throw new Error(`the native add-on of ${name} did not load`);
  const codecs = mapValues(WORKLOADS, () => {
    const codec = new Encoder({ structures: [] });
    return { encode: (value) => codec.encode(value), decode: (bytes) => codec.decode(bytes) };
  });
  return { forms, codecs };
}
