// Who is measured. An entrant is a library in one set-up, and runs in a process of its own.
//
// Its `file` exports `setUp(settings)`, which gives `{ forms, codecs }`: the forms of its data, and an
// `{ encode, decode }` for each workload that it can express. `encode` returns bytes that no later call overwrites.
// It may add `asInput(bytes)`, the copy that `decode` is given, and `nones`, the values that it reads None as.

/** Our variants. `withoutFixedWidth` compares with protobuf's varints alone. */
export const OURS = [
  { name: "default", file: "bytetrail.js", settings: { jit: true } },
  {
    name: "postcard",
    file: "bytetrail.js",
    settings: { jit: true, format: "postcard" },
    withoutFixedWidth: true,
  },
  { name: "borsh", file: "bytetrail.js", settings: { jit: true, format: "borsh" } },
  { name: "interpreter", file: "bytetrail.js", settings: { jit: false } },
];

/** Where a library has two set-ups, the faster one counts in each cell. `slow` ones are never near the lead. */
export const PEERS = [
  { name: "avsc", file: "avsc.js" },
  { name: "protobufjs", file: "protobufjs.js", settings: { varints: false }, fixedWidth: true },
  { name: "protobufjs", file: "protobufjs.js", settings: { varints: true } },
  { name: "pbf", file: "pbf.js", settings: { varints: false }, fixedWidth: true },
  { name: "pbf", file: "pbf.js", settings: { varints: true } },
  { name: "Fury", file: "fury.js", settings: { useSliceString: false } },
  { name: "Fury", file: "fury.js", settings: { useSliceString: true } },
  { name: "msgpackr", file: "msgpackr.js" },
  { name: "cbor-x", file: "cbor-x.js" },
  { name: "JSON", file: "json.js" },
  { name: "borsh", file: "borsh.js", slow: true },
  { name: "@mysten/bcs", file: "mysten-bcs.js", slow: true },
];

export const namesOf = (entrants) => [...new Set(entrants.map(({ name }) => name))];
