import avsc from "avsc";
import { CHEAP, mapValues } from "./forms.js";

const array = (items) => ({ type: "array", items });
const record = (name, fields) => ({
  type: "record",
  name,
  fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
});

const key = { type: "fixed", name: "Key", size: 32 };
const user = record("User", {
  id: "int",
  username: "string",
  active: "boolean",
  preferences: ["null", "int"],
});
const transaction = record("Transaction", {
  id: key,
  fee: "long",
  outputs: array(record("Output", { to: "Key", amount: "long" })),
  memo: ["null", "string"],
});

const SCHEMAS = {
  user,
  users: array(user),
  batch: array(transaction),
  text: array("string"),
  numbers: array("long"),
  floats: array("double"),
  map: { type: "map", values: "int" },
  packet: record("Packet", { sequence: "int", sentAt: "long", channel: "int", payload: "bytes" }),
  account: record("Account", {
    mint: key,
    owner: "Key",
    amount: "long",
    delegate: ["null", "Key"],
    delegatedAmount: "long",
    slot: "long",
    frozen: "boolean",
  }),
  tree: record("Node", { id: "int", name: "string", children: array("Node") }),
  enums: array([
    record("Move", { x: "int", y: "int" }),
    record("Chat", { sender: "int", text: "string" }),
    record("Hit", { target: "int", damage: "int", critical: "boolean" }),
  ]),
};

export function setUp() {
  // The documented way to keep large messages from being encoded twice.
  avsc.Type.__reset(2 ** 20);
  const codecs = mapValues(SCHEMAS, (schema) => {
    const type = avsc.Type.forSchema(schema);
    return { encode: (value) => type.toBuffer(value), decode: (bytes) => type.fromBuffer(bytes) };
  });
  return { forms: CHEAP, codecs };
}
