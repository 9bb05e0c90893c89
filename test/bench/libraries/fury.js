// Without @furyjs/hps, an optional add-on for strings that has to be compiled.
import furyjs from "@furyjs/fury";
import { CHEAP, mapValues, NATIVE } from "./forms.js";

const { default: Fury, Type } = furyjs;
const { array, binary, bool, int32, object, string, uint8, uint16, uint32 } = Type;
// Its 64-bit integers read values such as 2^35 + 1 back wrongly. A double holds ours exactly, and needs no bigint.
const wide = Type.double;

const user = object("User", { id: uint32(), username: string(), active: bool(), preferences: uint16() });
const output = object("Output", { to: binary(), amount: wide() });
const transaction = object("Transaction", {
  id: binary(),
  fee: wide(),
  outputs: array(output),
  memo: string(),
});
// Fury's `oneof` does not say which variant it read. Every field may be null, so this does.
const event = object("Event", {
  Move: object("Move", { x: int32(), y: int32() }),
  Chat: object("Chat", { sender: uint32(), text: string() }),
  Hit: object("Hit", { target: uint32(), damage: uint16(), critical: bool() }),
});

const DESCRIPTIONS = {
  user,
  users: array(user),
  batch: array(transaction),
  text: Type.stringTypedArray(),
  numbers: Type.intTypedArray(),
  floats: Type.doubleTypedArray(),
  map: Type.map(string(), uint32()),
  packet: object("Packet", { sequence: uint32(), sentAt: wide(), channel: uint8(), payload: binary() }),
  account: object("Account", {
    mint: binary(),
    owner: binary(),
    amount: wide(),
    delegate: binary(),
    delegatedAmount: wide(),
    slot: wide(),
    frozen: bool(),
  }),
  tree: object("Node", { id: uint32(), name: string(), children: array(object("Node")) }),
  enums: array(event),
};

/** Its packed list is of signed integers, so it gets the same 32 bits as those. */
const forms = { ...NATIVE, wide: Number, listedU32: (number) => number | 0, variant: CHEAP.variant };

export function setUp({ useSliceString }) {
  const codecs = mapValues(DESCRIPTIONS, (description) => {
    const fury = new Fury({ refTracking: false, useSliceString });
    const { serialize, deserialize } = fury.registerSerializer(description);
    return { encode: serialize, decode: deserialize };
  });
  return { forms, codecs };
}
