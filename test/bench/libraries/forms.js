// The forms in which a library takes the data. They are prepared before timing, so no peer pays for a conversion.

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Ours: a u64 as a bigint, bytes as a Uint8Array, a map as a Map. */
export const NATIVE = {
  wide: BigInt,
  listedU32: (number) => number,
  blob: (bytes) => bytes,
  dictionary: (entries) => new Map(entries),
  variant: (tag, value) => ({ tag, value }),
};

/** The cheapest for most peers: a u64 as a number, bytes as a Buffer, a map as an object. */
export const CHEAP = {
  ...NATIVE,
  wide: Number,
  blob: (bytes) => Buffer.from(bytes),
  dictionary: Object.fromEntries,
  variant: (tag, value) => ({ [tag]: value }),
};

/** With no schema, a variant is one object that names its kind. */
export const SCHEMALESS = { ...CHEAP, variant: (kind, fields) => ({ kind, ...fields }) };
