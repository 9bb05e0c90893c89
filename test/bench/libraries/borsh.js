import { deserialize, serialize } from "borsh";
import { CHEAP, mapValues, NATIVE } from "./forms.js";

const list = (type, len) => ({ array: { type, len } });
const variant = (name, fields) => ({ struct: { [name]: { struct: fields } } });

const key = list("u8", 32);
const user = { struct: { id: "u32", username: "string", active: "bool", preferences: { option: "u16" } } };
const output = { struct: { to: key, amount: "u64" } };
const tree = { struct: { id: "u32", name: "string" } };
tree.struct.children = list(tree);

const SCHEMAS = {
  user,
  users: list(user),
  batch: list({ struct: { id: key, fee: "u64", outputs: list(output), memo: { option: "string" } } }),
  text: list("string"),
  numbers: list("u32"),
  floats: list("f64"),
  map: { map: { key: "string", value: "u32" } },
  packet: { struct: { sequence: "u32", sentAt: "u64", channel: "u8", payload: list("u8") } },
  account: {
    struct: {
      mint: key,
      owner: key,
      amount: "u64",
      delegate: { option: key },
      delegatedAmount: "u64",
      slot: "u64",
      frozen: "bool",
    },
  },
  tree,
  enums: list({
    enum: [
      variant("Move", { x: "i32", y: "i32" }),
      variant("Chat", { sender: "u32", text: "string" }),
      variant("Hit", { target: "u32", damage: "u16", critical: "bool" }),
    ],
  }),
};

export function setUp() {
  // `false` skips validating the schema on every call.
  const codecs = mapValues(SCHEMAS, (schema) => ({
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
  return { forms: { ...NATIVE, variant: CHEAP.variant }, codecs };
}
