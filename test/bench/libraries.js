// Each library, set up as its documentation advises. Peers get the data in their cheapest form,
// prepared before timing: a u64 as a number, and for JSON, bytes as hex.

export const NATIVE = { wide: BigInt, blob: (bytes) => bytes };
const CHEAP = { wide: Number, blob: (bytes) => Buffer.from(bytes) };

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

export async function bytetrailTypes() {
  const { bool, byteArray, option, string, struct, u16, u32, u64, vec } = await import("@bytetrail/core");
  const user = struct("user", { id: u32, username: string, active: bool, preferences: option(u16) });
  const output = struct("output", { to: byteArray(32), amount: u64 });
  const transaction = struct("transaction", {
    id: byteArray(32),
    fee: u64,
    outputs: vec(output),
    memo: option(string),
  });
  return { user, users: vec(user), batch: vec(transaction), text: vec(string), numbers: vec(u32) };
}

export function unwrap(result) {
  if (result.isErr()) throw result.error;
  return result.value;
}

function bytetrail(optionsOf, jit = true) {
  return async () => {
    const core = await import("@bytetrail/core");
    core.configure({ jit });
    const options = optionsOf(core);
    const codecs = mapValues(await bytetrailTypes(), (type) => ({
      encode: (value) => type.toBytes(value, options),
      decode: (bytes) => unwrap(type.fromBytes(bytes, options)),
      refuse: (bytes) => type.fromBytes(bytes, options).error.message,
    }));
    return { forms: NATIVE, codecs };
  };
}

async function avsc() {
  const { Type } = (await import("avsc")).default;
  const record = (name, fields) => ({
    type: "record",
    name,
    fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
  });
  const array = (items) => ({ type: "array", items });
  const user = record("User", {
    id: "int",
    username: "string",
    active: "boolean",
    preferences: ["null", "int"],
  });
  const transaction = record("Transaction", {
    id: { type: "fixed", name: "Hash", size: 32 },
    fee: "long",
    outputs: array(record("Output", { to: "Hash", amount: "long" })),
    memo: ["null", "string"],
  });
  const schemas = {
    user,
    users: array(user),
    batch: array(transaction),
    text: array("string"),
    numbers: array("long"),
  };
  // The documented way to keep large messages from being encoded twice.
  Type.__reset(2 ** 20);
  const codecs = mapValues(schemas, (schema) => {
    const type = Type.forSchema(schema);
    return { encode: (value) => type.toBuffer(value), decode: (bytes) => type.fromBuffer(bytes) };
  });
  return { forms: CHEAP, codecs };
}

async function protobufjs() {
  const protobuf = (await import("protobufjs")).default;
  // Without long.js, a u64 is a number.
  protobuf.util.Long = null;
  protobuf.configure();
  const { root } = protobuf.parse(`syntax = "proto3";
    message User { fixed32 id = 1; string username = 2; bool active = 3; optional uint32 preferences = 4; }
    message Output { bytes to = 1; uint64 amount = 2; }
    message Transaction { bytes id = 1; uint64 fee = 2; repeated Output outputs = 3; optional string memo = 4; }
    message Users { repeated User items = 1; }
    message Batch { repeated Transaction items = 1; }
    message Text { repeated string items = 1; }
    message Numbers { repeated fixed32 items = 1; }`);
  const list = (name) => {
    const type = root.lookupType(name);
    return {
      encode: (items) => type.encode({ items }).finish(),
      decode: (bytes) => type.decode(bytes).items,
    };
  };
  const User = root.lookupType("User");
  const user = { encode: (value) => User.encode(value).finish(), decode: (bytes) => User.decode(bytes) };
  return {
    forms: CHEAP,
    codecs: {
      user,
      ...mapValues({ users: "Users", batch: "Batch", text: "Text", numbers: "Numbers" }, list),
    },
  };
}

function schemaless(forms, make) {
  return { forms, codecs: { user: make(), users: make(), batch: make(), text: make(), numbers: make() } };
}

function withSharedStructures(name) {
  return async () => {
    const { Encoder, isNativeAccelerationEnabled } = await import(name);
    if (!isNativeAccelerationEnabled) throw new Error(`the native add-on of ${name} did not load`);
    return schemaless(CHEAP, () => {
      const codec = new Encoder({ structures: [] });
      return { encode: (value) => codec.encode(value), decode: (bytes) => codec.decode(bytes) };
    });
  };
}

async function json() {
  return schemaless({ wide: Number, blob: (bytes) => Buffer.from(bytes).toString("hex") }, () => ({
    encode: (value) => Buffer.from(JSON.stringify(value)),
    decode: (bytes) => JSON.parse(bytes.toString()),
  }));
}

async function borsh() {
  const { deserialize, serialize } = await import("borsh");
  const list = (type, len) => ({ array: { type, len } });
  const user = { struct: { id: "u32", username: "string", active: "bool", preferences: { option: "u16" } } };
  const output = { struct: { to: list("u8", 32), amount: "u64" } };
  const transaction = {
    struct: { id: list("u8", 32), fee: "u64", outputs: list(output), memo: { option: "string" } },
  };
  const schemas = {
    user,
    users: list(user),
    batch: list(transaction),
    text: list("string"),
    numbers: list("u32"),
  };
  // `false` skips validating the schema on every call.
  const codecs = mapValues(schemas, (schema) => ({
    encode: (value) => serialize(schema, value, false),
    decode: (bytes) => deserialize(schema, bytes, false),
    refuse(bytes) {
      try {
        deserialize(schema, bytes, false);
      } catch (error) {
        return error.message;
      }
    },
  }));
  return { forms: NATIVE, codecs };
}

async function mystenBcs() {
  const { bcs } = await import("@mysten/bcs");
  const user = bcs.struct("User", {
    id: bcs.u32(),
    username: bcs.string(),
    active: bcs.bool(),
    preferences: bcs.option(bcs.u16()),
  });
  const output = bcs.struct("Output", { to: bcs.bytes(32), amount: bcs.u64() });
  const transaction = bcs.struct("Transaction", {
    id: bcs.bytes(32),
    fee: bcs.u64(),
    outputs: bcs.vector(output),
    memo: bcs.option(bcs.string()),
  });
  const types = {
    users: bcs.vector(user),
    batch: bcs.vector(transaction),
    text: bcs.vector(bcs.string()),
    numbers: bcs.vector(bcs.u32()),
  };
  const codec = (type, options) => ({
    encode: (value) => type.serialize(value, options).toBytes(),
    decode: (bytes) => type.parse(bytes),
  });
  const roomy = { initialSize: 2 ** 16, allocateSize: 2 ** 16 };
  return { forms: NATIVE, codecs: { user: codec(user), ...mapValues(types, (type) => codec(type, roomy)) } };
}

export const PEERS = {
  avsc,
  protobufjs,
  msgpackr: withSharedStructures("msgpackr"),
  "cbor-x": withSharedStructures("cbor-x"),
  JSON: json,
  borsh,
  "@mysten/bcs": mystenBcs,
};

export const OURS = {
  bytetrail: bytetrail(() => undefined),
  "borsh format": bytetrail(({ borsh }) => ({ format: borsh })),
  interpreter: bytetrail(({ borsh }) => ({ format: borsh }), false),
};
